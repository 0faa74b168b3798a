/** Where R's floats give another verdict than exact arithmetic, as they do for `abs(6.3 - 5.6) <= 0.7`. */
import { Rational } from "../common/rational";
import { entryOf } from "../functions/table";
import { type Expression, isInOperator, nodesOf } from "../language/tree";
import type { Field } from "./fields";

/** Sums of whole numbers up to this are exact as floats. */
const EXACT = 1e12;

/** With fewer decimals, no number is off by about the usual tolerance. */
const TOLERANCE_PLACES = 8;

/** False only where floats can't err, which spares trying the rule in them. */
export function mayRound(rule: Expression, fields: Field[], hasLeeway: boolean): boolean {
  const nodes = nodesOf(rule, { throughShorthands: true });
  const isArithmetic = (node: Expression) =>
    node.kind === "binary"
      ? !isInOperator(node.operator) && node.operator !== ":"
      : entryOf(node)?.returns === "number";
  const calculates = nodes.some((node) => isArithmetic(node) || entryOf(node)?.takesNumbers);
  if (calculates || hasLeeway) return true;
  const numbers = fields.filter(({ kind }) => kind === "number").map(({ column }) => column);
  const hasDecimals =
    numbers.some(({ places }) => places > 0) ||
    nodes.some((node) => node.kind === "number" && !Rational.parse(node.digits).isInteger);
  const isPastFloats = numbers.some(({ largest, places }) => largest > EXACT || places >= TOLERANCE_PLACES);
  return isPastFloats || (hasDecimals && nodes.some(({ kind }) => kind === "sum"));
}
