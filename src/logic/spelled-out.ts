/** R's functions and forms that only say in another way what AND, OR and a comparison can. */
import { allOf } from "../common/collections";
import { comparison, junction, logical, negation } from "../language/build";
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
import { Rational } from "../common/rational";

/** `x + y == TRUE` is valid R, and about a number. */
export const mayBeCondition = (node: Expression) =>
  node.kind === "binary"
    ? isInOperator(node.operator)
    : !["number", "text", "sum", "prefix"].includes(node.kind);

/** The `x` of `x %% 1 == 0`. */
export function dividendByOne(left: Expression, right: Expression): Expression | undefined {
  if (left.kind !== "binary" || left.operator !== "%%") return undefined;
  return numberOf(left.right)?.equals(Rational.ONE) && numberOf(right)?.isZero ? left.left : undefined;
}

/** Whether it gives a type: a whole number, or TRUE or FALSE. */
export function isDeclaration(node: Expression): boolean {
  if (node.kind === "comparison") {
    const [left, right] = [unwrap(node.left), unwrap(node.right)];
    return node.relation === "==" && (dividendByOne(left, right) ?? dividendByOne(right, left)) !== undefined;
  }
  if (node.kind !== "binary" || !isInOperator(node.operator)) return functionOf(node) === "is.integer";
  const items = itemsOf(node.right) ?? [];
  return items.includes(true) && items.includes(false);
}

/** The test and the two branches of an `ifelse` that gives a yes or no. */
export function branchesOf(node: ExpressionOf<"call">): Expression[] | undefined {
  const all = functionOf(node) === "ifelse" ? allOf(argumentsOf(node, ["test", "yes", "no"])) : undefined;
  return all?.every((each) => mayBeCondition(unwrap(each))) ? all : undefined;
}

/** What a call of `xor` or `in_range` says, in plain AND and OR. */
export function spelledOut(node: ExpressionOf<"call">): Expression | undefined {
  const name = functionOf(node);
  if (name === "xor") {
    const pair = allOf(argumentsOf(node, ["x", "y"]));
    return pair && junction("and", [junction("or", pair), negation(junction("and", pair))]);
  }
  const [subject, low, high, strict] =
    (name === "in_range" && argumentsOf(node, ["x", "min", "max", "strict"])) || [];
  const strictness = strict ? unwrap(strict) : logical(false);
  if (!subject || !low || !high || strictness.kind !== "logical") return undefined;
  const [above, below] = strictness.value ? ([">", "<"] as const) : ([">=", "<="] as const);
  return junction("and", [comparison(subject, above, low), comparison(subject, below, high)]);
}
