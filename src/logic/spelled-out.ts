/** R's functions and forms that only say in another way what AND, OR and a comparison can. */
import { allOf } from "../common/collections";
import { comparison, ifThen, junction, logical, negation } from "../language/build";
import {
  argumentsOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  unwrap,
} from "../language/tree";
import { numberOf } from "./arithmetic";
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

/** What a call of `xor`, `ifelse` or `in_range` says, in plain AND and OR. */
export function spelledOut(node: ExpressionOf<"call">): Expression | undefined {
  const name = functionOf(node);
  if (name === "xor") {
    const pair = allOf(argumentsOf(node, ["x", "y"]));
    return pair && junction("and", [junction("or", pair), negation(junction("and", pair))]);
  }
  if (name === "ifelse") {
    const [condition, consequence, alternative] = allOf(argumentsOf(node, ["test", "yes", "no"])) ?? [];
    const areConditions = [consequence, alternative].every((each) => each && mayBeCondition(unwrap(each)));
    if (!condition || !consequence || !areConditions) return undefined;
    return ifThen(condition, consequence, alternative);
  }
  const [subject, low, high, strict] =
    (name === "in_range" && argumentsOf(node, ["x", "min", "max", "strict"])) || [];
  const strictness = strict ? unwrap(strict) : logical(false);
  if (!subject || !low || !high || strictness.kind !== "logical") return undefined;
  const [above, below] = strictness.value ? ([">", "<"] as const) : ([">=", "<="] as const);
  return junction("and", [comparison(subject, above, low), comparison(subject, below, high)]);
}
