/** Rules from a CSV file or a workbook, one in each row. */
import { list } from "../../common/words";
import { banffHeaderRow, readBanffSheets } from "../banff/sheet-reader";
import { FileError, TableError } from "../file-error";
import type { ReadOptions, TableView } from "../formats";
import type { Opened, Workbook } from "../handlers";
import { RULE_FILE_LIMITS } from "../limits";
import { readDelimited } from "../tables/delimited";
import type { TableFile } from "../tables/sheet-edits";
import { sheetNames } from "../tables/sheet-names";
import { notesOnStrayQuotes } from "../tables/stray-quotes";
import { onlySheet, type Rows } from "../tables/table";
import type { TextFile } from "../text-file";
import { findColumns, guessHeaderRow } from "./columns";
import { readRows } from "./rows";
import { separatorOfRules, WHOLE_LINES } from "./separator";
import { chooseSheet } from "./sheets";

const PREVIEW = { rowsToHeader: 1000, rowsBelowHeader: 60, columns: 40 };

interface RuleFile extends TableFile {
  format: "csv" | "tsv" | "xlsx";
  separator?: string;
}

export function readDelimitedRules(file: TextFile, options: ReadOptions): Opened {
  const cutAt = options.separator ?? separatorOfRules(file.text);
  const rows = readDelimited(file.text, cutAt, RULE_FILE_LIMITS);
  const separator = cutAt === WHOLE_LINES ? undefined : cutAt;
  const patch: TableFile["patch"] = async ([edits = { sheet: "", cells: [] }]) =>
    (await import("../tables/delimited-patcher")).patchDelimited(file, cutAt, edits);
  const format = separator === "\t" ? "tsv" : "csv";
  const reading = readTableFile({ format, sheets: [onlySheet(rows)], separator, patch }, options);
  // Without a separator no rule is lost in a cell, since each line of it is read as a rule.
  const doubts = separator === undefined ? [] : notesOnStrayQuotes(rows, separator);
  return { ...reading, notes: [...doubts, ...reading.notes] };
}

export const readWorkbookRules = (workbook: Workbook, options: ReadOptions): Opened =>
  readTableFile({ ...workbook, format: "xlsx" }, options);

function readTableFile(file: RuleFile, options: ReadOptions): Opened {
  const { sheets } = file;
  const sheet = chooseSheet(sheets, options.sheet);
  const rows = sheet.rows();
  const banffHeader = banffHeaderRow(rows);
  const headerRow = options.headerRow ?? (banffHeader || guessHeaderRow(rows));
  const table: TableView = {
    sheets: sheetNames(sheets),
    sheet: sheet.name,
    separator: file.separator,
    rows: previewOf(rows, headerRow),
    headerRow,
  };
  const reading =
    banffHeader > 0
      ? { ...showing(table, () => readBanffSheets(file, sheet, options)), table }
      : { ...readRuleSheet(file, rows, table, options), format: file.format };
  return { ...reading, notes: [...notesOnSheets(table), ...reading.notes] };
}

function readRuleSheet(
  file: TableFile,
  rows: Rows,
  view: TableView,
  options: ReadOptions,
): Omit<Opened, "format"> {
  const columns = showing({ ...view, columns: {} }, () => findColumns(rows, view.headerRow, options.columns));
  const table = { ...view, columns };
  return { ...showing(table, () => readRows(file, rows, table, options)), table };
}

/** A refusal carries the table as far as it was understood, so that the user can correct a guess. */
function showing<Result>(table: TableView, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new TableError(table.sheet ? `Sheet ${table.sheet}: ${error.message}` : error.message, table);
  }
}

const previewOf = (rows: Rows, headerRow: number) =>
  rows
    .slice(0, Math.min(headerRow, PREVIEW.rowsToHeader) + PREVIEW.rowsBelowHeader)
    .map((row) => row.slice(0, PREVIEW.columns));

function notesOnSheets({ sheets, sheet }: TableView): string[] {
  const others = sheets.filter((name) => name !== sheet);
  if (others.length === 0) return [];
  return [`The rules are read from sheet ${sheet}, and not from ${list(others)}.`];
}
