/** Cells that hold something, but not what the rules need. They count as missing, and are always reported. */
import { columnLetters } from "../formats/tables/table";
import { logicalIn } from "./cells";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import type { Needed, Unreadable } from "./results";

const MOST_LISTED = 100;

const IS_READ: Record<Needed, (column: Column, record: number) => boolean> = {
  number: ({ floats }, record) => !Number.isNaN(floats[record]),
  logical: (column, record) => logicalIn(column.cell(record)) !== undefined,
  // Until the order is said, no rule reads these dates.
  date: ({ dates }, record) => dates.ambiguity !== null || !Number.isNaN(dates.moments[record]),
};

/** What the rules read a column as, and the words that they allow in it besides. */
export interface Need {
  column: Column;
  needed: Needed;
  codes?: readonly string[];
}

export function isUnreadable({ column, needed, codes }: Need, record: number): boolean {
  const text = IS_READ[needed](column, record) ? null : column.text(record);
  return text !== null && !codes?.includes(text);
}

export function unreadableIn(need: Need, { size, fileRows }: Dataset): Unreadable | undefined {
  const { column, needed } = need;
  if (needed === "number" && column.words === 0) return undefined;
  const found: Unreadable = { column: column.name, needed, count: 0, cells: [] };
  for (let record = 0; record < size; record++) {
    if (!isUnreadable(need, record) || ++found.count > MOST_LISTED) continue;
    const address = `${columnLetters(column.index)}${fileRows[record]}`;
    found.cells.push({ row: record + 1, address, text: column.cell(record) });
  }
  return found.count > 0 ? found : undefined;
}
