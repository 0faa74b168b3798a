/** Tables that give a rule in three columns: a left side, an operator and a right side. */
import { print } from "../../language/printer";
import { slice } from "../../language/text";
import { parse } from "../../language/parser";
import { withoutBrackets } from "../../language/tree";
import { isEmptyRow, plainHeader, type Rows } from "../tables/table";

export type Split = [left: number, operator: number, right: number];

const LEFT = /^(?:lhs|left(?:hand)?(?:side)?|links|gauche)(?:expression|expr|formula|variable)?$/;
const RIGHT = /^(?:rhs|right(?:hand)?(?:side)?|rechts|droite)(?:expression|expr|formula|variable|value)?$/;

/** Each relation in R, and other ways to write it. Those in words are from SAS, Fortran and DHIS2. */
const RELATIONS: [string, ...string[]][] = [
  ["==", "=", "eq", "equal_to"],
  ["!=", "<>", "≠", "ne", "not_equal_to"],
  ["<=", "≤", "le", "less_than_or_equal_to"],
  [">=", "≥", "ge", "greater_than_or_equal_to"],
  ["<", "lt", "less_than"],
  [">", "gt", "greater_than"],
];

/** A spreadsheet needs an apostrophe before `=`, and that may have come along. */
const plain = (cell = "") => cell.trim().replace(/^'/, "").toLowerCase().replaceAll(" ", "_");

const spellingsOf = (cell?: string) => RELATIONS.find((spellings) => spellings.includes(plain(cell)));

const SAMPLE = 100;

/** The column in which most rows have an operator, and the first row that does, counted from 0. */
export function operatorsIn(rows: Rows): { column: number; firstRow: number } | undefined {
  const sample = rows.slice(0, 2 * SAMPLE);
  const firstRow = sample.findIndex((row) => row.some(spellingsOf));
  const column = sample[firstRow]?.findIndex(spellingsOf) ?? -1;
  const body = sample.slice(firstRow).filter((row) => !isEmptyRow(row));
  const isMost = 2 * body.filter((row) => spellingsOf(row[column])).length > body.length;
  return column >= 0 && isMost ? { column, firstRow } : undefined;
}

/** The sides are found by their headers, or else stand on either side of the operator. */
export function findSplit(rows: Rows, headerRow: number): Split | undefined {
  const operator = operatorsIn(rows.slice(headerRow))?.column;
  if (operator === undefined) return undefined;
  const names = rows[headerRow - 1]?.map(plainHeader) ?? [];
  const [left, right] = [LEFT, RIGHT].map((side) => names.findIndex((name) => side.test(name)));
  if (left !== undefined && right !== undefined && left >= 0 && right >= 0) return [left, operator, right];
  const hasSides = rows
    .slice(headerRow, headerRow + SAMPLE)
    .some((row) => row[operator - 1]?.trim() && row[operator + 1]?.trim());
  return hasSides ? [operator - 1, operator, operator + 1] : undefined;
}

/** An operator in words becomes its sign. One that is not known stays, and gives the rule an error. */
export function joined([left = "", operator = "", right = ""]: string[]): string {
  const sign = /\p{L}|'/u.test(operator) ? (spellingsOf(operator)?.[0] ?? operator) : operator;
  return left || right ? [left, sign, right].join(" ").trim() : "";
}

/** The three cells of a comparison. Its operator is spelled as the table does, in `operators`. */
export function splitUp(source: string, operators: string[]): string[] | undefined {
  const [statement] = parse(source).statements;
  const node = statement?.kind === "rule" ? withoutBrackets(statement.expression) : undefined;
  if (node?.kind !== "comparison") return undefined;
  const own = operators.find((cell) => spellingsOf(cell)?.[0] === node.relation);
  const [left = "", right = ""] = [node.left, node.right].map((side) => slice(source, side) || print(side));
  return [left, own ?? node.relation, right];
}
