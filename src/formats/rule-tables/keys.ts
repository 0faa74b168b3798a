/** What the columns of a table are called in our text. */
import { withoutGuard } from "../tables/delimited";
import { columnLetters } from "../tables/table";
import type { Columns } from "./columns";

/** The headers that validate looks for. */
export const STANDARD_COLUMNS = ["rule", "name", "label", "description"] as const;

/** The column that holds the comment lines above each rule. */
export const COMMENT_COLUMN = "comment_lines";

/** Our text has a place of its own for these columns. Every other is an annotation. */
export const hasOwnPlace = (key: string): boolean => ["rule", "name", COMMENT_COLUMN].includes(key);

/** The key of each column: its role, or else its header. No two are the same. */
export function keysOf(header: string[], width: number, columns: Columns): string[] {
  const taken = new Set<string>([
    "rule",
    "name",
    ...STANDARD_COLUMNS.filter((role) => columns[role] !== undefined),
  ]);
  return Array.from({ length: Math.max(width, header.length) }, (_, column) => {
    const role = STANDARD_COLUMNS.find((each) => columns[each] === column);
    if (role) return role;
    const own = withoutGuard(header[column]?.trim() ?? "") || `column ${columnLetters(column)}`;
    const key = taken.has(own) ? `${own} ${columnLetters(column)}` : own;
    taken.add(key);
    return key;
  });
}
