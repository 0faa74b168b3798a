/** What the rest of the page may do to the editor. */
import type { Finding } from "../../analysis/results";
import { findingsAt } from "../../editor/analysed";
import type { RuleEditor } from "../../editor/rule-editor";
import { carryOver } from "../../language/difference";
import type { Span, TextEdit } from "../../language/text";
import { closeDialog } from "./navigation";
import { notify } from "./notices";
import { type Notice, type RuleNote, useStore } from "./store";
import { keepStateAtNextChange } from "./workspace";

let editor: RuleEditor | null = null;

export function attachEditor(mounted: RuleEditor | null): void {
  editor = mounted;
}

export const mainEditor = (): RuleEditor | null => editor;

/** One notice serves all editing commands. It is about the present text, and goes with it. */
export const tellOfEditing = (tone: Notice["tone"], message: string, action?: Notice["action"]): void =>
  notify({ key: "edit", tone, message, action, lapsesOnEdit: true });

/** One undo step. Edits made for a text that has changed since are refused, and the user is told. */
export function applyEdits(forText: string, edits: readonly TextEdit[]): boolean {
  if (forText !== useStore.getState().text) {
    tellOfEditing("info", "The rules changed in the meantime. Please try again.");
    return false;
  }
  // Undo does not outlast a reload, and what a fix removes was never typed away.
  keepStateAtNextChange();
  editor?.edit(edits);
  focusEditor();
  return true;
}

/** Closes any dialog and puts the cursor on a span, by default one of the analysed text. */
export function reveal(span: Span, inText?: string): void {
  closeDialog();
  moveCursor(span, inText);
  focusEditor();
}

export function revealRule(id: number): void {
  const rule = useStore.getState().analysed?.assessment.rules[id - 1];
  if (rule) reveal(rule);
}

/** Leaves the focus where it is. */
export function showRule(id: number): void {
  const rule = useStore.getState().analysed?.assessment.rules[id - 1];
  if (rule) moveCursor(rule);
}

/** Leaves the focus where it is, so that the list can be walked by keyboard. */
export function selectFinding(finding: Finding): void {
  moveCursor(finding);
  useStore.setState({ selectedFinding: finding.key });
}

export function selectFindingAt(offset: number): void {
  const { text, analysed, selectedFinding } = useStore.getState();
  if (analysed?.text !== text) return;
  const keys = findingsAt(analysed.assessment, { start: offset, end: offset }).map(({ key }) => key);
  const key = keys.find((each) => each === selectedFinding) ?? keys[0] ?? null;
  if (key !== selectedFinding) useStore.setState({ selectedFinding: key });
}

export const deselectFinding = (): void => useStore.setState({ selectedFinding: null });

export const showRuleNotes = (text: string, notes: RuleNote[]): void =>
  useStore.setState({ ruleNotes: { text, notes } });

function moveCursor(span: Span, inText = useStore.getState().analysed?.text): void {
  const { text } = useStore.getState();
  editor?.reveal(carryOver(span, inText ?? text, text));
}

/** A dialog holds on to the focus until it is gone, which is by the next frame. */
function focusEditor(): void {
  editor?.focus();
  if (document.querySelector(".dialog"))
    requestAnimationFrame(() => useStore.getState().dialog ?? editor?.focus());
}
