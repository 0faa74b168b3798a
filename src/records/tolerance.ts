/**
 * validate allows for rounding in a linear `==` wherever it stands, and in a linear `<=` or `>=` that is a whole rule.
 * It goes by the look of a comparison, so one with brackets or a division has no tolerance.
 */
import { call, comparison, numeral, sumOf } from "../language/build";
import { type Expression, type ExpressionOf, mapChildren, nodesOf, unwrap } from "../language/tree";
import type { Rational } from "../common/rational";

export type ComparisonNode = ExpressionOf<"comparison">;

export function tolerantComparisons(rule: Expression, isNumber: (name: string) => boolean): ComparisonNode[] {
  const isLinear = (node: Expression): boolean => {
    switch (node.kind) {
      case "number":
        return true;
      case "name":
        return isNumber(node.name);
      case "shorthand":
        return isLinear(node.value);
      case "prefix":
        return node.operator !== "~" && isLinear(node.operand);
      case "sum":
        return node.terms.every(({ operand }) => isLinear(operand));
      case "binary": {
        const sides = [node.left, node.right];
        const hasConstant = sides.some((side) => unwrap(side).kind === "number");
        return node.operator === "*" && hasConstant && sides.every(isLinear);
      }
      default:
        return false;
    }
  };
  const root = unwrap(rule);
  return nodesOf(rule, { throughShorthands: true }).filter((node): node is ComparisonNode => {
    if (node.kind !== "comparison") return false;
    const isTolerant = node.relation === "==" || (node === root && /^[<>]=$/.test(node.relation));
    return isTolerant && isLinear(node.left) && isLinear(node.right);
  });
}

/** False where a tolerance can also make a record fail, as it can in the condition of `if (x == 0) y == 0`. */
export function toleranceOnlyHelps(rule: Expression, comparisons: readonly ComparisonNode[]): boolean {
  const tolerant = new Set<Expression>(comparisons);
  const hasNone = (node: Expression) =>
    !nodesOf(node, { throughShorthands: true }).some((each) => tolerant.has(each));
  const helps = (written: Expression | undefined): boolean => {
    const node = written && unwrap(written);
    if (!node || tolerant.has(node)) return true;
    if (node.kind === "junction") return node.operands.every(helps);
    if (node.kind === "if")
      return hasNone(node.condition) && helps(node.consequence) && helps(node.alternative);
    return hasNone(node);
  };
  return helps(rule);
}

/** The rule, with the tolerance written into these comparisons of it. */
export function withTolerance(
  rule: Expression,
  comparisons: readonly ComparisonNode[],
  tolerance: Rational,
): Expression {
  if (tolerance.isZero || comparisons.length === 0) return rule;
  const loosened = new Set<Expression>(comparisons);
  const limit = numeral(tolerance.toString());
  const rewrite = (node: Expression): Expression => {
    if (node.kind !== "comparison" || !loosened.has(node)) return mapChildren(node, rewrite);
    const { left, relation, right } = node;
    if (relation === "==") return comparison(call("abs", [sum(left, "-", right)]), "<=", limit);
    const [low, high] = relation === ">=" ? [right, left] : [left, right];
    // Moving a constant takes one step for all records.
    if (low.kind === "number") return comparison(sum(low, "-", limit), "<=", high);
    if (high.kind === "number") return comparison(low, "<=", sum(high, "+", limit));
    return comparison(sum(low, "-", high), "<=", limit);
  };
  return rewrite(rule);
}

const sum = (first: Expression, sign: "+" | "-", second: Expression) =>
  sumOf([
    { subtracted: false, operand: first },
    { subtracted: sign === "-", operand: second },
  ]);
