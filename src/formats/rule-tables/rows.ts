/** From the rows of a table to our text, once its header and columns are known. */
import { present } from "../../common/collections";
import { list, numbered, shorten } from "../../common/words";
import { groupsIn, namesGroups } from "../../language/annotations";
import { parse } from "../../language/parser";
import { asComments, commentsOnly, type Entry, type Field, GROUP } from "../entries/entry";
import type { Slot } from "../entries/passage";
import { printEntries } from "../entries/to-text";
import type { ReadOptions, TableView } from "../formats";
import { chooseGroup } from "../groups";
import type { Opened } from "../handlers";
import type { Renaming, TableLayout } from "../layout";
import { withoutGuard } from "../tables/delimited";
import type { TableFile } from "../tables/sheet-edits";
import { columnLetters, type Rows, sourceOfRow } from "../tables/table";
import { isRSyntax, warningsOnSource } from "../validate/in-r";
import { checkWidths, doubtsAbout } from "./doubts";
import { type ColumnKeys, COMMENT_COLUMN, hasOwnPlace, keysOf } from "./keys";
import { type BodyRow, type RuleTable, ruleTableOf } from "./rule-table";
import { joined } from "./split-rules";

export interface RowSlot extends Slot {
  row: BodyRow;
}

export function readRows(
  file: TableFile,
  rows: Rows,
  view: TableView,
  options: ReadOptions,
): Omit<Opened, "format"> {
  const table = ruleTableOf(rows, view, options);
  checkWidths(table);
  const { keys, renamed } = keysOf(table, options.columns?.group !== undefined);
  const groupsOf = (row: BodyRow) => groupsIn(groupField(table, row, keys));
  const chosen = chooseGroup(table.body, groupsOf, options.group);
  const title = commentsOnly([...table.title.flatMap(rowAsComment), ""]);
  const isInR =
    !table.split && table.body.every((row) => parse(ruleIn(table, row)).statements.every(isRSyntax));
  // validate takes its rules only from a column of this name.
  const isForValidate = isInR && table.header[table.columns.rule]?.trim() === "rule";
  const passage = printEntries([
    title,
    ...chosen.items.map((row) => entryOf(table, row, keys, isForValidate)),
  ]);
  const read = { file, table, passage, keys, isInR, group: options.group };
  return {
    ...passage,
    patch: async (text) => (await import("./patcher")).patchTable(read, text),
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
function ruleIn(table: RuleTable, row: BodyRow): string {
  const typed = (column: number) => textAt(table, row, column).replace(/^=(?![=<>]|$)/, "");
  return table.split ? joined(table.split.map(typed)) : typed(table.columns.rule);
}

/** Under its column's key where that names groups. Otherwise the column has a second use, and this is a field of its own. */
function groupField(table: RuleTable, row: BodyRow, keys: string[]): { key: string; value: string } {
  const { group = -1 } = table.columns;
  const key = keys[group] ?? "";
  return { key: namesGroups(key) ? key : GROUP, value: textAt(table, row, group) };
}

function entryOf(table: RuleTable, row: BodyRow, keys: string[], isForValidate: boolean): Entry<RowSlot> {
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
    slot: {
      source: sourceOfRow(table.sheet, row.number),
      warnings: isForValidate ? warningsOnSource(source) : [],
      row,
    },
  };
}

const rowAsComment = (cells: string[]) => asComments(present(cells.map((cell) => cell.trim())).join(" | "));

function notesOn(table: RuleTable, read: BodyRow[]): string[] {
  const { rule } = table.columns;
  const headerOf = (column: number) => shorten(table.header[column]?.trim() ?? "") || columnLetters(column);
  const withoutRule = read.filter((row) => !ruleIn(table, row)).map(({ number }) => number);
  return present([
    table.split
      ? `Each rule is put together from the columns ${list(table.split.map(headerOf))}.`
      : headerOf(rule).toLowerCase() !== "rule" && `The rules are read from column ${headerOf(rule)}.`,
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
