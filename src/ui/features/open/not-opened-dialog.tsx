import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { closeDialog } from "../../store/navigation";
import { UNCHANGED } from "./open-files";

export default function NotOpenedDialog({ problem }: { problem: string }) {
  return (
    <Dialog title="Nothing was opened" size="small" footer={<Button onClick={closeDialog}>Close</Button>}>
      <Callout tone="error">
        <p>{problem}</p>
        <p>{UNCHANGED}</p>
      </Callout>
    </Dialog>
  );
}
