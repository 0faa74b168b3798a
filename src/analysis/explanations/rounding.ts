/** The limits of a whole number are whole: `x > 2` is `x >= 3`. With that, most reasons on counts are plain sums. */
import { Rational } from "../../common/rational";
import { bound, type Bound, conjunctsOf, type Formula } from "../../logic/formula";
import { isPlainWhole } from "../../solver/proofs/integers";
import type { Argument } from "./argument";

/** The fact that makes the bound's term a whole number. */
export const wholenessOf = ({ term }: Bound, facts: Argument[]): Argument | undefined =>
  facts.find(({ formula }) => conjunctsOf(formula).some((each) => isPlainWhole(each) && each.term === term));

/** The tightest bound that says the same of a whole number. */
export function rounded(limit: Bound): Bound {
  const side = Rational.of(limit.side);
  const outward = limit.limit.times(side);
  const inside = limit.isStrict && outward.isInteger ? outward.minus(Rational.ONE) : outward.floor();
  return bound({ ...limit, isStrict: false, limit: inside.times(side) });
}

/** A limit halfway through a day has no spelling, and says of a date what the rounded limit says. */
export function inWholeDays(limit: Bound): Bound {
  const [only, more] = limit.variables;
  return only?.isDate && !more && !limit.limit.isInteger ? rounded(limit) : limit;
}

/** The facts, followed by what rounding makes of their bounds. */
export function withRounded(facts: Argument[]): Argument[] {
  const roundedFrom = (fact: Argument, formula: Formula): Argument[] => {
    const whole = formula.kind === "bound" && rounded(formula) !== formula && wholenessOf(formula, facts);
    return whole ? [{ by: "consequence", formula: rounded(formula), from: [...new Set([whole, fact])] }] : [];
  };
  return [
    ...facts,
    ...facts.flatMap((fact) => conjunctsOf(fact.formula).flatMap((each) => roundedFrom(fact, each))),
  ];
}
