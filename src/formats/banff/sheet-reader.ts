/** The Banff processor's sheets EDITS and EDITGROUPS. */
import type { ReadOptions } from "../formats";
import type { Opened } from "../handlers";
import { cellsOf, type SheetEdits, type TableFile } from "../tables/sheet-edits";
import { isEmptyRow, plainHeader, type Rows, type Sheet, sourceOfRow } from "../tables/table";
import { FileError } from "../file-error";
import { holdsEdits, holdsGroups, type ProcessorRow, readProcessor, type RowEdits } from "./processor";

interface SheetRow extends ProcessorRow {
  number: number;
}

/** One of the two sheets. */
interface ProcessorSheet {
  name: string;
  columns: string[];
  rows: SheetRow[];
}

/** How far down the header may stand. */
const HEADER_WITHIN = 20;

/** Counted from 1, and 0 for a table that holds no Banff edits. */
export const banffHeaderRow = (rows: Rows): number => headerRowOf(rows.slice(0, HEADER_WITHIN), holdsEdits);

export function readBanffSheets(file: TableFile, sheet: Sheet, options: ReadOptions): Opened {
  const edits = tableIn(sheet, holdsEdits);
  const found = file.sheets.find(({ name }) => plainHeader(name) === "editgroups");
  const groups = found && tableIn(found, holdsGroups);
  const patch = async (ofEdits: RowEdits<SheetRow>, ofGroups: RowEdits<SheetRow>) => [
    await file.patch([editsTo(edits, ofEdits), ...(groups ? [editsTo(groups, ofGroups)] : [])]),
  ];
  return readProcessor({ edits: edits.rows, memberships: groups?.rows ?? [], patch }, options);
}

const headerRowOf = (rows: Rows, isHeader: (columns: string[]) => boolean) =>
  rows.findIndex((row) => isHeader(row.map(plainHeader))) + 1;

function tableIn(sheet: Sheet, isHeader: (columns: string[]) => boolean): ProcessorSheet {
  const all = sheet.rows();
  const headerRow = headerRowOf(all, isHeader);
  const names = all[headerRow - 1]?.map(plainHeader) ?? [];
  const rows = all.flatMap((row, index) => {
    const values = new Map(row.map((cell, column) => [names[column] || `column ${column + 1}`, cell.trim()]));
    const number = index + 1;
    return index < headerRow || isEmptyRow(row)
      ? []
      : [{ place: `Row ${number}`, source: sourceOfRow(sheet.name, number), number, values }];
  });
  return { name: sheet.name, columns: names, rows };
}

function editsTo(
  { name, columns }: ProcessorSheet,
  { changed, removed, added }: RowEdits<SheetRow>,
): SheetEdits {
  const cellsIn = (values: Map<string, string>) =>
    [...values].flatMap(([key, text]) => {
      if (columns.includes(key)) return [{ column: columns.indexOf(key), text }];
      if (text) throw new FileError(`Its table has no column ${key}.`);
      return [];
    });
  return {
    sheet: name,
    cells: [...changed].flatMap(([{ number }, values]) =>
      cellsIn(values).map((cell) => ({ ...cell, row: number })),
    ),
    removed: removed.map(({ number }) => number),
    added: added.map(({ side, beside, values }) => ({
      side,
      row: beside.number,
      cells: cellsOf(cellsIn(values)),
    })),
  };
}
