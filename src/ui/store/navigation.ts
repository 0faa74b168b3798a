import type { FindingCode } from "../../analysis/results";
import { type DialogRequest, type TabId, useStore } from "./store";

export const showTab = (tab: TabId): void => useStore.setState({ tab });

export const showHelp = (code: FindingCode): void =>
  useStore.setState({ tab: "help", helpTopic: { code }, dialog: null });

export const openDialog = (dialog: DialogRequest): void => useStore.setState({ dialog });

export const closeDialog = (): void => useStore.setState({ dialog: null });
