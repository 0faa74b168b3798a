/** CSV, TSV and xlsx files as rows of text. Rule tables and records are both read through here. */
import { decode, startsWith } from "../decoding";
import { checkSize, type SizeLimits } from "../limits";

/**
 * Cells are text as the file holds it, untrimmed. Empty rows stay, so `rows[0]` is row 1 in a spreadsheet.
 * Rows differ in length: a cell past the end is empty.
 */
export type Rows = string[][];

export interface Sheet {
  /** Empty for CSV and TSV, which hold one table. */
  name: string;
  isHidden: boolean;
  /** Reads the sheet anew on each call. */
  rows(): Rows;
}

export interface Tables {
  sheets: Sheet[];
  /** What stands between cells. Absent for a workbook, whose numbers always have a decimal point. */
  separator?: string;
  notes: string[];
}

export interface TableOptions {
  separator?: string;
  encoding?: string;
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 3, 4]);

export const isEmptyRow = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === "");

/** A, B, … Z, AA, for a column counted from 0. */
export const columnLetters = (column: number): string =>
  (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Tells a workbook from text by its content. It and `Sheet.rows` throw a `FileError` for what they can't read. */
export async function readTables(
  bytes: Uint8Array,
  limits: SizeLimits,
  options: TableOptions = {},
): Promise<Tables> {
  checkSize(bytes.length, limits);
  if (isZip(bytes)) {
    const { readWorkbook } = await import("./xlsx-reader");
    return { sheets: readWorkbook(bytes, limits), notes: [] };
  }
  const { guessSeparator, readDelimited } = await import("./delimited");
  const { text, notes } = decode(bytes, options.encoding);
  const separator = options.separator ?? guessSeparator(text);
  const rows = () => readDelimited(text, separator, limits);
  return { sheets: [{ name: "", isHidden: false, rows }], separator, notes };
}
