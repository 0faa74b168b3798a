/** Two stray quotation marks make one cell of all the rows between them. That is valid CSV, so it can only be doubted. */
import { numbered } from "../../common/words";
import type { Rows } from "./table";

/** The widest of these rows is taken to be as wide as the table. */
const SAMPLE = 100;

export function notesOnStrayQuotes(rows: Rows, separator: string): string[] {
  const width = Math.max(0, ...rows.slice(0, SAMPLE).map(({ length }) => length));
  const doubted: number[] = [];
  rows.forEach((row, index) => {
    if (row.some((cell, column) => cell.includes("\n") && holdsRows(row, column, separator, width)))
      doubted.push(index + 1);
  });
  if (doubted.length === 0) return [];
  return [
    `In ${numbered("row", doubted)}, a cell in quotation marks runs over several lines that look like rows of their own. They are read as one cell. If they are rows, take out those quotation marks.`,
  ];
}

/** Whether most lines of a cell would be full rows, the first and the last with the cells beside them. */
function holdsRows(row: string[], column: number, separator: string, width: number): boolean {
  const withNeighbours = separator.repeat(column) + row[column] + separator.repeat(row.length - 1 - column);
  const lines = withNeighbours.split("\n").filter((line) => line.trim());
  const full = lines.filter((line) => line.split(separator).length === width);
  return full.length > 1 && 2 * full.length > lines.length;
}
