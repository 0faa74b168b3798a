/** Changes to a list of Banff edits, as edits to its text. */
import { matchAt, slice, type Span, type TextEdit } from "../../language/text";
import type { Passage } from "../entries/passage";
import type { ReadOptions } from "../formats";
import type { Patching } from "../handlers";
import { type Change, changesIn, type Draft } from "../patching/changes";
import { patchText } from "../patching/patch-text";
import { indentAt, insertion, ownLinesOf, replacement, tokenEdits } from "../patching/text-edits";
import type { TextFile } from "../text-file";
import { type EditParts, EditPrinter, implicitRules, isEditChanged } from "./drafts";
import { PRORATING } from "./edit";
import { type TextSlot, withoutComments } from "./text-reader";

export function patchBanffText(
  file: TextFile,
  passage: Passage<TextSlot>,
  text: string,
  options: ReadOptions,
): Patching {
  const printer = new EditPrinter(text);
  const code = withoutComments(file.text);
  const edits = changesIn(passage, text).flatMap((change) => editsFor(change, file.text, code, printer));
  return {
    files: [patchText(file, edits)],
    lacksField: (key) => key !== PRORATING,
    ...implicitRules(options),
  };
}

const printed = ({ modifier, parts }: EditParts) => (modifier ? `${modifier}: ` : "") + parts.join(" ");

/** `code` is the file's text with spaces for its comments. */
function editsFor(change: Change<TextSlot>, text: string, code: string, printer: EditPrinter): TextEdit[] {
  const { slot, now } = change;
  const model = slice(code, slot);
  const semicolon = matchAt(/\s*;/y, code, slot.end);
  const whole = { start: slot.start, end: slot.end + (semicolon?.length ?? 0) };
  const asNew = (drafts: Draft[]) =>
    drafts.flatMap((draft) => printer.editsFor(draft, model, true).map(printed));
  const [own, ...more] =
    now && isEditChanged(change) ? printer.editsFor(now, model, false).map(printed) : [now && model];
  const [before, after] = [asNew(change.before), [...more, ...asNew(change.after)]];
  const lines = ownLinesOf(text, whole, /[ \t]*(?:(?:#.*|\/\*(?:(?!\*\/).)*\*\/)[ \t]*)?\n/y);
  const indent = indentAt(text, slot.start);
  const onLines = (edits: unknown[]) => edits.map((edit) => `${indent}${edit};\n`).join("");
  const rewriting =
    own === undefined
      ? [replacement(lines ?? withSpaces(text, whole))]
      : own === model
        ? []
        : tokenEdits(code, slot, own);
  return [
    lines
      ? insertion(lines.start, onLines(before))
      : insertion(slot.start, before.map((edit) => `${edit}; `).join("")),
    ...rewriting,
    insertion(slot.end, own !== undefined && !semicolon && after.length > 0 ? ";" : ""),
    lines
      ? insertion(lines.end, onLines(after))
      : insertion(
          own === undefined ? withSpaces(text, whole).end : whole.end,
          after.map((edit) => ` ${edit};`).join(""),
        ),
  ].filter((edit) => edit.start < edit.end || edit.text);
}

/** An edit that shares its line goes with the spaces after it. */
const withSpaces = (text: string, { start, end }: Span): Span => ({
  start,
  end: end + (matchAt(/[ \t]*/y, text, end)?.length ?? 0),
});
