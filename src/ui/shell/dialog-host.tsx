import type { ComponentType } from "react";
import { Callout } from "../components/callout";
import { Dialog } from "../components/dialog";
import { type DialogRequest, useStore } from "../store/store";
import { Contained } from "./contained";
import { DIALOGS } from "./registry";

const failed = (message: string) => (
  <Dialog title="Something went wrong" size="small">
    <Callout tone="error">{message}</Callout>
  </Dialog>
);

export function DialogHost() {
  const request = useStore((state) => state.dialog);
  if (!request) return null;
  const View = DIALOGS[request.id] as ComponentType<DialogRequest>;
  return (
    <Contained key={request.id} onFailure={failed}>
      <View {...request} />
    </Contained>
  );
}
