/** A table cut into its title, header and body, once its columns are known. */
import { FileError } from "../file-error";
import type { ReadOptions, TableView } from "../formats";
import { checkEntries } from "../limits";
import { isEmptyRow, type Rows } from "../tables/table";
import { type Columns, splitOf } from "./columns";
import type { Split } from "./split-rules";

export interface BodyRow {
  cells: string[];
  /** Counts from 1. */
  number: number;
}

export interface RuleTable {
  title: Rows;
  /** Empty where there is none. */
  header: string[];
  /** Counts from 1, and 0 is no header. */
  headerRow: number;
  /** Without its empty rows. */
  body: BodyRow[];
  columns: Columns & { rule: number };
  /** Where each rule stands in three columns. The first is `columns.rule`. */
  split?: Split;
  separator?: string;
  /** Empty for CSV. */
  sheet: string;
}

export function ruleTableOf(
  rows: Rows,
  { headerRow, columns = {}, separator, sheet }: TableView,
  options: ReadOptions,
): RuleTable {
  const { rule } = columns;
  if (rule === undefined)
    throw new FileError("No column holds rules. Choose the column, or give it the header rule.");
  const body = rows
    .map((cells, index) => ({ cells, number: index + 1 }))
    .filter(({ cells, number }) => number > headerRow && !isEmptyRow(cells));
  checkEntries(body.length);
  const title = rows.slice(0, Math.max(0, headerRow - 1)).filter((row) => !isEmptyRow(row));
  const split = splitOf(rows, headerRow, options.columns);
  return {
    title,
    header: rows[headerRow - 1] ?? [],
    headerRow,
    split,
    body,
    columns: { ...columns, rule },
    separator,
    sheet,
  };
}

/** Up to the last column that holds anything, or the rules. */
export const widthOf = ({ body, columns }: RuleTable): number =>
  body.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => cell.trim()) + 1),
    columns.rule + 1,
  );
