/** The editing commands of our own, for the toolbar, the context menu and the keyboard alike. */
import { messageOf, some } from "../../../common/words";
import { engine } from "../../../worker/engine";
import { currentAnalysis } from "../../store/analysis";
import { applyEdits, mainEditor, selectFinding } from "../../store/editing";
import { openDialog } from "../../store/navigation";
import { dismiss, notify } from "../../store/notices";
import { type Notice, useStore } from "../../store/store";

const tell = (tone: Notice["tone"], message: string, action?: Notice["action"]) =>
  notify({ key: "edit", tone, message, action });

export const COMMANDS = [
  { id: "rename", label: "Rename variable…", keys: "F2", run: () => openOnName("rename-variable") },
  { id: "uses", label: "Find uses…", keys: "Shift+F12", run: () => openOnName("uses") },
  { id: "format", label: "Format the rules", keys: "Shift+Alt+F", run: formatRules },
  { id: "next", label: "Next finding", keys: "F8", run: () => stepToFinding(1) },
  { id: "previous", label: "Previous finding", keys: "Shift+F8", run: () => stepToFinding(-1) },
];

function openOnName(id: "rename-variable" | "uses"): void {
  const name = mainEditor()?.nameAtCursor();
  if (name === undefined) return tell("info", "Put the cursor on a variable first.");
  dismiss("edit");
  openDialog({ id, name });
}

async function formatRules(): Promise<void> {
  try {
    const { format } = await import("../../../language/formatting");
    const { text } = useStore.getState();
    const edits = format(text);
    if (edits.length > 0) applyEdits(text, edits);
    else tell("success", "The rules are formatted already.");
  } catch (error) {
    tell("error", `The rules could not be formatted. ${messageOf(error)}`);
  }
}

async function stepToFinding(direction: 1 | -1): Promise<void> {
  const findings = (await currentAnalysis())?.report.findings ?? [];
  const cursor = mainEditor()?.cursor() ?? 0;
  const inOrder = direction > 0 ? findings : findings.toReversed();
  const finding = inOrder.find(({ start }) => (start - cursor) * direction > 0) ?? inOrder[0];
  if (!finding) return;
  selectFinding(finding);
  mainEditor()?.run("explain");
}

/** The cleaning, but for what was declined and for rules with a likely slip: those are the user's to decide. */
export async function fixAllThatIsSafe(): Promise<void> {
  const { text } = useStore.getState();
  const call = new AbortController();
  const stop = { label: "Stop", run: () => call.abort() };
  const onProgress = () => tell("info", "Working out the fixes…", stop);
  try {
    const { choicesFor } = await import("../../store/cleaning-choices");
    const choices = choicesFor(text);
    const declined = choices.declined.length > 0 ? ["What you declined in the review is left as it is."] : [];
    const cleaning = await engine.call("clean", [text, { ...choices.options, spareSuspicious: true }], {
      signal: call.signal,
      onProgress,
    });
    if (cleaning.kind === "refused") return tell("warning", cleaning.reason);
    if (cleaning.edits.length === 0)
      return tell(
        "success",
        ["There is nothing that can safely be fixed.", ...declined, ...cleaning.notes].join(" "),
      );
    if (!applyEdits(text, cleaning.edits)) return;
    const message = `Made ${some(cleaning.changes.length, "change")}. The same records pass as before.`;
    notify({
      key: "edit",
      tone: "success",
      message: [message, ...declined, ...cleaning.notes].join(" "),
      action: { label: "Undo", run: () => mainEditor()?.run("undo") },
      lapsesOnEdit: true,
    });
  } catch (error) {
    if (call.signal.aborted) dismiss("edit");
    else tell("error", `The fixes could not be worked out. ${messageOf(error)}`);
  }
}
