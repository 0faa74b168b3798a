/** Rules from a CSV file or a workbook, one in each row. */
import { list, shorten } from "../../common/words";
import { type BanffRecord, holdsEdits, holdsGroups, readBanffRecords } from "../banff/reader";
import { FileError, locate, TableError } from "../file-error";
import type { Reading, ReadOptions, TableView } from "../formats";
import { checkLength, RULE_FILE_LIMITS } from "../limits";
import {
  findColumns,
  guessHeaderRow,
  isRuleHeader,
  looksLikeRule,
  namedHeaderRow,
  normalised,
  ruleCounts,
} from "./columns";
import { declaredSeparator, guessSeparator, readDelimited, sampleRows, SEPARATORS } from "./delimited";
import { readRows } from "./rule-rows";
import { isEmptyRow, type Rows, type Sheet } from "./table";
import { readTables } from "./table-reader";

const PREVIEW = { rows: 60, columns: 40 };

/** Stands for no separator, in a table of one column whose rules may hold commas. */
const WHOLE_LINES = "\x01";

/** Whether a text that does not say its format starts with the header of a table. */
export function startsWithHeader(text: string): boolean {
  return SEPARATORS.some((separator) => {
    const rows = sampleRows(text, separator);
    const header = rows[namedHeaderRow(rows) - 1] ?? rows[banffHeaderRow(rows) - 1];
    if (!header || header.some((cell) => /^\s*#|:/.test(cell))) return false;
    return header.length > 1 || header === rows.find((row) => !isEmptyRow(row));
  });
}

export function readDelimitedRules(text: string, options: ReadOptions): Reading {
  const separator = options.separator ?? separatorOfRules(text);
  const sheet = { name: "", isHidden: false, rows: () => readDelimited(text, separator, RULE_FILE_LIMITS) };
  const reading = readSheets([sheet], separator === WHOLE_LINES ? undefined : separator, options);
  return reading.format === "banff" ? reading : { ...reading, format: separator === "\t" ? "tsv" : "csv" };
}

export async function readWorkbookRules(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  return readSheets((await readTables(bytes, RULE_FILE_LIMITS)).sheets, undefined, options);
}

/** Rules are full of commas and bars, so the header decides where there is one. */
function separatorOfRules(text: string): string {
  const declared = declaredSeparator(text);
  if (declared) return declared;
  const widths = SEPARATORS.map((separator) => {
    const rows = sampleRows(text, separator);
    return rows[namedHeaderRow(rows) - 1]?.length ?? 0;
  });
  const widest = Math.max(...widths);
  if (widest > 1) return SEPARATORS[widths.indexOf(widest)] ?? ",";
  const guess = guessSeparator(text);
  const rulesWith = (separator: string) => Math.max(0, ...ruleCounts(sampleRows(text, separator)));
  const rows = sampleRows(text, guess);
  if (banffHeaderRow(rows) > 0 || (widest === 0 && rulesWith(WHOLE_LINES) === 0)) return guess;
  const isEven = rows.every((row) => !row.some(looksLikeRule) || row.length > 1);
  const isOneColumn = widest === 1 && rows[guessHeaderRow(rows) - 1]?.length === 1;
  return isEven && !isOneColumn && rulesWith(guess) > rulesWith(WHOLE_LINES) ? guess : WHOLE_LINES;
}

function readSheets(all: Sheet[], separator: string | undefined, options: ReadOptions): Reading {
  const sheets = all.map(({ name, isHidden, rows }) => {
    let read: Rows | undefined;
    return { name, isHidden, rows: () => (read ??= withinLimits(rows())) };
  });
  const sheet = chooseSheet(sheets, options.sheet);
  const rows = sheet.rows();
  const banffHeader = banffHeaderRow(rows);
  const headerRow = options.headerRow ?? (banffHeader || guessHeaderRow(rows));
  const table: TableView = {
    sheets: sheets.map(({ name }) => name).filter(Boolean),
    sheet: sheet.name,
    separator,
    rows: rows.slice(0, Math.min(headerRow, 1000) + PREVIEW.rows).map((row) => row.slice(0, PREVIEW.columns)),
    headerRow,
  };
  const others = table.sheets.filter((name) => name !== sheet.name);
  const notes =
    others.length > 0
      ? [
          `The rules are read from sheet ${sheet.name}. The other sheets (${list(others)}) are not written back.`,
        ]
      : [];
  try {
    if (banffHeader > 0) {
      const groups = sheets.find(({ name }) => normalised(name) === "editgroups")?.rows() ?? [];
      const groupsHeader = groups.findIndex((row) => holdsGroups(row.map(normalised))) + 1;
      const reading = readBanffRecords(
        recordsOf(rows, banffHeader),
        recordsOf(groups, groupsHeader),
        options,
      );
      return { ...reading, table, notes: [...notes, ...reading.notes] };
    }
    table.columns = {};
    table.columns = findColumns(rows, headerRow, options.columns);
    const reading = readRows(rows, table, options.group);
    return { ...reading, format: "xlsx", table, notes: [...notes, ...reading.notes] };
  } catch (error) {
    const located = sheet.name ? locate(`Sheet ${sheet.name}`, error) : error;
    throw located instanceof FileError ? new TableError(located.message, table) : error;
  }
}

/** Many cells of a workbook can share one long text. */
function withinLimits(rows: Rows): Rows {
  const characters = rows.reduce((sum, row) => row.reduce((all, cell) => all + cell.length, sum), 0);
  if (characters > RULE_FILE_LIMITS.bytes) checkLength(characters);
  return rows;
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const hasRules = (sheet: Sheet) => ruleCounts(sheet.rows()).some((rules) => rules > 0);
  const hasHeader = (sheet: Sheet) => sheet.rows()[namedHeaderRow(sheet.rows()) - 1]?.some(isRuleHeader);
  const sheet =
    wanted === undefined
      ? (visible.find(
          (each) =>
            sheets.length === 1 || banffHeaderRow(each.rows()) > 0 || (hasHeader(each) && hasRules(each)),
        ) ??
        visible.find(hasRules) ??
        visible[0] ??
        sheets[0])
      : (sheets.find(({ name }) => name === wanted) ??
        sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name).filter(Boolean);
  throw new FileError(
    `There is no sheet ${shorten(wanted ?? "")}. ${names.length > 0 ? `The sheets are ${list(names)}.` : "This is not a workbook."}`,
  );
}

const banffHeaderRow = (rows: Rows) =>
  rows.slice(0, 20).findIndex((row) => holdsEdits(row.map(normalised))) + 1;

function recordsOf(rows: Rows, headerRow: number): BanffRecord[] {
  const names = rows[headerRow - 1]?.map(normalised) ?? [];
  return rows.flatMap((row, index) => {
    const values = new Map(row.map((cell, column) => [names[column] || `column ${column + 1}`, cell.trim()]));
    return index < headerRow || isEmptyRow(row) ? [] : [{ place: `Row ${index + 1}`, values }];
  });
}
