/** What the columns of a table are called in our text. */
import { KEEP, namesGroups, severityIn } from "../../language/annotations";
import { GROUP, metaKey } from "../entries/entry";
import type { Renaming } from "../layout";
import { withoutGuard } from "../tables/delimited";
import { columnLetters } from "../tables/table";
import { type RuleTable, widthOf } from "./rule-table";

/** The headers that validate looks for. */
export const STANDARD_COLUMNS = ["rule", "name", "label", "description"] as const;

/** The column that holds the comment lines above each rule. */
export const COMMENT_COLUMN = "comment_lines";

/** Our text has a place of its own for these columns. Every other is an annotation. */
export const hasOwnPlace = (key: string): boolean => ["rule", "name", COMMENT_COLUMN].includes(key);

/** These keys mean something as they stand, which a column must not lose by being chosen for the groups too. */
const hasOwnMeaning = (key: string) =>
  hasOwnPlace(key) || key.toLowerCase() === KEEP || severityIn({ key, value: "any" }) !== undefined;

export interface ColumnKeys {
  /** By column: its role, or else its header. No two are the same, but for the parts of a rule. */
  keys: string[];
  renamed: Renaming[];
}

/**
 * The analysis knows groups by their key alone. So once the user has chosen a column of groups, or none,
 * that column gets such a key and every other column loses it.
 */
export function keysOf(table: RuleTable, isGroupChosen: boolean): ColumnKeys {
  const { header, columns } = table;
  const taken = new Set<string>([
    "rule",
    "name",
    ...STANDARD_COLUMNS.filter((role) => columns[role] !== undefined),
  ]);
  const renamed: Renaming[] = [];
  const keys = Array.from({ length: Math.max(widthOf(table), header.length) }, (_, column) => {
    const role = STANDARD_COLUMNS.find((each) => columns[each] === column);
    if (role) return role;
    if (table.split?.includes(column)) return "rule";
    const written = withoutGuard(header[column]?.trim() ?? "");
    const own = written || `column ${columnLetters(column)}`;
    const wanted = isGroupChosen ? keyAfterChoice(own, column === columns.group) : own;
    const key = taken.has(wanted) ? `${wanted} ${columnLetters(column)}` : wanted;
    taken.add(key);
    if (written && wanted !== own) renamed.push({ key, header: written });
    return key;
  });
  return { keys, renamed };
}

function keyAfterChoice(key: string, holdsGroups: boolean): string {
  if (!holdsGroups) return namesGroups(key) ? metaKey(key) : key;
  return namesGroups(key) || hasOwnMeaning(key) ? key : GROUP;
}
