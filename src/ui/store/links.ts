import { messageOf } from "../../common/words";
import { closeDialog } from "./navigation";
import { notify } from "./notices";
import { openRuleSet } from "./workspace";

export function followShareLinks(): void {
  addEventListener("hashchange", openLink);
  void openLink();
}

async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (!fragment.startsWith("#rules=")) return;
  try {
    const { readFragment } = await import("../storage/share-link");
    // A reload must bring back neither the link's text, over the saved set, nor the link's fault.
    history.replaceState(null, "", location.pathname + location.search);
    const shared = await readFragment(fragment);
    closeDialog();
    openRuleSet(shared);
    notify({
      key: "link",
      tone: "success",
      message: "The link's rules are open as a rule set of their own.",
    });
  } catch (error) {
    notify({ key: "link", tone: "error", message: `This link can't be opened. ${messageOf(error)}` });
  }
}
