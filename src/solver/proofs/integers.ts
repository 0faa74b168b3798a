import { and, type Formula, or, related, type Whole } from "../../logic/formula";
import { Rational } from "../../common/rational";

/** Whether it says that its term, as it stands, is a whole number. */
export const isPlainWhole = (formula: Formula): formula is Whole =>
  formula.kind === "whole" &&
  !formula.isNegated &&
  formula.step.equals(Rational.ONE) &&
  formula.offset.isZero;

/** The cases that a `Whole` leaves for its term. It follows for any `value`, and rules out one that breaks it. */
export function gapsAround({ term, step, offset, isNegated }: Whole, value: Rational): Formula {
  const below = value.minus(offset).dividedBy(step).floor().times(step).plus(offset);
  const above = below.plus(step);
  if (!isNegated) return or([related(term, "<=", below), related(term, ">=", above)]);
  const between = and([related(term, ">", below), related(term, "<", above)]);
  return or([between, related(term, "<", below), related(term, ">", above)]);
}
