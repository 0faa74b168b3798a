/** Every change to the text goes through the editor, so that it can be undone. */
import type { RuleEditor } from "../../editor/rule-editor";
import type { Span, TextEdit } from "../../language/text";
import { closeDialog } from "./navigation";
import { notify } from "./notices";
import { type RuleNote, useStore } from "./store";

let editor: RuleEditor | null = null;

export function attachEditor(mounted: RuleEditor | null): void {
  editor = mounted;
}

/** One undo step. Edits made for a text that has changed since are refused, and the user is told. */
export function applyEdits(forText: string, edits: readonly TextEdit[]): boolean {
  const isCurrent = forText === useStore.getState().text;
  if (isCurrent) editor?.applyEdits(edits);
  else notify({ key: "edit", tone: "info", message: "The rules changed in the meantime. Please try again." });
  return isCurrent;
}

/** Closes any dialog and puts the cursor on a span of the analysed text. */
export function reveal(span: Span): void {
  closeDialog();
  editor?.reveal(span);
}

export function revealRule(id: number): void {
  const rule = useStore.getState().analysed?.report.rules[id - 1];
  if (rule) reveal(rule);
}

export const showRuleNotes = (text: string, notes: RuleNote[]): void =>
  useStore.setState({ ruleNotes: { text, notes } });
