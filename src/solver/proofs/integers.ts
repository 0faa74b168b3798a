/** The two inferences on whole numbers: sums of them, and the gaps between them. */
import { Rational } from "../../common/rational";
import { and, bound, type Formula, or, related, whole, type Whole } from "../../logic/formula";
import { gapOf, otherSide } from "../../logic/inequality";
import { type Linear, scaled, sum } from "../../logic/linear";

/** Whether it says that its term, as it stands, is a whole number. */
export const isPlainWhole = (formula: Formula): formula is Whole =>
  formula.kind === "whole" &&
  !formula.isNegated &&
  formula.step.equals(Rational.ONE) &&
  formula.offset.isZero;

/** What the statement says to be a whole number, or not to be one. */
export const formOf = ({ term, step, offset }: Whole): Linear =>
  scaled(gapOf({ term, limit: offset }), Rational.ONE.dividedBy(step));

/**
 * That a sum is whole: of whole multiples of what is whole, and of any multiples of what is 0 by two opposite bounds.
 * Undefined if the facts are not of those kinds.
 */
export function wholeSum(
  facts: readonly { formula: Formula }[],
  weights: readonly Rational[],
): Formula | undefined {
  const stated = new Set(facts.map(({ formula }) => formula));
  const parts: Linear[] = [];
  for (const [index, { formula }] of facts.entries()) {
    const weight = weights[index] ?? Rational.ZERO;
    if (formula.kind === "whole" && !formula.isNegated && weight.isInteger)
      parts.push(scaled(formOf(formula), weight));
    else if (formula.kind === "bound" && stated.has(bound({ ...formula, side: otherSide(formula.side) })))
      parts.push(scaled(gapOf(formula), weight));
    else return undefined;
  }
  return whole(sum(parts));
}

/** The cases that a `Whole` leaves for its term. It follows for any `value`, and rules out one that breaks it. */
export function gapsAround({ term, step, offset, isNegated }: Whole, value: Rational): Formula {
  const below = value.minus(offset).dividedBy(step).floor().times(step).plus(offset);
  const above = below.plus(step);
  if (!isNegated) return or([related(term, "<=", below), related(term, ">=", above)]);
  const between = and([related(term, ">", below), related(term, "<", above)]);
  return or([between, related(term, "<", below), related(term, ">", above)]);
}
