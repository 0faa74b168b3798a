/** Which row of a table names the variables, and which rows are records. */
import { occurrencesOf, present } from "../common/collections";
import { list, numbered, quote, some } from "../common/words";
import { FileError } from "../formats/file-error";
import { headerIn } from "../formats/tables/header";
import { isEmptyRow, type Rows } from "../formats/tables/table";

export interface NamedRows {
  names: string[];
  records: Rows;
  /** The row of the file that each record stands in. */
  fileRows: number[];
  notes: string[];
}

/** Only in a CSV file can a row be too long or too short. A workbook has each cell in its place. */
export function splitHeader(rows: Rows, { isWorkbook }: { isWorkbook: boolean }): NamedRows {
  const header = headerIn(rows);
  const written = (rows[header] ?? []).map((name) => name.trim());
  const { records, fileRows } = recordsBelow(header, rows);
  if (records.length === 0) throw new FileError(`There are no records below the names in row ${header + 1}.`);
  const long = isWorkbook ? -1 : records.findIndex((row) => hasCellsToSpare(row, written));
  if (long >= 0 && !hasRowNames(written, records)) {
    throw new FileError(
      `Row ${fileRows[long]} has ${some(records[long]?.length ?? 0, "cell")}, but there are ${some(written.length, "name")}. Put quotation marks around a cell that holds the separator.`,
    );
  }
  const names = long >= 0 ? ["", ...written] : written;
  const hasTitle = !rows.slice(0, header).every(isEmptyRow);
  const short = isWorkbook
    ? []
    : fileRows.filter((_, record) => (records[record]?.length ?? 0) < names.length);
  const repeated = repeatedIn(names);
  const notes = present([
    hasTitle && `The variable names were taken from row ${header + 1} of the file.`,
    long >= 0 && "The first column has no name, and was taken for R's row names.",
    short.length > 0 &&
      `Cells are lacking at the end of ${numbered("row", short)} of the file. They count as missing.`,
    repeated.length > 0 &&
      `Several columns are named ${list(repeated.map(quote))}. The first of them is used.`,
  ]);
  return { names, records, fileRows, notes };
}

function recordsBelow(header: number, rows: Rows): Pick<NamedRows, "records" | "fileRows"> {
  const hasSeveralColumns = (rows[header]?.length ?? 0) > 1;
  const last = rows.findLastIndex((row) => !isEmptyRow(row));
  const records: Rows = [];
  const fileRows: number[] = [];
  rows.forEach((row, index) => {
    // A blank line is no record, but a row of empty cells is one. With one column they look the same.
    const isBlankLine = hasSeveralColumns && row.length <= 1 && isEmptyRow(row);
    if (index <= header || index > last || isBlankLine) return;
    records.push(row);
    fileRows.push(index + 1);
  });
  return { records, fileRows };
}

/** Such a row has been cut in the wrong places, so its values would go to the wrong variables. */
const hasCellsToSpare = (row: string[], names: string[]) =>
  row.length > names.length && !isEmptyRow(row.slice(names.length));

/** `write.table` starts each row with a name of its own, and leaves it out of the header. */
const hasRowNames = (names: string[], records: Rows) =>
  records.length > 1 &&
  records.every((row) => row.length === names.length + 1) &&
  new Set(records.map(([name]) => name)).size === records.length;

const repeatedIn = (names: string[]) =>
  [...occurrencesOf(names)].flatMap(([name, times]) => (name !== "" && times > 1 ? [name] : [])).sort();
