/** Rules in R, one after another: a whole file, or a block of one. Our text is the same text, but for the names. */
import { present } from "../../common/collections";
import { parse } from "../../language/parser";
import { applyEdits, LineIndex, slice, startsLine, type TextEdit } from "../../language/text";
import type { Statement } from "../../language/tree";
import { NAME } from "../entries/entry";
import type { Passage, Slot } from "../entries/passage";
import { FileError } from "../file-error";
import type { Opened } from "../handlers";
import { type Change, changesIn, type Draft } from "../patching/changes";
import { patchText } from "../patching/patch-text";
import { indentAt, insertion, lineEdits, lineStartAt, replacement } from "../patching/text-edits";
import type { TextFile } from "../text-file";
import { isRSyntax, warningsOn } from "./in-r";
import { annotationLine, nameAnnotationOf, withNamesBeforeRules } from "./names";
import { optionIn, optionsIn } from "../../language/options";
import { doubtsInR, type Package, sourceInR } from "./r-patching";

export interface RTextSlot extends Slot {
  /** As the file has it. */
  statement: Statement;
  /** The comment that holds its name, and how many lines stand between that and the rule. */
  naming?: { written: string; distance: number };
  target: Package;
}

export function readRText(file: TextFile): Opened {
  const passage = passageOfRText(file.decoded.text);
  return {
    ...passage,
    format: "validate",
    notes: [],
    isVerbatim: passage.text === file.decoded.text,
    async patch(text) {
      const changes = changesIn(passage, text);
      const spelled = applyEdits(text, respell(text, changes));
      checkDashes(file.text, spelled);
      const [earlier, later] = [file.text, text].map((each) => String([...optionsIn(parse(each))]));
      const wanted = earlier !== later ? await withHeader(spelled) : spelled;
      const edits = lineEdits(file.text, { start: 0, end: file.text.length }, wanted);
      return { files: [patchText(file, edits)], ...doubtsInR(changes) };
    },
  };
}

/** The text starts on this `line` of its file. */
export function passageOfRText(written: string, line = 1): Passage<RTextSlot> {
  const text = withNamesBeforeRules(written);
  const { statements } = parse(written);
  const lines = new LineIndex(written);
  // editrules defines with <-, which validate ignores.
  const isEditrules = statements.some(
    (each) => each.kind === "definition" && /<-\s*$/.test(written.slice(each.start, each.sourceStart)),
  );
  const isForValidate = !isEditrules && statements.every(isRSyntax);
  const spans = text === written ? statements : parse(text).statements;
  const slots = statements.map((statement, index) => {
    const annotation = nameAnnotationOf(statement);
    const own = lines.lineAt(statement.start);
    const slot: RTextSlot = {
      source: { line: line + own - 1 },
      warnings: isForValidate ? warningsOn(statement) : [],
      statement,
      naming: annotation && {
        written: written.slice(lines.startOf(lines.lineAt(annotation.start)), annotation.end),
        distance: own - lines.lineAt(annotation.start) - 1,
      },
      target: isEditrules ? "editrules" : "validate",
    };
    const { start, end } = spans[index] ?? statement;
    return { start, end, slot };
  });
  return { text, slots };
}

/** Edits to our text that make R of it: of the rules that were changed or added, and of all names. */
export function respell(text: string, changes: Change<RTextSlot>[]): TextEdit[] {
  return changes.flatMap(({ slot, was, now, isRuleChanged, before, after }) => [
    ...[...before, ...after].flatMap((draft) => [
      ...nameEdits(text, draft),
      ...sourceEdits(text, draft, slot.target),
    ]),
    ...(now ? nameEdits(text, now, slot, now.name === was.name) : []),
    ...(now && isRuleChanged ? sourceEdits(text, now, slot.target) : []),
  ]);
}

function sourceEdits(text: string, draft: Draft, target: Package): TextEdit[] {
  const { statement, beside } = draft;
  const source = sourceInR(draft, target);
  if (source === draft.source) return [];
  const within = beside.filter((comment) => draft.source.includes(comment) && !source.includes(comment));
  const above = within.map((comment) => `${indentAt(text, statement.start)}${comment}\n`).join("");
  return present([
    above && insertion(lineStartAt(text, statement.start), above),
    replacement({ start: statement.sourceStart, end: statement.end }, source),
  ]);
}

/** A name goes back to the comment that it came from, or to a new one. */
function nameEdits(text: string, { statement }: Draft, slot?: RTextSlot, isSame = false): TextEdit[] {
  const { kind, name, start, sourceStart } = statement;
  if (kind === "definition" || name === undefined || slot?.statement.name !== undefined) return [];
  const head = { start, end: sourceStart };
  const indent = indentAt(text, start);
  const comment = (isSame && slot?.naming?.written) || indent + annotationLine([NAME, name]);
  if (!startsLine(text, start)) return [replacement(head, `\n${comment}\n${indent}`)];
  let at = lineStartAt(text, start);
  for (let left = slot?.naming?.distance ?? 0; left > 0 && at > 0; left--) {
    const above = lineStartAt(text, at - 1);
    if (slice(text, { start: above, end: at }).trimStart().startsWith("#")) at = above;
  }
  return [insertion(at, `${comment}\n`), replacement(head)];
}

export function checkDashes(before: string, after: string): void {
  const known = new Set(before.split("\n"));
  const line = after.split("\n").find((each) => each.includes("---") && !known.has(each));
  if (line) throw new FileError(`validate would cut it in two at the three dashes in “${line.trim()}”.`);
}

export const withoutOptions = (text: string): string =>
  text.replace(/^[ \t]*#@.*\n/gm, (line) => (optionIn(line.trim()) ? "" : line));

async function withHeader(text: string): Promise<string> {
  const { headerLines } = await import("./yaml/printing");
  return [...headerLines(optionsIn(parse(text))), withoutOptions(text)].join("\n");
}
