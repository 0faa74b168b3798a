/** Farkas certificates: positive multiples of limits that add up to something like 0 < 0. */
import { Rational } from "../../common/rational";
import { type Column, type Constraint, isDerivation, type Limit, type Row } from "./system";

/** Each limit counts as side × (quantity − limit) <= 0, and the quantities cancel. */
export type Combination = Map<Limit, Rational>;

const signed = (value: Rational, side: number) => (side === 1 ? value : value.negated());

/** What is left of the sum: it says that this is at most 0, or with a strict limit that it is below 0. */
export function excessOf(combination: Combination): Rational {
  let excess = Rational.ZERO;
  for (const [{ limit, side }, weight] of combination)
    excess = excess.minus(signed(limit.times(weight), side));
  return excess;
}

export function isContradiction(combination: Combination): boolean {
  const { sign } = excessOf(combination);
  return sign > 0 || (sign === 0 && [...combination.keys()].some(({ isStrict }) => isStrict));
}

/**
 * Replaces derived limits by the constraints that they come from. While the sum stays a contradiction, an earlier
 * and looser limit is taken, as in Achterberg's conflict analysis (2007): it rests on fewer decisions and rules.
 */
export function explain(contradiction: Combination, mayRelax = true): Map<Constraint, Rational> {
  const weights: Combination = new Map();
  /** By their order, so that a limit has all of its weight when its turn comes. */
  const open: Limit[] = [];
  const constraints = new Map<Constraint, Rational>();
  let excess = excessOf(contradiction);
  let strictCount = 0;
  const add = (limit: Limit, weight: Rational) => {
    const known = weights.get(limit);
    weights.set(limit, known ? known.plus(weight) : weight);
    if (known) return;
    if (limit.isStrict) strictCount++;
    let index = open.length;
    for (let later; index > 0 && (later = open[index - 1]) && later.order > limit.order; index--)
      open[index] = later;
    open[index] = limit;
  };
  const relax = (limit: Limit, weight: Rational): Limit => {
    const othersAreStrict = strictCount > Number(limit.isStrict);
    const most = excess;
    let loosest = limit;
    for (let looser = limit.previous; looser; looser = looser.previous) {
      const left = most.minus(looser.limit.minus(limit.limit).abs().times(weight));
      if (left.sign < 0 || (left.isZero && !othersAreStrict && !looser.isStrict)) break;
      if (isDerivation(loosest.reason) || !isDerivation(looser.reason)) [loosest, excess] = [looser, left];
    }
    return loosest;
  };
  contradiction.forEach((weight, limit) => add(limit, weight));
  for (let limit; (limit = open.pop());) {
    const weight = weights.get(limit) ?? Rational.ZERO;
    const looser = mayRelax ? relax(limit, weight) : limit;
    const { reason } = limit;
    weights.delete(limit);
    if (looser === limit && !isDerivation(reason)) {
      constraints.set(reason, weight.plus(constraints.get(reason) ?? Rational.ZERO));
      continue;
    }
    if (limit.isStrict) strictCount--;
    if (looser !== limit) add(looser, weight);
    else if (isDerivation(reason)) {
      const { summands, byVariable } = (reason.row.of as Row).term;
      const own = byVariable.get((limit.of as Column).variable);
      const share = weight.dividedBy(own?.coefficient.abs() ?? Rational.ONE);
      add(reason.row, share);
      summands.forEach((summand, index) => {
        const input = reason.inputs[index];
        if (input && summand !== own) add(input, share.times(summand.coefficient.abs()));
      });
    }
  }
  return constraints;
}
