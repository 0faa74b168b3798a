/** Reads a rule file of any format. Each format's library is loaded when a file needs it. */
import { list, quote } from "../common/words";
import { tokenize } from "../language/lexer";
import { hasMoreThanComments } from "./entries/entry";
import { placementsOf } from "./entries/passage";
import { FileError, locate } from "./file-error";
import {
  type FindFile,
  FORMATS,
  type Original,
  type Reading,
  type ReadOptions,
  type SourceFile,
} from "./formats";
import { asReadFrom } from "./from-r";
import { noSuchGroup } from "./groups";
import { handlerOf, type Opened } from "./handlers";
import { checkLength, checkSize, RULE_FILE_LIMITS } from "./limits";
import { recogniseText, recogniseWorkbook } from "./recognise";
import { isZip } from "./tables/table";
import { textFileOf } from "./text-file";

/** Throws a `FileError` that names the file, the place and the cause. */
export async function readRules(
  file: SourceFile,
  options: ReadOptions = {},
  findFile: FindFile = () => undefined,
): Promise<Reading> {
  const original: Original = { file: { name: file.name, bytes: file.bytes }, others: [], options };
  const findAndKeep: FindFile = (reference, from) => {
    const found = findFile(reference, from);
    if (found) original.others.push({ name: found.name, bytes: found.bytes, reference, from: from.name });
    return found;
  };
  try {
    const opened = await openRules(file, options, findAndKeep);
    const { text, format, notes, wants, isVerbatim, groups, codebook, table, layout } = opened;
    if (options.group !== undefined && !groups) throw noSuchGroup(options.group, []);
    return {
      text: asReadFrom(format, text),
      ...{ format, wants, isVerbatim, groups, codebook, table, layout, original },
      notes: [...notes, ...notesOn(text)],
      placements: placementsOf(opened),
      mixesGroups:
        options.group === undefined && (groups?.length ?? 0) > 1 && !FORMATS[format].runsGroupsApart,
    };
  } catch (error) {
    throw locate(file.name, error);
  }
}

/** What looks fine on screen, and would pass every check. */
function notesOn(text: string): string[] {
  if (!hasMoreThanComments(text)) return ["This file holds no rules."];
  const hidden = (text.includes("\u00a0") ? tokenize(text) : []).filter(
    ({ kind, value }) => (kind === "text" || kind === "name") && value.includes("\u00a0"),
  );
  if (hidden.length === 0) return [];
  const quoted = list([...new Set(hidden.map(({ value }) => quote(value)))]);
  return [`There is a non-breaking space in ${quoted}. It will not match an ordinary space in the data.`];
}

export async function openRules(file: SourceFile, options: ReadOptions, findFile: FindFile): Promise<Opened> {
  checkSize(file.bytes.length, RULE_FILE_LIMITS);
  const opened = await (isZip(file.bytes) ? openSheets(file, options) : openText(file, options, findFile));
  checkLength(opened.text.length);
  return opened;
}

async function openSheets(file: SourceFile, options: ReadOptions): Promise<Opened> {
  const workbook = (await import("./tables/workbook")).openWorkbook(file);
  const { readWorkbook } = handlerOf(await recogniseWorkbook(workbook, options));
  if (!readWorkbook) throw new Error("A format that claims a workbook must read one.");
  return readWorkbook(workbook, options);
}

async function openText(source: SourceFile, options: ReadOptions, findFile: FindFile): Promise<Opened> {
  const file = textFileOf(source, options.encoding);
  const { format, doubts = [] } = await recogniseText(file, options);
  const { readText } = handlerOf(format);
  if (!readText)
    throw new FileError(
      `${format.toUpperCase()} files are written for other programs, and can't be read back.`,
    );
  const opened = await readText(file, options, findFile, format);
  return { ...opened, notes: [...file.decoded.notes, ...doubts, ...opened.notes] };
}
