/** What kind of value a variable has: as the rules state, or else as its column looks. */
import { entryOf } from "../functions/table";
import { isPeriod } from "../functions/values/periods";
import type { Kind } from "../functions/values/vectors";
import { childrenOf, type Expression, nodesOf, unwrap } from "../language/tree";
import type { RuleSet } from "../logic/rule-set";
import { isLogicalInR } from "./cells";
import type { Column } from "./column";

const takesNumbers = (node: Expression) =>
  node.kind === "sum" ||
  (node.kind === "binary" && /^([*/^]|%\/?%)$/.test(node.operator)) ||
  entryOf(node)?.takesNumbers;

/** `a == b` states no kind: the two may as well be categories. */
export function statedKinds({ rules, kinds }: RuleSet): Map<string, Kind> {
  const stated = new Map<string, Kind>();
  const state = (name: string) => stated.set(name, kinds.get(name) ?? "number");
  for (const { meaning } of rules) {
    for (const { name, isGuess } of meaning?.uses ?? []) if (!isGuess) state(name);
    const nodes = [...(meaning?.unknowns ?? [])].flatMap((each) =>
      nodesOf(each, { throughShorthands: true }),
    );
    for (const operand of nodes.filter(takesNumbers).flatMap(childrenOf).map(unwrap))
      if (operand.kind === "name") state(operand.name);
  }
  return stated;
}

/** `end > start` reads as numbers until the columns turn out to hold dates. A few slips don't make a likely number text. */
export function kindOf(column: Column, stated?: Kind, mayBeNumber = false): Kind {
  const { floats, words, missing, hasCodes } = column;
  const filled = floats.length - missing;
  if ((stated ?? "number") === "number" && 2 * words > filled && column.dates.areMost) return "date";
  if (stated === "number" && words === filled && holdsOnlyPeriods(column)) return "category";
  if (stated) return stated;
  if (!hasCodes && (words === 0 || (mayBeNumber && 2 * words < filled))) return "number";
  return holdsOnlyLogicals(column) ? "logical" : "category";
}

/** Such as 2024Q1, which R puts in order as texts. */
const holdsOnlyPeriods = (column: Column) =>
  column.words > 0 &&
  column.floats.every((_, record) => column.text(record) === null || isPeriod(column.text(record)));

const holdsOnlyLogicals = (column: Column) =>
  column.floats.every((_, record) => column.text(record) === null || isLogicalInR(column.cell(record)));

/** By its cells alone. An empty column is of any type, and one of codes such as 01 is both numbers and text. */
export function isOfType(column: Column, type: Kind): boolean {
  const { floats, words, missing, hasCodes } = column;
  if (missing === floats.length) return true;
  if (type === "number") return words === 0;
  return type === "logical"
    ? holdsOnlyLogicals(column)
    : (words > 0 || hasCodes) && !holdsOnlyLogicals(column);
}
