/** What an expression is, by the look of it. */
import { allOf } from "../common/collections";
import { Rational } from "../common/rational";
import { entryOf } from "../functions/table";
import {
  argumentsOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  unwrap,
} from "../language/tree";
import { numberOf } from "./arithmetic";
import { itemsOf } from "./lists";

export function isCondition(node: Expression): boolean {
  if (node.kind === "binary") return isInOperator(node.operator);
  return (
    ["comparison", "junction", "not", "logical"].includes(node.kind) || entryOf(node)?.returns === "truth"
  );
}

/** `x + y == TRUE` is valid R, and about a number. */
export const mayBeCondition = (node: Expression): boolean =>
  node.kind === "binary"
    ? isInOperator(node.operator)
    : !["number", "text", "sum", "prefix"].includes(node.kind);

/** The `x` of `is.na(x)`. */
export function subjectTestedBy(node: Expression): Expression | undefined {
  const subject =
    node.kind === "call" && functionOf(node) === "is.na" ? argumentsOf(node, ["x"])?.[0] : undefined;
  return subject && unwrap(subject);
}

export function fieldTestedBy(node: Expression): string | undefined {
  const subject = subjectTestedBy(node);
  return subject?.kind === "name" ? subject.name : undefined;
}

/** The parts of `x %% 15 == 0`, either way round. */
export function congruenceIn(first: Expression, second: Expression) {
  const [left, right] =
    first.kind === "binary" && first.operator === "%%" ? [first, second] : [second, first];
  if (left.kind !== "binary" || left.operator !== "%%") return undefined;
  const [modulus, remainder] = [numberOf(left.right), numberOf(right)];
  return modulus && remainder && modulus.sign > 0 ? { dividend: left.left, modulus, remainder } : undefined;
}

/** The `x` of `x %% 1 == 0`. */
export function dividendByOne(first: Expression, second: Expression): Expression | undefined {
  const { dividend, modulus, remainder } = congruenceIn(first, second) ?? {};
  return modulus?.equals(Rational.ONE) && remainder?.isZero ? dividend : undefined;
}

/** Whether it gives a type, as `x %% 1 == 0`, `is.numeric(x)` and `x %in% c(TRUE, FALSE)` do. */
export function isDeclaration(node: Expression, isPositive: boolean): boolean {
  const tested = subjectTestedBy(node);
  if (tested) return entryOf(tested)?.analysis?.converts === true;
  if (entryOf(node)?.analysis?.classes) return true;
  if (node.kind === "comparison") {
    const dividend = dividendByOne(unwrap(node.left), unwrap(node.right));
    return node.relation === (isPositive ? "==" : "!=") && dividend !== undefined;
  }
  if (node.kind !== "binary" || !isInOperator(node.operator))
    return isPositive && functionOf(node) === "is.integer";
  const items = itemsOf(node.right) ?? [];
  return isPositive && items.includes(true) && items.includes(false);
}

/** The test and the two branches of an `ifelse` that gives a yes or no. */
export function branchesOf(node: ExpressionOf<"call">): Expression[] | undefined {
  const all = functionOf(node) === "ifelse" ? allOf(argumentsOf(node, ["test", "yes", "no"])) : undefined;
  return all?.every((each) => mayBeCondition(unwrap(each))) ? all : undefined;
}
