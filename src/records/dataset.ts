/** From a CSV file or a workbook to records. */
import { present } from "../common/collections";
import { list, quote } from "../common/words";
import { FileError } from "../formats/file-error";
import { checkCells, DATA_FILE_LIMITS } from "../formats/limits";
import { sheetNamed } from "../formats/tables/sheet-names";
import { isEmptyRow, type Rows, type Sheet } from "../formats/tables/table";
import { readTables, type TableOptions } from "../formats/tables/table-reader";
import { Column } from "./column";
import { type DateOrder, settleDateOrders } from "./date-cells";
import { completeMarks, type Marks, settleMarks } from "./decimal-marks";
import { splitHeader } from "./header";
import type { DataSummary } from "./results";
import { findTotalsRow } from "./totals-row";
import { findUnitsRow } from "./units-row";
import { describeOddRow } from "./wording";

export interface DataOptions extends TableOptions, Marks {
  sheet?: string;
  dateOrder?: DateOrder;
}

/** Records count from 0 in the code. What users see of them is their row, which counts from 1. */
export interface Dataset extends Omit<DataSummary, "columns" | "looks"> {
  columns: Column[];
  /** The row of the file that each record stands in. */
  fileRows: number[];
  /** Further tables that rules may look values up in, by name. */
  tables: ReadonlyMap<string, Dataset>;
}

/** Throws a `FileError` for a file that holds no records. */
export async function readDataset(bytes: Uint8Array, options: DataOptions = {}): Promise<Dataset> {
  const { sheets, separator, notes: fileNotes } = await readTables(bytes, DATA_FILE_LIMITS, options);
  const isWorkbook = separator === undefined;
  const { sheet, rows } = chooseSheet(sheets, options.sheet);
  const { names, records, fileRows, notes: headerNotes } = splitHeader(rows, { isWorkbook });
  // Short rows take little room in the file, but a column has a place for every record.
  checkCells(names.length * records.length, DATA_FILE_LIMITS);
  const { decimalMark, thousandsMark } = completeMarks(options, { isWorkbook });
  const columns = Column.readAll(names, records, thousandsMark);
  const markNote = settleMarks(columns, decimalMark, separator);
  settleDateOrders(columns, options.dateOrder);
  const sheetNote = sheets.length > 1 && options.sheet === undefined && `The sheet ${quote(sheet)} was read.`;
  const oddRows = present([findUnitsRow(columns, records.length), findTotalsRow(columns, records.length)]);
  const rowNotes = oddRows.map((row) => describeOddRow(row, fileRows));
  return {
    size: records.length,
    columns,
    fileRows,
    tables: new Map(),
    sheets: isWorkbook ? sheets.map(({ name }) => name) : [],
    sheet,
    separator,
    notes: present([...fileNotes, sheetNote, ...headerNotes, ...rowNotes, markNote, noteOnAccents(columns)]),
  };
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): { sheet: string; rows: Rows } {
  const candidates = wanted === undefined ? sheets : [sheetNamed(wanted, sheets)];
  for (const sheet of candidates.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden))) {
    const rows = sheet.rows();
    const first = rows.findIndex((row) => !isEmptyRow(row));
    if (first < rows.findLastIndex((row) => !isEmptyRow(row))) return { sheet: sheet.name, rows };
  }
  throw new FileError("There are no records. It takes a row of variable names, and a row for each record.");
}

/** R tells the two spellings apart as well, so the cells are not changed. */
function noteOnAccents(columns: Column[]): string | undefined {
  const names = columns.filter(({ hasLooseAccents }) => hasLooseAccents).map(({ name }) => quote(name));
  if (names.length === 0) return undefined;
  return `In ${list(names)}, some accents are stored apart from their letters. As in R, such a text differs from one that is typed and looks the same. Save the file with composed characters (Unicode NFC).`;
}
