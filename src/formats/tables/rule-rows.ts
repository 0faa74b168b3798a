/** From the rows of a table to our text, once its header and columns are known. */
import { list, numbered, shorten } from "../../common/words";
import { asComments, commentsOnly, type Entry, type Field, textOf } from "../entries";
import { FileError } from "../file-error";
import type { Reading, TableView } from "../formats";
import { chooseGroup } from "../groups";
import { checkEntries } from "../limits";
import { type Columns, ruleCounts } from "./columns";
import { withoutGuard } from "./delimited";
import { columnLetters, isEmptyRow, type Rows } from "./table";

/** The column that holds the comment lines above each rule. */
export const COMMENT_COLUMN = "comment_lines";

/** The headers that validate looks for. */
export const STANDARD_COLUMNS = ["rule", "name", "label", "description"] as const;

interface Row {
  cells: string[];
  /** Counts from 1. */
  row: number;
}

export function readRows(rows: Rows, table: TableView, group: string | undefined): Omit<Reading, "format"> {
  const { headerRow, separator, columns = {} } = table;
  const { rule } = columns;
  if (rule === undefined)
    throw new FileError("No column holds rules. Choose the column, or give it the header rule.");
  const header = rows[headerRow - 1] ?? [];
  const body = rows
    .map((cells, index) => ({ cells, row: index + 1 }))
    .filter(({ cells, row }) => row > headerRow && !isEmptyRow(cells));
  checkEntries(body.length);
  if (separator !== undefined)
    checkWidths(body, headerRow > 0 ? header.length : (body[0]?.cells.length ?? 0), separator);
  const width = body.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => cell.trim()) + 1),
    0,
  );
  const keys = keysOf(header, Math.max(width, rule + 1), columns);
  const textAt = (cells: string[], column = -1) => {
    const cell = (cells[column] ?? "").trim();
    return table.sheet ? cell : withoutGuard(cell);
  };
  const groupsOf = ({ cells }: { cells: string[] }) => [textAt(cells, columns.group)].filter(Boolean);
  const chosen = chooseGroup(body, groupsOf, group);
  const entries = chosen.items.map(({ cells }): Entry => {
    // A spreadsheet puts = before a rule that starts with a minus.
    const source = textAt(cells, rule).replace(/^=(?![=<>])/, "");
    if (!source) return commentsOnly(rowAsComment(cells));
    const fields = keys.slice(0, cells.length).map((key, column): Field => [key, textAt(cells, column)]);
    const comments = textAt(cells, keys.indexOf(COMMENT_COLUMN));
    const others = fields.filter(([key]) => !["rule", "name", COMMENT_COLUMN].includes(key));
    return {
      source,
      name: textAt(cells, columns.name),
      fields: others,
      above: comments ? asComments(comments) : [],
    };
  });
  const title = rows
    .slice(0, Math.max(0, headerRow - 1))
    .filter((row) => !isEmptyRow(row))
    .flatMap(rowAsComment);
  const withoutRule = chosen.items.filter((_, index) => !entries[index]?.source).map(({ row }) => row);
  const ruleHeader = header[rule]?.trim() ?? "";
  const notes = [
    ruleHeader.toLowerCase() !== "rule" &&
      `The rules are read from column ${shorten(ruleHeader) || columnLetters(rule)}.`,
    withoutRule.length > 0 &&
      `There is no rule in ${numbered("row", withoutRule)}. What stands there is kept as a comment.`,
  ];
  return {
    text: textOf([commentsOnly([...title, ""]), ...entries]),
    notes: [...notes.filter((note) => note !== false), ...doubtsAbout(body, table, rule), ...chosen.notes],
    groups: chosen.groups,
    layout: {
      separator,
      sheet: table.sheet || undefined,
      columns: keys.filter((_, column) => header[column]?.trim() || column === rule),
    },
  };
}

const rowAsComment = (cells: string[]) =>
  asComments(
    cells
      .map((cell) => cell.trim())
      .filter(Boolean)
      .join(" | "),
  );

/** What is a valid table, and may not be what its author meant. */
function doubtsAbout(body: Row[], { separator, headerRow, columns = {} }: TableView, rule: number): string[] {
  const holdsNoNumbers = headerRow === 0 || [columns.label, columns.description].includes(rule + 1);
  const cut = body.filter(({ cells }) => {
    const next = cells[rule + 1] ?? "";
    return (
      separator === "," &&
      /\d$/.test(cells[rule] ?? "") &&
      (holdsNoNumbers ? /^\d/ : /^\d+ *[*+<>=]/).test(next)
    );
  });
  const counts = ruleCounts(body.map(({ cells }) => cells));
  const isText = (column: number) => column === columns.label || column === columns.description;
  const others = counts.flatMap((rules, column) =>
    column !== rule && !isText(column) && 2 * rules > (counts[rule] ?? 0) ? [columnLetters(column)] : [],
  );
  const notes = [
    cut.length > 0 &&
      `In ${numbered(
        "row",
        cut.map(({ row }) => row),
      )}, a decimal comma may have cut the rule short. Write decimals with a point.`,
    others.length > 0 &&
      `Column ${list(others)} seems to hold rules too. It is kept as an annotation, and is no part of the rule.`,
  ];
  return notes.filter((note) => note !== false);
}

/** A cell too many means that a separator inside a rule has cut it short. */
function checkWidths(body: Row[], width: number, separator: string): void {
  const isCutNumber = (cells: string[]) => separator === "," && /\d,\d/.test(cells.join(","));
  const isUneven = body.some(({ cells }) => cells.length <= width);
  const long = body.find(
    ({ cells }) =>
      !isEmptyRow(cells.slice(width)) || (cells.length > width && isUneven && isCutNumber(cells)),
  );
  if (!long) return;
  const sign = separator === "\t" ? "tab" : `“${separator}”`;
  const decimals = separator === "," ? " Write decimals with a point." : "";
  throw new FileError(
    `Row ${long.row} has ${long.cells.length} cells, where ${width} are expected. Put a cell that holds a ${sign} in quotation marks.${decimals}`,
  );
}

/** The key of each column's annotation: its role, or else its header. No two are the same. */
function keysOf(header: string[], width: number, columns: Columns): string[] {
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
