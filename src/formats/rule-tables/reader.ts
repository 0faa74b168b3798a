/** Rules from a CSV file or a workbook, one in each row. */
import { list } from "../../common/words";
import { banffHeaderRow, readBanffSheets } from "../banff/sheet-reader";
import { FileError, TableError } from "../file-error";
import type { Reading, ReadOptions, TableView } from "../formats";
import { RULE_FILE_LIMITS } from "../limits";
import { readDelimited } from "../tables/delimited";
import { sheetNames } from "../tables/sheet-names";
import { notesOnStrayQuotes } from "../tables/stray-quotes";
import { onlySheet, type Rows, type Sheet } from "../tables/table";
import { findColumns, guessHeaderRow } from "./columns";
import { readRows } from "./rows";
import { separatorOfRules, WHOLE_LINES } from "./separator";
import { chooseSheet, remembering } from "./sheets";

const PREVIEW = { rowsToHeader: 1000, rowsBelowHeader: 60, columns: 40 };

interface TableFile {
  format: "csv" | "tsv" | "xlsx";
  sheets: Sheet[];
  separator?: string;
}

export function readDelimitedRules(text: string, options: ReadOptions): Reading {
  const cutAt = options.separator ?? separatorOfRules(text);
  const rows = readDelimited(text, cutAt, RULE_FILE_LIMITS);
  const separator = cutAt === WHOLE_LINES ? undefined : cutAt;
  const format = separator === "\t" ? "tsv" : "csv";
  const reading = readTableFile({ format, sheets: [onlySheet(rows)], separator }, options);
  // Without a separator no rule is lost in a cell, since each line of it is read as a rule.
  const doubts = separator === undefined ? [] : notesOnStrayQuotes(rows, separator);
  return { ...reading, notes: [...doubts, ...reading.notes] };
}

export async function readWorkbookRules(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const { readWorkbook } = await import("../tables/xlsx/reader");
  return readTableFile({ format: "xlsx", sheets: readWorkbook(bytes, RULE_FILE_LIMITS) }, options);
}

function readTableFile(file: TableFile, options: ReadOptions): Reading {
  const sheets = file.sheets.map(remembering);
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
      ? { ...showing(table, () => readBanffSheets(rows, sheets, options)), table }
      : { ...readRuleSheet(rows, table, options), format: file.format };
  return { ...reading, notes: [...notesOnSheets(table), ...reading.notes] };
}

function readRuleSheet(rows: Rows, view: TableView, options: ReadOptions): Omit<Reading, "format"> {
  const columns = showing({ ...view, columns: {} }, () => findColumns(rows, view.headerRow, options.columns));
  const table = { ...view, columns };
  return { ...showing(table, () => readRows(rows, table, options)), table };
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
  return [`The rules are read from sheet ${sheet}. The other sheets (${list(others)}) are not written back.`];
}
