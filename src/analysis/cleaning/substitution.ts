/** Filling fixed values into a rule, as in section 3 of Daalmans's paper. */
import { logical, minus, textOf } from "../../language/build";
import { type Expression, unwrap } from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import { express, expressNumber } from "../../logic/express";
import { FALSE, not, TRUE } from "../../logic/formula";
import { Rational } from "../../common/rational";
import { fieldTestedBy } from "../../logic/shapes";
import type { Part, Translation } from "../../logic/translate";
import type { Value } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { settled, withChildren, withParts } from "../rewriting";

export type Fixed = ReadonlyMap<string, { variable: Variable; value: Value }>;

/** Statements that are not analysed stay as they are. A fixed field is never blank, so its guard goes with it. */
export function substitute(
  { root, opaque, uses }: Translation,
  fixed: Fixed,
  translate: (node: Expression) => Translation,
): Expression {
  const fill = (node: Expression): Expression => {
    if (opaque.has(node)) return node;
    const tested = fieldTestedBy(node);
    if (tested !== undefined)
      return fixed.has(tested) && uses.some(({ name }) => name === tested) ? logical(false) : node;
    const known = node.kind === "name" ? fixed.get(node.name) : undefined;
    if (known) return literalFor(known.variable, known.value);
    const filled = withChildren(node, fill);
    return filled === node ? node : folded(filled);
  };
  const filled = fill(root.written);
  if (filled === root.written) return filled;
  const translation = translate(filled);
  return withParts(translation.root, new Map(settledIn(translation.root)), translation.unknowns);
}

function literalFor({ kind }: Variable, value: Value): Expression {
  if (value instanceof Rational) return expressNumber(value);
  return kind === "logical" || value === null ? logical(value !== null) : textOf(value);
}

/** Works out the arithmetic that a value has made constant: `2 * 5` is 10, and `x + 0` is x. */
function folded(node: Expression): Expression {
  const value = numberOf(node);
  if (value) return expressNumber(value);
  if (node.kind !== "sum") return node;
  let total = Rational.ZERO;
  const terms = node.terms.filter(({ subtracted, operand }) => {
    const term = numberOf(operand);
    if (term) total = subtracted ? total.minus(term) : total.plus(term);
    return !term;
  });
  if (!total.isZero && terms[0]?.subtracted)
    terms.unshift({ subtracted: false, operand: expressNumber(total) });
  else if (!total.isZero) terms.push({ subtracted: total.sign < 0, operand: expressNumber(total.abs()) });
  const [first, ...rest] = terms;
  if (!first) return expressNumber(total);
  const operand = first.subtracted ? minus(first.operand) : first.operand;
  return rest.length === 0 ? operand : { ...node, terms: [{ subtracted: false, operand }, ...rest] };
}

/** The parts that have become true or false, and the ratios that would be left dividing by 0. */
function settledIn(part: Part): [Part, Expression][] {
  const { formula, node, parts, isPositive } = part;
  if (formula === TRUE || formula === FALSE) return [[part, settled(part, formula === TRUE)]];
  const sides = node.kind === "comparison" ? [node.left, node.right].map(unwrap) : [];
  if (!sides.some((side) => side.kind === "binary" && side.operator === "/" && numberOf(side.right)?.isZero))
    return parts.flatMap(settledIn);
  return [[part, express(isPositive ? formula : not(formula))]];
}
