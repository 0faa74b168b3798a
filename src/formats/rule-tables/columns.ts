/** Finds the header of a table of rules, and what its columns hold. */
import { list, shorten } from "../../common/words";
import { GROUP_KEYS } from "../../language/annotations";
import { parse } from "../../language/parser";
import { withoutBrackets } from "../../language/tree";
import { FileError } from "../file-error";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../formats";
import { columnLetters, isEmptyRow, plainHeader, type Rows } from "../tables/table";
import { findSplit, operatorsIn, type Split } from "./split-rules";

export type Columns = Partial<Record<ColumnRole, number>>;

/** In lower case and without spaces or signs. The earlier wins. */
const HEADERS: Record<ColumnRole, string[]> = {
  rule: [
    ...["rule", "rules", "expr", "expression", "edit", "edits", "editrule", "validationrule", "formula"],
    ...["condition", "constraint", "check", "regel", "règle", "regla", "regola", "regra"],
  ],
  name: ["name", "names", "rulename", "id", "ruleid", "editid", "naam", "nom", "nome", "nombre"],
  label: ["label", "labels"],
  description: ["description", "descriptions", "omschrijving", "beschreibung", "descrizione", "descripción"],
  group: GROUP_KEYS,
};

/** The header is looked for in this many rows, and the rules in as many more. */
const SAMPLE = 100;

/** A longer cell is not parsed just to see what its column holds. */
const LONGEST_TRIED = 10_000;

const isRuleHeader = (cell: string) => !/[<>=]/.test(cell) && HEADERS.rule.includes(plainHeader(cell));

/** A bare word is a rule too, but says nothing about its column. */
export function looksLikeRule(cell: string): boolean {
  if (!/[<>=≤≥≠%(!]|\s(?:in|is|between)\s/i.test(cell) || cell.length > LONGEST_TRIED) return false;
  const [statement, ...more] = parse(cell).statements;
  if (!statement || statement.kind === "broken" || more.length > 0) return false;
  const { kind } = withoutBrackets(statement.expression);
  return kind !== "name" && (kind !== "call" || !/^[^(]*\s\(/.test(cell.trim()));
}

/** The row that names a column of rules, counted from 1, or 0. */
export function namedHeaderRow(rows: Rows): number {
  const sample = rows.slice(0, SAMPLE);
  const firstRule = sample.findIndex((row) => row.some(looksLikeRule));
  const above = firstRule < 0 ? sample : sample.slice(0, firstRule);
  const filled = (row: string[]) => row.filter((cell) => cell.trim()).length;
  // A title may well be the word Rules, so the fullest such row wins, and then the last.
  const candidates = above.filter((row) => row.some(isRuleHeader));
  const header = candidates.findLast((row) => candidates.every((other) => filled(other) <= filled(row)));
  return header ? rows.indexOf(header) + 1 : 0;
}

/** How many of the first rows hold a rule, by column. */
export function ruleCounts(rows: Rows): number[] {
  const counts: number[] = [];
  for (const row of rows.filter((each) => !isEmptyRow(each)).slice(0, SAMPLE)) {
    row
      .slice(0, SAMPLE)
      .forEach((cell, column) => (counts[column] = (counts[column] ?? 0) + Number(looksLikeRule(cell))));
  }
  return counts;
}

/** Whether some column holds a rule in most rows. A side such as `sum(x)` reads as a rule too, but has no sign of one. */
function hasWholeRules(rows: Rows): boolean {
  const sample = rows.filter((row) => !isEmptyRow(row)).slice(0, SAMPLE);
  const counts = ruleCounts(sample.map((row) => row.map((cell) => (/[<>=≤≥≠%!]/.test(cell) ? cell : "-"))));
  return counts.some((rules) => 2 * rules >= sample.length);
}

/** The three columns of each rule, unless the table has whole rules or the user has chosen another column for them. */
export function splitOf(
  rows: Rows,
  headerRow: number,
  chosen: ReadOptions["columns"] = {},
): Split | undefined {
  const split = findSplit(rows, headerRow);
  if (chosen.rule === undefined) return hasWholeRules(rows.slice(headerRow)) ? undefined : split;
  return chosen.rule !== null && columnAt(chosen.rule, rows, rows[headerRow - 1] ?? []) === split?.[0]
    ? split
    : undefined;
}

/** A header that names the rules, or else the last row of words above the first rule. Counted from 1, or 0. */
export function guessHeaderRow(rows: Rows): number {
  const counts = ruleCounts(rows);
  const operators = hasWholeRules(rows) ? undefined : operatorsIn(rows);
  if (operators)
    return rows.slice(0, operators.firstRow).findLastIndex((row) => row[operators.column]?.trim()) + 1;
  const column = counts.indexOf(Math.max(1, ...counts));
  const named = namedHeaderRow(rows);
  if (column < 0 || rows[named - 1]?.[column]?.trim()) return named;
  const above = rows.slice(
    0,
    rows.findIndex((row) => looksLikeRule(row[column] ?? "")),
  );
  // A cell with a sign in it is a rule with an error, and no header.
  return above.findLastIndex((row) => /^[^<>=≤≥≠]+$/.test(row[column]?.trim() ?? "")) + 1;
}

/** The user's choices first. A guess takes only a column that is still free. */
export function findColumns(rows: Rows, headerRow: number, chosen: ReadOptions["columns"] = {}): Columns {
  const header = rows[headerRow - 1] ?? [];
  const names = header.map(plainHeader);
  const split = splitOf(rows, headerRow, chosen);
  const columns: Columns = split ? { rule: split[0] } : {};
  for (const role of COLUMN_ROLES) {
    const reference = chosen[role];
    if (reference !== undefined && reference !== null) columns[role] = columnAt(reference, rows, header);
  }
  const isFree = (column: number) =>
    column >= 0 && ![...Object.values(columns), ...(split ?? [])].includes(column);
  for (const role of COLUMN_ROLES.filter(
    (each) => chosen[each] === undefined && columns[each] === undefined,
  )) {
    const named = HEADERS[role].map((name) => names.indexOf(name)).filter(isFree);
    const column = role === "rule" ? ruleColumn(rows.slice(headerRow), named) : named[0];
    if (column !== undefined && isFree(column)) columns[role] = column;
  }
  return columns;
}

/** A column named Rule may hold only the rules' numbers, so what it holds counts too. */
function ruleColumn(body: Rows, named: number[]): number | undefined {
  const counts = ruleCounts(body);
  const most = Math.max(0, ...counts);
  return (
    named.find((column) => 2 * (counts[column] ?? 0) >= most) ?? (most > 0 ? counts.indexOf(most) : undefined)
  );
}

function columnAt(reference: string | number, rows: Rows, header: string[]): number {
  if (typeof reference === "number") return reference - 1;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const all = Array.from({ length: width }, (_, column) => column);
  const column =
    all.find((each) => header[each]?.trim().toLowerCase() === reference.trim().toLowerCase()) ??
    all.find((each) => [columnLetters(each), String(each + 1)].includes(reference.toUpperCase()));
  if (column !== undefined) return column;
  const names = all.map((each) => shorten(header[each] ?? "") || columnLetters(each));
  throw new FileError(`There is no column ${shorten(reference)}. The columns are ${list(names)}.`);
}
