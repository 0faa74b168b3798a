/** Patches a file of blocks, and the files that it includes. */
import { groupBy, present } from "../../common/collections";
import { applyEdits, shift, type Span, type TextEdit } from "../../language/text";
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
  const changes = changesIn(passage, text);
  const edits = new Map([[file.name, { file, edits: optionEdits(headers, passage.text, text) }]]);
  const patchedBlocks = new Set<string>();
  for (const [block, own] of groupBy(changes, ({ slot }) => slot.block)) {
    const blockEdits = block.parsed ? yamlEdits(block.parsed, own) : textEdits(block, own, text, marks);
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

/** The block becomes the stretch of our text that holds its rules, between the empty lines that it had at its ends. */
function textEdits(
  { file, start, text: written }: Block,
  all: Change<BlockSlot>[],
  text: string,
  marks: Set<string>,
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
    isForeign,
  );
  const spelled = applyEdits(text.slice(0, stretch.end), respell(text, changes)).slice(stretch.start);
  const body = (written.includes("#@ options.") ? spelled : withoutOptions(spelled)).trim();
  const old = file.text.slice(start, start + written.length + 1);
  const [lead, trail] = [old.slice(0, old.length - old.trimStart().length), old.slice(old.trimEnd().length)];
  return lineEdits(file.text, { start, end: start + old.length }, lead + body + trail);
}

/** Whole lines, as far as comments and empty lines go on. */
function withCommentsAround(text: string, span: Span, isForeign: (line: string) => boolean): Span {
  const belongs = (line: string) => /^(#|$)/.test(line.trim()) && !isForeign(line.trim());
  let [start, end] = [lineStartAt(text, span.start), lineEndAt(text, span.end)];
  while (start > 0 && belongs(text.slice(lineStartAt(text, start - 1), start)))
    start = lineStartAt(text, start - 1);
  while (end < text.length && belongs(text.slice(end, lineEndAt(text, end)))) end = lineEndAt(text, end);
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
