/**
 * validate allows for rounding in each linear `==`, `!=`, `<=` and `>=`, at any depth. This follows its `replace_lin`,
 * which goes by the look of a comparison: one with brackets, a division or a factor such as `-2` has no tolerance.
 */
import { Rational } from "../common/rational";
import { call, comparison, numeral, sumOf } from "./build";
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  isEquality,
  mapChildren,
  nodesOf,
  unwrap,
} from "./tree";

export type ComparisonNode = ExpressionOf<"comparison">;

/** How far off a comparison may be: `equality` for `==` and `!=`, `inequality` for `<=` and `>=`. */
export type Tolerance = Record<"equality" | "inequality", Rational>;

/** What validate allows unless it is told otherwise. Up to this, a tolerance only forgives rounding. */
export const USUAL_TOLERANCE = "1e-8";

const USUAL = Rational.parse(USUAL_TOLERANCE);

export const orUsual = ({ equality = USUAL, inequality = USUAL }: Partial<Tolerance>): Tolerance => ({
  equality,
  inequality,
});

/** What of a tolerance is wider than the usual, and so part of what rules mean. Undefined where nothing is. */
export function leewayIn(tolerance: Partial<Tolerance>): Tolerance | undefined {
  const wide = (amount = USUAL) => (amount.compare(USUAL) > 0 ? amount : Rational.ZERO);
  const [equality, inequality] = [wide(tolerance.equality), wide(tolerance.inequality)];
  return equality.isZero && inequality.isZero ? undefined : { equality, inequality };
}

/** A defined name stands for its value, with no brackets around it. */
const pastShorthands = (node: Expression): Expression =>
  node.kind === "shorthand" ? pastShorthands(node.value) : node;

const isNumeral = (node: Expression) =>
  node.kind === "number" || (node.kind === "verbatim" && /^(Inf|NaN|NA_real_|NA_integer_)$/.test(node.text));

export function tolerantComparisons(rule: Expression, isNumber: (name: string) => boolean): ComparisonNode[] {
  const isLinear = (written: Expression): boolean => {
    const node = pastShorthands(written);
    const operands = childrenOf(node);
    if (node.kind === "name") return isNumber(node.name);
    const keepsLinear =
      node.kind === "sum" ||
      (node.kind === "prefix" && node.operator !== "~") ||
      (node.kind === "comparison" && node.relation !== "!=") ||
      (node.kind === "binary" && node.operator === "*" && operands.map(pastShorthands).some(isNumeral));
    return keepsLinear ? operands.every(isLinear) : isNumeral(node);
  };
  const within = (node: Expression): ComparisonNode[] => {
    if (node.kind !== "comparison" || !isLinear(node.left) || !isLinear(node.right))
      return childrenOf(node).flatMap(within);
    return node.relation === "<" || node.relation === ">" ? [] : [node];
  };
  return within(rule);
}

/** False where a tolerance can also make a record fail, as it can in the condition of `if (x == 0) y == 0`. */
export function toleranceOnlyHelps(rule: Expression, comparisons: readonly ComparisonNode[]): boolean {
  const tolerant = new Set<Expression>(comparisons);
  const hasNone = (node: Expression) =>
    !nodesOf(node, { throughShorthands: true }).some((each) => tolerant.has(each));
  const helps = (written: Expression | undefined): boolean => {
    const node = written && unwrap(written);
    if (!node) return true;
    if (node.kind === "comparison" && tolerant.has(node)) return node.relation !== "!=";
    if (node.kind === "junction") return node.operands.every(helps);
    if (node.kind === "if")
      return hasNone(node.condition) && helps(node.consequence) && helps(node.alternative);
    return hasNone(node);
  };
  return helps(rule);
}

/** The rule, with the tolerance written into these comparisons of it. Each keeps its span. */
export function withTolerance(
  rule: Expression,
  comparisons: readonly ComparisonNode[],
  tolerance: Tolerance,
): Expression {
  const amountFor = ({ relation }: ComparisonNode) =>
    isEquality(relation) ? tolerance.equality : tolerance.inequality;
  const changing = new Set<Expression>(comparisons.filter((each) => !amountFor(each).isZero));
  const rewrite = (node: Expression): Expression =>
    node.kind === "comparison" && changing.has(node)
      ? { ...loosened(node, numeral(amountFor(node).toString())), start: node.start, end: node.end }
      : mapChildren(node, rewrite);
  return changing.size > 0 ? rewrite(rule) : rule;
}

function loosened({ left, relation, right }: ComparisonNode, limit: Expression): Expression {
  if (isEquality(relation))
    return comparison(call("abs", [sum(left, "-", right)]), relation === "==" ? "<=" : ">", limit);
  const [low, high] = relation === ">=" ? [right, left] : [left, right];
  return comparison(sum(low, "-", high), "<=", limit);
}

const sum = (first: Expression, sign: "+" | "-", second: Expression) =>
  sumOf([
    { subtracted: false, operand: first },
    { subtracted: sign === "-", operand: second },
  ]);
