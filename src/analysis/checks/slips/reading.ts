/** What the checks for slips read off a rule's tree. */
import { ensure } from "../../../common/collections";
import { nameOf, numeral } from "../../../language/build";
import { print } from "../../../language/printer";
import { type Expression, mapChildren } from "../../../language/tree";
import type { Meaning } from "../../../logic/rule-set";

/** A rule that did not change keeps its tree, so what is read off a tree is worked out once. */
export function oncePerRule<Result>(read: (expression: Expression) => Result): (meaning: Meaning) => Result {
  const known = new WeakMap<Expression, { result: Result }>();
  return ({ expression }) => ensure(known, expression, () => ({ result: read(expression) })).result;
}

/** A rule without its names and numbers, which differ between pasted rules. */
export const outlineOf = (expression: Expression): string => print(blanked(expression), { tidy: true });

function blanked(node: Expression): Expression {
  if (node.kind === "number") return numeral("0");
  return node.kind === "name" ? nameOf("x") : mapChildren(node, blanked);
}
