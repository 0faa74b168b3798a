/** The names of a file's sheets, and the sheet that a user asks for by name. */
import { present } from "../../common/collections";
import { list, quote } from "../../common/words";
import { FileError } from "../file-error";
import type { Sheet } from "./table";

/** Empty for CSV, whose one table has no name. */
export const sheetNames = (sheets: Sheet[]): string[] => present(sheets.map(({ name }) => name));

/** In any letter case, as in a spreadsheet. Throws a `FileError` that lists the sheets if there is none. */
export function sheetNamed(wanted: string, sheets: Sheet[]): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  const names = sheetNames(sheets).map(quote);
  const known = names.length > 0 ? `It has ${list(names)}.` : "It is not a workbook.";
  throw new FileError(`This file has no sheet ${quote(wanted)}. ${known}`);
}
