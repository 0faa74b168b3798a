/** The values that a rule tests something for. A limit, as in `x < 4`, need not be a code, so it is none of them. */
import { choiceTestedBy } from "../language/choices";
import { itemsIn } from "../language/form/evaluator";
import { type Expression, isEquality, isInOperator, unwrap } from "../language/tree";
import { numberOf } from "../logic/arithmetic";

interface TestedValue {
  subject: Expression;
  /** Where the value is written. */
  literal: Expression;
  value: string | number;
}

export function valuesTestedBy(node: Expression): TestedValue[] {
  if (node.kind === "comparison" && isEquality(node.relation))
    return [...tested(node.left, node.right), ...tested(node.right, node.left)];
  if (node.kind === "binary" && isInOperator(node.operator))
    return itemsIn(node.right).flatMap((item) => tested(node.left, item));
  const choice = choiceTestedBy(node);
  return choice ? [{ subject: unwrap(choice.subject), literal: choice.literal, value: choice.code }] : [];
}

/** A calculation, such as `15-64`, is a slip of another kind. */
function tested(subject: Expression, written: Expression): TestedValue[] {
  const literal = unwrap(written);
  const isNumber = literal.kind === "number" || literal.kind === "prefix";
  const value =
    literal.kind === "text" ? literal.value : isNumber ? numberOf(literal)?.approximation : undefined;
  return value === undefined ? [] : [{ subject: unwrap(subject), literal, value }];
}
