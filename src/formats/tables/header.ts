import { isEmptyRow, type Rows } from "./table";

/** How far down a header may stand, below titles. */
export const HEADER_WITHIN = 20;

const filledIn = (row: string[]) => row.filter((cell) => cell.trim() !== "").length;

/** The header is the first row that is about as full as any. So a title above it is passed over. */
export function headerIn(rows: Rows): number {
  const first = rows.findIndex((row) => !isEmptyRow(row));
  const filled = rows.slice(first, first + HEADER_WITHIN).map(filledIn);
  const most = Math.max(...filled);
  const isWords = (row: string[] = []) => row.some((cell) => /\p{L}/u.test(cell) && cell.trim() !== "NA");
  const found = filled.findIndex((amount) => 2 * amount > most);
  return first + (isWords(rows[first + found]) ? found : 0);
}
