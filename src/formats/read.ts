/** Reads a rule file of any format. Each format's library is loaded when a file needs it. */
import { list, quote } from "../common/words";
import { tokenize } from "../language/lexer";
import { parse } from "../language/parser";
import { styleOf } from "../language/style";
import { banffTraits, readBanffText } from "./banff/reader";
import { decode, withUnixLineEnds } from "./decoding";
import { FileError, locate } from "./file-error";
import { type FindFile, formatOfName, type Reading, type ReadOptions, type SourceFile } from "./formats";
import { chooseGroup } from "./groups";
import { checkLength, checkSize, RULE_FILE_LIMITS } from "./limits";
import { isZip } from "./tables/table";
import { hasBlocks } from "./validate/blocks";
import { withNamesBeforeRules } from "./validate/names";
import { readScript } from "./validate/script";

const tableReader = () => import("./tables/rule-table-reader");

/** Throws a `FileError` that names the file, the place and the cause. */
export async function readRules(
  file: SourceFile,
  options: ReadOptions = {},
  findFile: FindFile = () => undefined,
): Promise<Reading> {
  try {
    checkSize(file.bytes.length, RULE_FILE_LIMITS);
    const reading = await readBytes(file, options, findFile);
    checkLength(reading.text.length);
    if (!reading.groups) chooseGroup([], () => [], options.group);
    const mixesGroups = options.group === undefined && (reading.groups?.length ?? 0) > 1;
    return { ...reading, mixesGroups, notes: [...reading.notes, ...notesOn(reading.text)] };
  } catch (error) {
    throw locate(file.name, error);
  }
}

/** What looks fine on screen, and would pass every check. */
function notesOn(text: string): string[] {
  if (!/^[^\S\r\n]*[^#\s]/m.test(text)) return ["This file holds no rules."];
  const hidden = (text.includes("\u00a0") ? tokenize(text) : []).filter(
    ({ kind, value }) => (kind === "text" || kind === "name") && value.includes("\u00a0"),
  );
  if (hidden.length === 0) return [];
  const quoted = list([...new Set(hidden.map(({ value }) => quote(value)))]);
  return [`There is a non-breaking space in ${quoted}. It will not match an ordinary space in the data.`];
}

async function readBytes(file: SourceFile, options: ReadOptions, findFile: FindFile): Promise<Reading> {
  if (isZip(file.bytes)) return (await tableReader()).readWorkbookRules(file.bytes, options);
  const { text, notes } = decode(file.bytes, options.encoding);
  if (/^\s*<[?!\p{L}]/u.test(text.slice(0, 1000))) {
    return (await import("./banff/xml-reader")).readBanffXml(file, findFile, options);
  }
  const reading = await readText(file, text, options, findFile);
  return { ...reading, notes: [...notes, ...reading.notes] };
}

async function readText(
  file: SourceFile,
  text: string,
  options: ReadOptions,
  findFile: FindFile,
): Promise<Reading> {
  const format = options.format ?? formatOfName(file.name);
  if (format === "lp") throw new FileError("LP files are written for other solvers, and can't be read back.");
  if (format === "xlsx")
    throw new FileError("This is not a workbook. If it is a table saved as text, read it as CSV.");
  const isTableChosen = [options.separator, options.headerRow, options.columns?.rule].some(
    (each) => each !== undefined,
  );
  if (format === "csv" || format === "tsv" || (isTableChosen && !options.format)) {
    return (await tableReader()).readDelimitedRules(text, options);
  }
  checkLength(text.length);
  if (format === "rules") return { text, format, notes: [], isVerbatim: true };
  if (format === "banff") return readBanffText(text, options);
  if (format === "yaml" || hasBlocks(withUnixLineEnds(text))) {
    return (await import("./validate/reader")).readValidate(file, text, findFile, format === "yaml");
  }
  return readScript(text) ?? (options.format ? plainText(text, "validate") : guessText(text, options));
}

/** A name such as rules.txt says nothing, so the content decides. */
async function guessText(text: string, options: ReadOptions): Promise<Reading> {
  const [first] = parse(text.slice(0, 10_000)).statements;
  const startsWithRule =
    first && first.kind !== "broken" && first.expression.kind !== "name" && first.expression.kind !== "text";
  if (!startsWithRule && (await tableReader()).startsWithHeader(text)) {
    return (await tableReader()).readDelimitedRules(text, options);
  }
  const banff = banffTraits(text);
  if (banff.isCertain) return readBanffText(text, options);
  const { statements } = parse(text);
  const isOurs = statements.some(
    ({ kind, name, source }) => kind === "rule" && (name !== undefined || styleOf(source).inWords),
  );
  const reading = plainText(text, isOurs ? "rules" : "validate");
  if (statements.some(({ name }) => name?.toLowerCase() === "fail")) {
    const note =
      "Here fail: is read as the name of a rule that must hold. In Banff it means the opposite; for that, read the file as Banff.";
    return { ...reading, notes: [note] };
  }
  if (!banff.isValid) return reading;
  const meaning = `${banff.isRelaxed ? "reads < as <=, " : ""}ignores letter case and by default takes every variable as non-negative`;
  return {
    ...reading,
    notes: [
      `These may be Banff edits, but are read as they stand. Banff ${meaning}. For that, read the file as Banff.`,
    ],
  };
}

function plainText(written: string, format: "rules" | "validate"): Reading {
  const text = format === "validate" ? withNamesBeforeRules(written) : written;
  return { text, format, notes: [], isVerbatim: text === written };
}
