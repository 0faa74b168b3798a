/** Edits to a table, whether it is CSV or a sheet of a workbook. Rows count from 1 and columns from 0, as they were before any edit. */
import type { PatchedFile } from "../formats";
import type { Sheet } from "./table";

export interface CellEdit {
  row: number;
  column: number;
  text: string;
}

/** It takes the style of the row that it goes beside. */
export interface NewRow {
  side: "above" | "below";
  row: number;
  cells: string[];
}

export interface SheetEdits {
  /** Empty for CSV. */
  sheet: string;
  cells: CellEdit[];
  removed?: number[];
  added?: NewRow[];
}

export interface TableFile {
  sheets: Sheet[];
  /** At most one set of edits for each sheet. Throws a `FileError` for what the file can't take. */
  patch(edits: SheetEdits[]): Promise<PatchedFile>;
}

export const isEmptyEdit = ({ cells, removed = [], added = [] }: SheetEdits): boolean =>
  cells.length + removed.length + added.length === 0;

/** A row's cells by column, with holes where none is given. */
export function cellsOf(edits: readonly Pick<CellEdit, "column" | "text">[]): string[] {
  const cells: string[] = [];
  for (const { column, text } of edits) cells[column] = text;
  return cells;
}
