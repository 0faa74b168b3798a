/** Patches a file of blocks, and the files that it includes. */
import { groupBy, present } from "../../common/collections";
import { applyEdits, shift, slice, type Span, type TextEdit } from "../../language/text";
import { removeStatement } from "../../language/edits";
import { parse } from "../../language/parser";
import type { Passage } from "../entries/passage";
import type { Patching } from "../handlers";
import { type Change, changesIn } from "../patching/changes";
import { patchText } from "../patching/patch-text";
import { insertion, lineEdits, lineEndAt, lineStartAt } from "../patching/text-edits";
import type { TextFile } from "../text-file";
import { optionIn, optionsIn } from "../../language/options";
import { doubtsInR } from "./r-patching";
import { checkDashes, respell, type RTextSlot, withoutOptions } from "./r-text";
import type { Block, BlockSlot } from "./reader";
import { isBlockMap, nestedEdits, pairIn } from "./yaml/editing";
import { itemEdits } from "./yaml/patcher";
import { headerLines, optionValue } from "./yaml/printing";
import type { ParsedBlock, YamlSlot } from "./yaml/reader";

/** `headers` are the YAML blocks of the outermost `file`, and `marks` the comments that the reader put around included rules. */
export interface BlockFile {
  file: TextFile;
  passage: Passage<BlockSlot>;
  headers: ParsedBlock[];
  marks: Set<string>;
}

export function patchValidate({ file, passage, headers, marks }: BlockFile, text: string): Patching {
  const changedLines = lineEdits(passage.text, { start: 0, end: passage.text.length }, text);
  // An open bracket can take one statement through two blocks. Such a file takes no edit, but must come back as it was.
  if (changedLines.length === 0) return { files: [] };
  const changes = changesIn(passage, text);
  const edits = new Map([[file.name, { file, edits: optionEdits(headers, passage.text, text) }]]);
  const patchedBlocks = new Set<string>();
  for (const [block, own] of groupBy(changes, ({ slot }) => slot.block)) {
    const blockEdits = block.parsed
      ? yamlEdits(block.parsed, own)
      : textEdits(block, own, text, marks, roomOf(block, passage, changedLines));
    // A file that is included twice is patched once, and reading back shows whether that will do.
    const key = `${block.start} ${block.file.name}`;
    if (blockEdits.length === 0 || patchedBlocks.has(key)) continue;
    patchedBlocks.add(key);
    const earlier = edits.get(block.file.name)?.edits ?? [];
    edits.set(block.file.name, { file: block.file, edits: earlier.concat(blockEdits) });
  }
  for (const each of edits.values())
    checkDashes(`${each.file.text}---`, applyEdits(each.file.text, each.edits));
  return {
    files: [...edits.values()].map((each) => patchText(each.file, each.edits)),
    ...doubtsInR(changes),
  };
}

const inFile = ({ start }: ParsedBlock, edits: TextEdit[]) =>
  edits.map((edit) => ({ ...edit, ...shift(edit, start) }));

const holding = <Own>(changes: Change<BlockSlot>[], key: keyof Own) =>
  changes.filter((change): change is Change<BlockSlot & Own> => key in change.slot);

const yamlEdits = (parsed: ParsedBlock, changes: Change<BlockSlot>[]) =>
  inFile(
    parsed,
    holding<YamlSlot>(changes, "item").flatMap((change) => itemEdits(change, `${parsed.yaml}\n`)),
  );

/** Where a block's comments may stand in the edited text: between what is left of its neighbours. */
function roomOf(block: Block, { text, slots }: Passage<BlockSlot>, edits: TextEdit[]): Span {
  const { asRead = "" } = block;
  const start = text.lastIndexOf(asRead, slots.find(({ slot }) => slot.block === block)?.start);
  const [above, below] = [text.slice(0, start).trimEnd(), text.slice(start + asRead.length).trimStart()];
  const moved = (offset: number) =>
    edits.reduce(
      (at, edit) => at + (edit.start < offset ? edit.text.length - (edit.end - edit.start) : 0),
      offset,
    );
  return {
    start: above ? moved(above.length + 1) : 0,
    end: below ? moved(text.length - below.length) : Infinity,
  };
}

/** The block becomes the stretch of our text that holds its rules, between the empty lines that it had at its ends. */
function textEdits(
  { file, start, text: written, asRead }: Block,
  all: Change<BlockSlot>[],
  text: string,
  marks: Set<string>,
  room: Span,
): TextEdit[] {
  const changes = holding<RTextSlot>(all, "statement");
  const drafts = changes.flatMap(({ before, now, after }) => present([...before, now, ...after]));
  const [first, last] = [drafts[0], drafts.at(-1)];
  if (!first || !last) {
    const emptied = applyEdits(
      `${written}\n`,
      changes.flatMap(({ slot }) => removeStatement(`${written}\n`, slot.statement)),
    );
    return lineEdits(
      file.text,
      { start, end: Math.min(file.text.length, start + written.length + 1) },
      emptied,
    );
  }
  const isForeign = (line: string) =>
    marks.has(line) || (optionIn(line) !== undefined && !written.includes(line));
  const stretch = withCommentsAround(
    text,
    { start: first.statement.start, end: last.statement.end },
    room,
    isForeign,
  );
  if (slice(text, stretch).trim() === asRead) return [];
  const spelled = applyEdits(text.slice(0, stretch.end), respell(text, changes)).slice(stretch.start);
  const body = (written.includes("#@ options.") ? spelled : withoutOptions(spelled)).trim();
  const old = file.text.slice(start, start + written.length + 1);
  const [lead, trail] = [old.slice(0, old.length - old.trimStart().length), old.slice(old.trimEnd().length)];
  return lineEdits(file.text, { start, end: start + old.length }, lead + body + trail);
}

/** Whole lines, as far as comments and empty lines go on within `room`. */
function withCommentsAround(
  text: string,
  span: Span,
  room: Span,
  isForeign: (line: string) => boolean,
): Span {
  const belongs = (line: string) => /^(#|$)/.test(line.trim()) && !isForeign(line.trim());
  let [start, end] = [lineStartAt(text, span.start), lineEndAt(text, span.end)];
  while (start > Math.max(0, room.start) && belongs(text.slice(lineStartAt(text, start - 1), start)))
    start = lineStartAt(text, start - 1);
  while (end < Math.min(text.length, room.end) && belongs(text.slice(end, lineEndAt(text, end))))
    end = lineEndAt(text, end);
  return { start, end };
}

function optionEdits(headers: ParsedBlock[], read: string, edited: string): TextEdit[] {
  const [earlier, later] = [optionsIn(parse(read)), optionsIn(parse(edited))];
  const all = new Map([...later].map(([key, value]) => [key, optionValue(value)]));
  const keys = [...new Set([...earlier.keys(), ...later.keys()])].filter(
    (key) => earlier.get(key) !== later.get(key),
  );
  if (keys.length === 0) return [];
  const has = (field: string) => headers.find(({ root }) => isBlockMap(root) && pairIn(root, field));
  const header = has("options") ?? has("include");
  if (!header || !isBlockMap(header.root)) return [insertion(0, `${headerLines(later).join("\n")}\n`)];
  const changed = new Map(keys.map((key) => [key, all.get(key)]));
  return inFile(header, nestedEdits(header.root, "options", { changed, all }, `${header.yaml}\n`));
}
