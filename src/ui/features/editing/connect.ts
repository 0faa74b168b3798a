/** Ties the editor to the store: text and cursor flow in, assessments flow out as marks. */
import { RuleEditor } from "../../../editor/rule-editor";
import { currentAnalysis } from "../../store/analysis";
import { applyEdits, attachEditor, reveal, selectFinding, selectFindingAt } from "../../store/editing";
import { inputOf } from "../../store/input";
import { showHelp, showTab } from "../../store/navigation";
import { findSet } from "../../store/saving";
import { type State, useStore } from "../../store/store";
import { setText } from "../../store/workspace";
import { COMMANDS } from "./commands";

const idIfNotDeleted = (set: State["ruleSet"] | undefined) => set && findSet(set.id)?.id;

/** Returns the function that takes the editor down again. */
export function connectEditor(container: HTMLDivElement): () => void {
  /** The text that the editor is known to hold. */
  let held = "";
  const editor = new RuleEditor(container, {
    latest: () => useStore.getState().analysed,
    current: currentAnalysis,
    inputOf,
    onChange: (text) => setText((held = text)),
    onCursor: selectFindingAt,
    applyEdits,
    reveal,
    showDetails(finding) {
      showTab("findings");
      selectFinding(finding);
    },
    showHelp,
    commands: COMMANDS,
  });

  let drawn: Partial<State> = {};
  // It reads the store anew and notes what it drew first, since drawing can change the store in turn.
  const draw = () => {
    const before = drawn;
    const { opening, ruleSet, text, reading, analysed, selectedFinding, ruleNotes } = (drawn =
      useStore.getState());
    if (opening !== before.opening) editor.open(ruleSet.id, (held = text), idIfNotDeleted(before.ruleSet));
    else if (text !== held) editor.follow(text);
    if (reading !== before.reading)
      editor.gutter.showPlacesOfFile(reading !== undefined && !reading.isVerbatim);
    if (ruleNotes !== before.ruleNotes && (!ruleNotes?.notes.length || ruleNotes.text === text))
      editor.marks.showNotes(ruleNotes?.notes ?? []);
    // The offsets of an assessment on another text mean nothing here.
    const assessment = analysed?.text === text ? analysed.assessment : undefined;
    if (analysed !== before.analysed || selectedFinding !== before.selectedFinding)
      editor.marks.showReasons(
        assessment,
        assessment?.findings.find(({ key }) => key === selectedFinding),
      );
    if (analysed !== before.analysed) {
      editor.marks.showFindings(assessment);
      if (assessment) editor.gutter.number(assessment);
      selectFindingAt(editor.cursor());
    }
  };
  draw();
  const unsubscribe = useStore.subscribe(draw);
  attachEditor(editor);
  return () => {
    unsubscribe();
    attachEditor(null);
    editor.dispose();
  };
}
