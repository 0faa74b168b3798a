/** The Banff processor's sheets EDITS and EDITGROUPS. */
import type { Reading, ReadOptions } from "../formats";
import { isEmptyRow, plainHeader, type Rows, type Sheet } from "../tables/table";
import { holdsEdits, holdsGroups, type ProcessorRow, readProcessorRows } from "./processor";

/** How far down the header may stand. */
const HEADER_WITHIN = 20;

/** Counted from 1, and 0 for a table that holds no Banff edits. */
export const banffHeaderRow = (rows: Rows): number => headerRowOf(rows.slice(0, HEADER_WITHIN), holdsEdits);

export function readBanffSheets(edits: Rows, sheets: Sheet[], options: ReadOptions): Reading {
  const memberships = sheets.find(({ name }) => plainHeader(name) === "editgroups")?.rows() ?? [];
  return readProcessorRows(
    rowsBelow(banffHeaderRow(edits), edits),
    rowsBelow(headerRowOf(memberships, holdsGroups), memberships),
    options,
  );
}

const headerRowOf = (rows: Rows, isHeader: (columns: string[]) => boolean) =>
  rows.findIndex((row) => isHeader(row.map(plainHeader))) + 1;

function rowsBelow(headerRow: number, rows: Rows): ProcessorRow[] {
  const names = rows[headerRow - 1]?.map(plainHeader) ?? [];
  return rows.flatMap((row, index) => {
    const values = new Map(row.map((cell, column) => [names[column] || `column ${column + 1}`, cell.trim()]));
    return index < headerRow || isEmptyRow(row) ? [] : [{ place: `Row ${index + 1}`, values }];
  });
}
