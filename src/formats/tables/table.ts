/** What CSV, TSV and xlsx files have in common. This loads no library. */
import type { Source } from "../../language/placement";
import { startsWith } from "../decoding";

/**
 * Cells are text as the file holds it, untrimmed. Empty rows stay, so `rows[0]` is row 1 in a spreadsheet.
 * Rows differ in length: a cell past the end is empty.
 */
export type Rows = string[][];

export interface Sheet {
  /** Empty for CSV and TSV, which hold one table. */
  name: string;
  isHidden: boolean;
  /** A workbook's sheet is read anew on each call. With `isUnpadded`, a 1 that its format shows as 01 is 1. */
  rows(isUnpadded?: boolean): Rows;
}

/** The one table of a CSV or TSV file. */
export const onlySheet = (rows: Rows): Sheet => ({ name: "", isHidden: false, rows: () => rows });

export const sourceOfRow = (sheet: string, row: number): Source => (sheet ? { sheet, row } : { row });

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, ZIP_SIGNATURE);

export const isEmptyRow = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === "");

/** In lower case and without spaces or signs, as headers are compared. */
export const plainHeader = (header: string): string => header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

export const ALPHABET = { first: "A".charCodeAt(0), length: 26 };

/** A, B, … Z, AA, for a column counted from 0. */
export function columnLetters(column: number): string {
  const { first, length } = ALPHABET;
  const last = String.fromCharCode(first + (column % length));
  return column < length ? last : columnLetters(Math.floor(column / length) - 1) + last;
}
