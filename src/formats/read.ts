/** Reads a rule file of any format. Each format's library is loaded when a file needs it. */
import { list, quote } from "../common/words";
import { tokenize } from "../language/lexer";
import { readBanffText } from "./banff/text-reader";
import { decode } from "./decoding";
import { hasMoreThanComments } from "./entries/entry";
import { locate } from "./file-error";
import type { FindFile, Reading, ReadOptions, SourceFile, TextFile } from "./formats";
import { noSuchGroup } from "./groups";
import { checkLength, checkSize, RULE_FILE_LIMITS } from "./limits";
import { recognise, type Shape } from "./recognise";
import { isZip } from "./tables/table";
import { withNamesBeforeRules } from "./validate/names";
import { readScript } from "./validate/script";

const tableReader = () => import("./rule-tables/reader");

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
    if (options.group !== undefined && !reading.groups) throw noSuchGroup(options.group, []);
    const mixesGroups = options.group === undefined && (reading.groups?.length ?? 0) > 1;
    return { ...reading, mixesGroups, notes: [...reading.notes, ...notesOn(reading.text)] };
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

async function readBytes(file: SourceFile, options: ReadOptions, findFile: FindFile): Promise<Reading> {
  if (isZip(file.bytes)) return (await tableReader()).readWorkbookRules(file.bytes, options);
  const decoded = decode(file.bytes, options.encoding);
  const { shape, doubts = [] } = await recognise(file.name, decoded.text, options);
  const reading = await readText(shape, { ...file, text: decoded.text }, options, findFile);
  // XML may declare its encoding, so its reader decodes it again.
  if (shape === "xml") return reading;
  return { ...reading, notes: [...decoded.notes, ...doubts, ...reading.notes] };
}

async function readText(
  shape: Shape,
  file: TextFile,
  options: ReadOptions,
  findFile: FindFile,
): Promise<Reading> {
  const { text } = file;
  switch (shape) {
    case "rules":
      return { text, format: "rules", notes: [], isVerbatim: true };
    case "r-text": {
      const named = withNamesBeforeRules(text);
      return { text: named, format: "validate", notes: [], isVerbatim: named === text };
    }
    case "r-script":
      return readScript(text);
    case "blocks":
    case "yaml":
      return (await import("./validate/reader")).readValidate(file, findFile, shape === "yaml");
    case "table":
      return (await tableReader()).readDelimitedRules(text, options);
    case "banff":
      return readBanffText(text, options);
    case "xml":
      return (await import("./banff/xml-reader")).readBanffXml(file, findFile, options);
  }
}
