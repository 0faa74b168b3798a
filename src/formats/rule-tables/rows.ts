/** From the rows of a table to our text, once its header and columns are known. */
import { present } from "../../common/collections";
import { numbered, shorten } from "../../common/words";
import { groupsIn } from "../../language/annotations";
import { asComments, commentsOnly, type Entry, type Field } from "../entries/entry";
import { printEntries } from "../entries/to-text";
import type { Reading, ReadOptions, TableView } from "../formats";
import { chooseGroup } from "../groups";
import type { Renaming, TableLayout } from "../layout";
import { withoutGuard } from "../tables/delimited";
import { columnLetters, type Rows } from "../tables/table";
import { checkWidths, doubtsAbout } from "./doubts";
import { type ColumnKeys, COMMENT_COLUMN, GROUP, hasOwnPlace, keysOf, namesGroups } from "./keys";
import { type BodyRow, type RuleTable, ruleTableOf } from "./rule-table";

export function readRows(rows: Rows, view: TableView, options: ReadOptions): Omit<Reading, "format"> {
  const table = ruleTableOf(rows, view);
  checkWidths(table);
  const { keys, renamed } = keysOf(table, options.columns?.group !== undefined);
  const groupsOf = (row: BodyRow) => groupsIn(groupField(table, row, keys));
  const chosen = chooseGroup(table.body, groupsOf, options.group);
  const title = commentsOnly([...table.title.flatMap(rowAsComment), ""]);
  return {
    text: printEntries([title, ...chosen.items.map((row) => entryOf(table, row, keys))]),
    notes: [
      ...notesOn(table, chosen.items),
      ...renamed.map(noteOnRenaming),
      ...doubtsAbout(table),
      ...chosen.notes,
    ],
    groups: chosen.groups,
    layout: layoutOf(table, { keys, renamed }),
  };
}

/** Only CSV has guards against formulas. */
function textAt({ sheet }: RuleTable, { cells }: BodyRow, column = -1): string {
  const cell = (cells[column] ?? "").trim();
  return sheet ? cell : withoutGuard(cell);
}

/** A spreadsheet puts = before a rule that starts with a minus. */
const ruleIn = (table: RuleTable, row: BodyRow) =>
  textAt(table, row, table.columns.rule).replace(/^=(?![=<>])/, "");

/** Under its column's key where that names groups. Otherwise the column has a second use, and this is a field of its own. */
function groupField(table: RuleTable, row: BodyRow, keys: string[]): { key: string; value: string } {
  const { group = -1 } = table.columns;
  const key = keys[group] ?? "";
  return { key: namesGroups(key) ? key : GROUP, value: textAt(table, row, group) };
}

function entryOf(table: RuleTable, row: BodyRow, keys: string[]): Entry {
  const source = ruleIn(table, row);
  if (!source) return commentsOnly(rowAsComment(row.cells));
  const fields = keys
    .slice(0, row.cells.length)
    .map((key, column): Field => [key, textAt(table, row, column)]);
  const group = groupField(table, row, keys);
  if (group.value && !keys.includes(group.key)) fields.push([group.key, group.value]);
  const comments = textAt(table, row, keys.indexOf(COMMENT_COLUMN));
  return {
    source,
    name: textAt(table, row, table.columns.name),
    fields: fields.filter(([key]) => !hasOwnPlace(key)),
    above: comments ? asComments(comments) : [],
  };
}

const rowAsComment = (cells: string[]) => asComments(present(cells.map((cell) => cell.trim())).join(" | "));

function notesOn(table: RuleTable, read: BodyRow[]): string[] {
  const { rule } = table.columns;
  const ruleHeader = table.header[rule]?.trim() ?? "";
  const withoutRule = read.filter((row) => !ruleIn(table, row)).map(({ number }) => number);
  return present([
    ruleHeader.toLowerCase() !== "rule" &&
      `The rules are read from column ${shorten(ruleHeader) || columnLetters(rule)}.`,
    withoutRule.length > 0 &&
      `There is no rule in ${numbered("row", withoutRule)}. What stands there is kept as a comment.`,
  ]);
}

const noteOnRenaming = ({ header, key }: Renaming) =>
  `Column ${shorten(header)} becomes the annotation ${shorten(key)}, so that it ${key === GROUP ? "counts" : "does not count"} as a group.`;

const layoutOf = (
  { header, columns, separator, sheet }: RuleTable,
  { keys, renamed }: ColumnKeys,
): TableLayout => ({
  separator,
  sheet: sheet || undefined,
  columns: keys.filter((_, column) => header[column]?.trim() || column === columns.rule),
  renamed: renamed.length > 0 ? renamed : undefined,
});
