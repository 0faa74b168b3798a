/** A CSV, TSV or xlsx file as sheets of text, whatever they hold. */
import { decode } from "../decoding";
import { checkSize, type SizeLimits } from "../limits";
import { guessSeparator, readDelimited } from "./delimited";
import { notesOnStrayQuotes } from "./stray-quotes";
import { isZip, onlySheet, type Sheet } from "./table";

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

/** Tells a workbook from text by its content. It and `Sheet.rows` throw a `FileError` for what they can't read. */
export async function readTables(
  bytes: Uint8Array,
  limits: SizeLimits,
  options: TableOptions = {},
): Promise<Tables> {
  checkSize(bytes.length, limits);
  if (isZip(bytes)) {
    const { readWorkbook } = await import("./xlsx/reader");
    return { sheets: readWorkbook(bytes, limits), notes: [] };
  }
  const { text, notes } = decode(bytes, options.encoding);
  const separator = options.separator ?? guessSeparator(text);
  const rows = readDelimited(text, separator, limits);
  return {
    sheets: [onlySheet(rows)],
    separator,
    notes: [...notes, ...notesOnStrayQuotes(rows, separator)],
  };
}
