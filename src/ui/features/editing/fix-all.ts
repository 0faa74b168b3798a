import { present } from "../../../common/collections";
import { messageOf, some } from "../../../common/words";
import { describeProof } from "../../../display/proof";
import { engine } from "../../../worker/engine";
import { applyEdits, mainEditor, tellOfEditing } from "../../store/editing";
import { inputOf } from "../../store/input";
import { LatestRun } from "../../store/latest-run";
import { dismiss } from "../../store/notices";
import { useStore } from "../../store/store";

const run = new LatestRun();

function stop(): void {
  run.stop();
  dismiss("edit");
}

/** The cleaning, but for what was declined and for rules with a likely slip: those are the user's to decide. */
export async function fixAllThatIsSafe(): Promise<void> {
  const signal = run.start();
  const unsubscribe = useStore.subscribe((state, before) => state.opening !== before.opening && stop());
  try {
    await fix(useStore.getState().text, signal);
  } catch (error) {
    if (!signal.aborted) tellOfEditing("error", `The fixes could not be worked out. ${messageOf(error)}`);
  } finally {
    unsubscribe();
  }
}

async function fix(text: string, signal: AbortSignal): Promise<void> {
  // It needs the parser, which the first load does without.
  const { choicesFor } = await import("../../store/cleaning-choices");
  const { declined, options } = choicesFor(text);
  const cleaning = await engine.call(
    "clean",
    [inputOf(text), { ...options, gaps: true, spareSuspicious: true }],
    {
      signal,
      onProgress: () => tellOfEditing("info", "Working out the fixes…", { label: "Stop", run: stop }),
    },
  );
  if (cleaning.kind === "refused") return tellOfEditing("warning", cleaning.reason);
  const { edits, changes, notes } = cleaning;
  const withNotes = (message: string) =>
    present([
      message,
      declined.length > 0 && "What you declined in the review is left as it is.",
      ...notes,
    ]).join(" ");
  if (edits.length === 0)
    return tellOfEditing("success", withNotes("There is nothing that can safely be fixed."));
  if (!applyEdits(text, edits)) return;
  const undo = { label: "Undo", run: () => mainEditor()?.run("undo") };
  tellOfEditing(
    "success",
    withNotes(`Made ${some(changes.length, "change")}. ${describeProof(cleaning)}`),
    undo,
  );
}
