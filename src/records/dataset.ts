/** From a CSV file or a workbook to records. */
import { list, numbered, quote, some } from "../common/words";
import { FileError } from "../formats/file-error";
import { DATA_FILE_LIMITS } from "../formats/limits";
import { isEmptyRow, type Rows, type Sheet } from "../formats/tables/table";
import { readTables, type TableOptions } from "../formats/tables/table-reader";
import type { DecimalMark } from "./cells";
import { Column } from "./column";

export interface DataOptions extends TableOptions {
  sheet?: string;
  decimalMark?: DecimalMark;
}

/** Records count from 0 in the code. What users see of them is their row, which counts from 1. */
export interface Dataset {
  size: number;
  columns: Column[];
  /** The row of the file that each record stands in. */
  fileRows: number[];
  /** Empty for a CSV file. */
  sheets: string[];
  sheet: string;
  separator?: string;
  /** What was guessed or passed over. */
  notes: string[];
}

/** How far down a header may stand, below titles. */
const HEADER_WITHIN = 20;

/** Throws a `FileError` for a file that holds no records. */
export async function readDataset(bytes: Uint8Array, options: DataOptions = {}): Promise<Dataset> {
  const { sheets, separator, notes } = await readTables(bytes, DATA_FILE_LIMITS, options);
  const { sheet, rows } = chooseSheet(sheets, options.sheet);
  if (sheets.length > 1 && options.sheet === undefined) notes.push(`The sheet ${quote(sheet)} was read.`);
  const { names, records, fileRows } = splitHeader(rows, separator !== undefined, notes);
  const columns = names.map((name, index) => new Column(name, index, records));
  // Row by row, as the cells lie in memory.
  records.forEach((cells, record) => {
    for (const column of columns) column.read(record, cells[column.index] ?? "");
  });
  settleMarks(columns, options.decimalMark, separator, notes);
  const sheetNames = separator === undefined ? sheets.map(({ name }) => name) : [];
  return { size: records.length, columns, fileRows, sheets: sheetNames, sheet, separator, notes };
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): { sheet: string; rows: Rows } {
  const candidates = sheets.filter(({ name }) => wanted === undefined || name === wanted);
  if (wanted !== undefined && candidates.length === 0) {
    const names = sheets.flatMap(({ name }) => (name ? [quote(name)] : []));
    const known = names.length > 0 ? `It has ${list(names)}.` : "It is not a workbook.";
    throw new FileError(`This file has no sheet ${quote(wanted)}. ${known}`);
  }
  for (const sheet of candidates.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden))) {
    const rows = sheet.rows();
    const first = rows.findIndex((row) => !isEmptyRow(row));
    if (first < rows.findLastIndex((row) => !isEmptyRow(row))) return { sheet: sheet.name, rows };
  }
  throw new FileError("There are no records. It takes a row of variable names, and a row for each record.");
}

const filledIn = (row: string[]) => row.filter((cell) => cell.trim() !== "").length;

/** The header is the first row that is about as full as any. So a title above it is passed over. */
function headerIn(rows: Rows): number {
  const first = rows.findIndex((row) => !isEmptyRow(row));
  const filled = rows.slice(first, first + HEADER_WITHIN).map(filledIn);
  const most = Math.max(...filled);
  const isWords = (row: string[] = []) => row.some((cell) => /\p{L}/u.test(cell) && cell.trim() !== "NA");
  const found = filled.findIndex((amount) => 2 * amount > most);
  return first + (isWords(rows[first + found]) ? found : 0);
}

function splitHeader(rows: Rows, isText: boolean, notes: string[]) {
  const header = headerIn(rows);
  const names = (rows[header] ?? []).map((name) => name.trim());
  const last = rows.findLastIndex((row) => !isEmptyRow(row));
  const records: Rows = [];
  const fileRows: number[] = [];
  rows.forEach((row, index) => {
    // A blank line is no record, but a row of empty cells is one. With one column they look the same.
    const isBlankLine = names.length > 1 && row.length <= 1 && isEmptyRow(row);
    if (index <= header || index > last || isBlankLine) return;
    records.push(row);
    fileRows.push(index + 1);
  });
  if (records.length === 0) throw new FileError(`There are no records below the names in row ${header + 1}.`);
  if (rows.slice(0, header).some((row) => !isEmptyRow(row)))
    notes.push(`The variable names were taken from row ${header + 1} of the file.`);
  if (isText) evenOut(names, records, fileRows, notes);
  const twice = new Set(
    names.toSorted().filter((name, index, all) => name !== "" && name === all[index + 1]),
  );
  if (twice.size > 0)
    notes.push(`Several columns are named ${list([...twice].map(quote))}. The first of them is used.`);
  return { names, records, fileRows };
}

/** A row with cells to spare has been cut in the wrong places, so its values would go to the wrong variables. */
function evenOut(names: string[], records: Rows, fileRows: number[], notes: string[]): void {
  const isLong = (row: string[]) => row.length > names.length && !isEmptyRow(row.slice(names.length));
  const long = records.findIndex(isLong);
  if (long >= 0 && hasRowNames(names, records)) {
    names.unshift("");
    notes.push("The first column has no name, and was taken for R's row names.");
  } else if (long >= 0) {
    throw new FileError(
      `Row ${fileRows[long]} has ${some(records[long]?.length ?? 0, "cell")}, but there are ${some(names.length, "name")}. Put quotation marks around a cell that holds the separator.`,
    );
  }
  const short = fileRows.filter((_, record) => (records[record]?.length ?? 0) < names.length);
  if (short.length > 0)
    notes.push(
      `Cells are lacking at the end of ${numbered("row", short)} of the file. They count as missing.`,
    );
}

/** `write.table` starts each row with a name of its own, and leaves it out of the header. */
const hasRowNames = (names: string[], records: Rows) =>
  records.length > 1 &&
  records.every((row) => row.length === names.length + 1) &&
  new Set(records.map(([name]) => name)).size === records.length;

/** A column's own numbers tell its mark. Where they leave doubt, the file's other columns do, or its separator. */
function settleMarks(
  columns: Column[],
  chosen: DecimalMark | undefined,
  separator: string | undefined,
  notes: string[],
): void {
  const markOf = (several: Column[]): DecimalMark | undefined => {
    const lead = several.reduce((sum, { marks }) => sum + marks[","].sure - marks["."].sure, 0);
    return lead > 0 ? "," : lead < 0 ? "." : undefined;
  };
  const shown = markOf(columns);
  const hasCommas = columns.some(({ marks }) => marks[","].all > 0);
  const usual = shown ?? (separator === ";" && hasCommas ? "," : ".");
  for (const column of columns) {
    const isWorkbookNumber = separator === undefined && column.marks["."].all > 0;
    column.settleOn(isWorkbookNumber ? "." : (chosen ?? markOf([column]) ?? usual));
  }
  const isInDoubt = separator === ";" && !chosen && !shown;
  if (isInDoubt && columns.some(({ marks }) => marks[usual].all > 0))
    notes.push(
      `In numbers such as 1${usual}250 the mark was read as a decimal mark, not as one for thousands.`,
    );
}
