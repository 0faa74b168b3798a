/** Whether a variable is a number, a category or a logical: as the rules state, or else as its column looks. */
import { childrenOf, type Expression, functionOf, nodesOf, unwrap } from "../language/tree";
import type { RuleSet } from "../logic/rule-set";
import type { FieldKind } from "../logic/variable";
import { isLogicalInR } from "./cells";
import type { Column } from "./column";

const NUMBER_TAKERS = new Set(["abs", "sqrt", "exp", "log", "log10", "round", "sum", "mean", "median"]);

const takesNumbers = (node: Expression) =>
  node.kind === "sum" ||
  (node.kind === "binary" && /^([*/^]|%\/?%)$/.test(node.operator)) ||
  NUMBER_TAKERS.has(functionOf(node) ?? "");

/** `a == b` states no kind: the two may as well be categories. */
export function statedKinds({ rules, kinds }: RuleSet): Map<string, FieldKind> {
  const stated = new Map<string, FieldKind>();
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

/** Where the rules lean towards a number, a few slips in the column don't make it text. */
export function kindIn(column: Column, mayBeNumber: boolean): FieldKind {
  const { floats, words, missing, hasCodes } = column;
  const filled = floats.length - missing;
  if (!hasCodes && (words === 0 || (mayBeNumber && 2 * words < filled))) return "number";
  const isLogical = (_: number, record: number) =>
    column.text(record) === null || isLogicalInR(column.cell(record));
  return words === filled && floats.every(isLogical) ? "logical" : "category";
}
