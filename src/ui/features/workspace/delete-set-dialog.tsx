import { Download } from "lucide-react";
import { Button } from "../../components/button";
import { Dialog } from "../../components/dialog";
import { closeDialog } from "../../store/navigation";
import { useStore } from "../../store/store";
import { deleteRuleSet, downloadRuleSet } from "../../store/workspace";

function confirm(): void {
  closeDialog();
  deleteRuleSet();
}

export default function DeleteSetDialog() {
  const name = useStore((state) => state.ruleSet.name);
  const footer = (
    <>
      <Button icon={Download} onClick={downloadRuleSet}>
        Download first
      </Button>
      <span className="spacer" />
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" onClick={confirm}>
        Delete
      </Button>
    </>
  );
  return (
    <Dialog title={`Delete “${name}”?`} size="small" footer={footer}>
      <p>The rule set and its earlier states are removed from this browser. This can&apos;t be undone.</p>
    </Dialog>
  );
}
