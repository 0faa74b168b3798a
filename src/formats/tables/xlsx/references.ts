/** The references to cells in a formula, in the A1 style of ECMA-376. */
import { columnLetters } from "../table";
import type { RowMoves } from "./row-moves";
import { columnOf } from "./sheet-reader";

const SHEET = String.raw`'(?:[^']|'')+'|(?:\[\d+\])?[\p{L}\p{N}_.]+(?::[\p{L}\p{N}_.]+)?`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const AREA = `${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${ROW}:${ROW}|${COLUMN}:${COLUMN}`;
const NAME_CHARACTER = String.raw`\p{L}\p{N}_.$`;

/** Texts and the columns of tables may look like references, so they are matched too, and left alone. */
const REFERENCE = new RegExp(
  String.raw`(?<![${NAME_CHARACTER}])(?:(${SHEET})!)?(${AREA})(?![${NAME_CHARACTER}(!\[])|"[^"]*"|'(?:[^']|'')*'|\[(?:'.|[^[\]'])*\]`,
  "gu",
);

function replaceAreas(formula: string, edit: (area: string, sheet?: string) => string): string {
  return formula.replace(REFERENCE, (whole, sheet?: string, area?: string) => {
    if (area === undefined) return whole;
    const name = sheet?.replace(/^'(.*)'$/, "$1").replaceAll("''", "'");
    return (sheet ? `${sheet}!` : "") + edit(area, name);
  });
}

/** The formula as it reads when it is copied so many rows down and columns to the right. */
export const copiedBy = (formula: string, rows: number, columns: number): string =>
  replaceAreas(formula, (area) =>
    area.replace(/\$?[A-Z]+|\$?\d+/g, (part) => {
      if (part.startsWith("$")) return part;
      return /\d/.test(part) ? String(Number(part) + rows) : columnLetters(columnOf(part) + columns);
    }),
  );

/** Undefined if all its rows are removed. */
export function movedArea(area: string, moves: RowMoves, isClosed?: boolean): string | undefined {
  const [first, last = first] = area.match(/\d+/g)?.map(Number) ?? [];
  if (first === undefined || last === undefined) return area;
  const rows = moves.rangeOf(Math.min(first, last), Math.max(first, last), isClosed);
  return rows && area.replace(/\d+/g, () => String(rows.shift()));
}

/** `movesOf` is asked without a name for the formula's own sheet. `whenRemoved` stands in for an area that is gone. */
export function movedFormula(
  formula: string,
  movesOf: (sheet?: string) => RowMoves | undefined,
  whenRemoved: (area: string, moves: RowMoves) => string,
): string {
  return replaceAreas(formula, (area, sheet) => {
    const moves = movesOf(sheet);
    return moves ? (movedArea(area, moves) ?? whenRemoved(area, moves)) : area;
  });
}

/** The rows that now stand where a removed area stood. */
export const areaInPlaceOf = (area: string, moves: RowMoves): string =>
  area.replace(/\d+/g, (row) => String(moves.placeOf(Number(row))));
