/** The editing commands of our own, for the toolbar, the context menu and the keyboard alike. */
import { messageOf } from "../../../common/words";
import { currentAnalysis } from "../../store/analysis";
import { applyEdits, mainEditor, selectFinding, tellOfEditing } from "../../store/editing";
import { openDialog } from "../../store/navigation";
import { dismiss } from "../../store/notices";
import { useStore } from "../../store/store";

export const COMMANDS = [
  { id: "rename", label: "Rename variable…", keys: "F2", run: () => openOnName("rename-variable") },
  { id: "uses", label: "Find uses…", keys: "Shift+F12", run: () => openOnName("uses") },
  { id: "format", label: "Format the rules", keys: "Shift+Alt+F", run: formatRules },
  { id: "next", label: "Next finding", keys: "F8", run: () => stepToFinding(1) },
  { id: "previous", label: "Previous finding", keys: "Shift+F8", run: () => stepToFinding(-1) },
];

function openOnName(id: "rename-variable" | "uses"): void {
  const name = mainEditor()?.nameAtCursor();
  if (name === undefined) return tellOfEditing("info", "Put the cursor on a variable first.");
  dismiss("edit");
  openDialog({ id, name });
}

async function formatRules(): Promise<void> {
  try {
    const { format } = await import("../../../language/formatting");
    const { text } = useStore.getState();
    const edits = format(text);
    if (edits.length > 0) applyEdits(text, edits);
    else tellOfEditing("success", "The rules are formatted already.");
  } catch (error) {
    tellOfEditing("error", `The rules could not be formatted. ${messageOf(error)}`);
  }
}

async function stepToFinding(direction: 1 | -1): Promise<void> {
  const findings = (await currentAnalysis())?.assessment.findings ?? [];
  const cursor = mainEditor()?.cursor() ?? 0;
  const inOrder = direction > 0 ? findings : findings.toReversed();
  const finding = inOrder.find(({ start }) => (start - cursor) * direction > 0) ?? inOrder[0];
  if (!finding) return;
  selectFinding(finding);
  mainEditor()?.run("explain");
}
