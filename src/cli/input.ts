/** The flags of every command that reads rules, and the reading itself. */
import { type Placed, placeOf } from "../analysis/citing";
import { list } from "../common/words";
import { COLUMN_ROLES, FORMATS, READABLE_FORMATS, type Reading, type ReadOptions } from "../formats/formats";
import { RULE_FILE_LIMITS } from "../formats/limits";
import { asReadIn } from "../language/places";
import { filesBeside, readBytes } from "./disk";
import { type Flags, type FlagValues, separatorIn, UsageError, wholeNumber } from "./flags";
import type { Terminal } from "./terminal";

export const READING_FLAGS = {
  from: { value: "FORMAT", help: "Read the file as this format" },
  encoding: { value: "NAME", help: "The encoding of a file that has no mark, such as windows-1250" },
  separator: { value: "SIGN", help: "CSV: what stands between cells, such as ; or tab" },
  sheet: { value: "NAME", help: "Workbook: the sheet that holds the rules" },
  "header-row": { value: "N", help: "Table: the row of the header, or 0 for none" },
  "rule-column": { value: "COLUMN", help: "Table: the column of the rules, by header, letter or number" },
  "name-column": { value: "COLUMN", help: "Table: the column of their names, or none" },
  "label-column": { value: "COLUMN", help: "Table: the column of their labels, or none" },
  "description-column": { value: "COLUMN", help: "Table: the column of their descriptions, or none" },
  "group-column": { value: "COLUMN", help: "Table: the column that tells several rule sets apart, or none" },
  group: { value: "NAME", help: "Table, Banff or VTL: read only this group of rules" },
  "non-negative": { help: "Banff: take every variable as non-negative, as Banff does by default" },
} as const satisfies Flags;

export type ReadingFlags = FlagValues<typeof READING_FLAGS>;

/** Reads a rule file of any format, and puts what was guessed on standard error. */
export async function loadRules(path: string, flags: ReadingFlags, terminal: Terminal): Promise<Reading> {
  const options = optionsOf(flags);
  const file = { name: path, bytes: readBytes(path, RULE_FILE_LIMITS) };
  const { readRules } = await import("../formats/read");
  const reading = await readRules(file, options, filesBeside(path));
  const notes = [...reading.notes];
  if (flags["non-negative"] && reading.format !== "banff")
    notes.push("--non-negative is for Banff files, and changes nothing here.");
  for (const note of notes) terminal.say("info", `${path}: ${note}`);
  return reading;
}

/** What the analyser needs of a file: its rules, where they stand in it, and how they are run. */
export const inputFrom = (reading: Reading) => ({
  text: reading.text,
  asRead: asReadIn(reading),
  eachGroup: FORMATS[reading.format].runsGroupsApart,
});

/** "a.rules:2:7", "a.yaml:12" or "a.xlsx, sheet survey, row 5". A column counts only where the text is the file's own. */
export function locationOf(path: string, placed: Placed & { column?: number }): string {
  const { line, column, source } = placed;
  if (source === undefined) return column === undefined ? `${path}:${line}` : `${path}:${line}:${column}`;
  if (source === null) return path;
  if (source.line !== undefined) return `${source.file ?? path}:${source.line}`;
  return `${path}, ${source.sheet === undefined ? "" : `sheet ${source.sheet}, `}${placeOf(placed)}`;
}

function optionsOf(flags: ReadingFlags): ReadOptions {
  const format = READABLE_FORMATS.find((each) => each === flags.from?.toLowerCase());
  if (flags.from !== undefined && !format) {
    throw new UsageError(
      `${flags.from} can't be read. The formats for --from are ${list(READABLE_FORMATS)}.`,
    );
  }
  const columns = COLUMN_ROLES.map((role) => [
    role,
    flags[`${role}-column`] === "none" ? null : flags[`${role}-column`],
  ]);
  const headerRow = flags["header-row"];
  return {
    format,
    encoding: flags.encoding,
    separator: separatorIn(flags.separator),
    sheet: flags.sheet,
    headerRow: headerRow === undefined ? undefined : wholeNumber("header-row", headerRow),
    columns: Object.fromEntries(columns),
    group: flags.group,
    nonNegative: flags["non-negative"],
  };
}
