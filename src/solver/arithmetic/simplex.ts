/**
 * The simplex method in exact fractions, after Dutertre and de Moura (2006). It is slow beside glpk.js, and
 * finishes what glpk.js could only get near.
 */
import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import { allows, type Side } from "../../logic/inequality";
import type { Combination } from "./farkas";
import { Column, type Limit, type Quantity, type Row, type System } from "./system";

/** New values with which the rows hold, or multiples of limits that add up to a contradiction. */
export type Solution = { moves: Map<Column, Rational> } | { conflict: Combination };

/** A number plus a multiple of δ, which is smaller than any number. It makes `x < 1` into `x <= 1 − δ`. */
type DeltaRational = readonly [Rational, Rational];

const compare = (a: DeltaRational, b: DeltaRational) => a[0].compare(b[0]) || a[1].compare(b[1]);
const plusTimes = (a: DeltaRational, factor: Rational, b: DeltaRational): DeltaRational => [
  a[0].plus(factor.times(b[0])),
  a[1].plus(factor.times(b[1])),
];
const placeOf = ({ limit, isStrict, side }: Limit): DeltaRational => [
  limit,
  isStrict ? Rational.of(-side) : Rational.ZERO,
];

/** Choosing by lowest index is Bland's rule, which can't cycle. */
interface Unknown {
  quantity: Quantity;
  index: number;
  value: DeltaRational;
}

/** Each column must be within its limits. */
export function solveExactly(rows: readonly Row[], system: System): Solution {
  const tableau = new Tableau(rows, system);
  const conflict = tableau.solve();
  if (conflict) return { conflict };
  const unknowns = [...tableau.unknowns.values()];
  for (let delta = Rational.ONE; ; delta = delta.dividedBy(Rational.of(10))) {
    const values = unknowns.map(
      ({ quantity, value }) => [quantity, value[0].plus(value[1].times(delta))] as const,
    );
    const fits = values.every(([{ lower, upper }, value]) =>
      [lower, upper].every((end) => !end || allows(end, value.compare(end.limit))),
    );
    if (!fits) continue;
    const isMove = (pair: (typeof values)[number]): pair is [Column, Rational] =>
      pair[0] instanceof Column && !pair[1].equals(pair[0].value);
    return { moves: new Map(values.filter(isMove)) };
  }
}

class Tableau {
  readonly unknowns = new Map<Quantity, Unknown>();
  /** Each basic unknown as a sum of the others. */
  private readonly sums = new Map<Unknown, Map<Unknown, Rational>>();

  constructor(rows: readonly Row[], system: System) {
    for (const row of rows) {
      const sum = system
        .entriesOf(row)
        .map(({ column, coefficient }) => [this.unknown(column), coefficient] as const);
      this.sums.set(this.unknown(row), new Map(sum));
    }
  }

  solve(): Combination | undefined {
    for (let violation; (violation = this.firstViolation());) {
      const { basic, sum, limit } = violation;
      const conflict = new Map([[limit, Rational.ONE]]);
      let entering: [Unknown, Rational] | undefined;
      for (const [unknown, coefficient] of sum) {
        const stop = unknown.quantity.limit((-limit.side * coefficient.sign) as Side);
        if (stop && compare(unknown.value, placeOf(stop)) === 0) conflict.set(stop, coefficient.abs());
        else if (!entering || unknown.index < entering[0].index) entering = [unknown, coefficient];
      }
      if (!entering) return conflict;
      this.pivot(basic, sum, ...entering, placeOf(limit));
    }
    return undefined;
  }

  private unknown(quantity: Quantity): Unknown {
    const index = this.unknowns.size;
    return ensure(this.unknowns, quantity, () => ({
      quantity,
      index,
      value: [quantity.value, Rational.ZERO],
    }));
  }

  private firstViolation() {
    for (const basic of this.unknowns.values()) {
      const sum = this.sums.get(basic);
      if (!sum) continue;
      for (const limit of [basic.quantity.lower, basic.quantity.upper])
        if (limit && compare(basic.value, placeOf(limit)) === limit.side) return { basic, sum, limit };
    }
    return undefined;
  }

  /** Moves `entering` until `leaving` is at `target`, and swaps their roles. */
  private pivot(
    leaving: Unknown,
    sum: Map<Unknown, Rational>,
    entering: Unknown,
    coefficient: Rational,
    target: DeltaRational,
  ): void {
    const inverse = Rational.ONE.dividedBy(coefficient);
    const gap = plusTimes(target, Rational.MINUS_ONE, leaving.value);
    const solved = new Map([[leaving, inverse]]);
    for (const [unknown, each] of sum)
      if (unknown !== entering) solved.set(unknown, each.times(inverse).negated());
    this.sums.delete(leaving);
    leaving.value = target;
    entering.value = plusTimes(entering.value, inverse, gap);
    for (const [basic, other] of this.sums) {
      const factor = other.get(entering);
      if (!factor) continue;
      basic.value = plusTimes(basic.value, factor.times(inverse), gap);
      other.delete(entering);
      for (const [unknown, each] of solved) {
        const combined = factor.times(each).plus(other.get(unknown) ?? Rational.ZERO);
        if (combined.isZero) other.delete(unknown);
        else other.set(unknown, combined);
      }
    }
    this.sums.set(entering, solved);
  }
}
