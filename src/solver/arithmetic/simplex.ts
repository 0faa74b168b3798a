/**
 * The simplex method in exact fractions, after Dutertre and de Moura (2006). It is slow beside glpk.js, and
 * finishes what glpk.js could only get near.
 */
import { ensure } from "../../common/collections";
import type { Term } from "../../logic/linear";
import { Rational } from "../../common/rational";
import { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Row } from "./rows";

/** New values with which all rows hold, or multiples of rows that add up to a contradiction. */
export type Solution<Item> = { moves: Map<Variable, Rational> } | { weights: Map<Item, Rational> };

/** A number plus a multiple of something smaller than any number, which makes `x < 1` into `x <= 1 − δ`. */
type Near = readonly [Rational, Rational];

const compare = (a: Near, b: Near) => a[0].compare(b[0]) || a[1].compare(b[1]);
const plusTimes = (a: Near, factor: Rational, b: Near): Near => [
  a[0].plus(factor.times(b[0])),
  a[1].plus(factor.times(b[1])),
];

/** A variable or a term. Choosing by lowest index is Bland's rule, which can't cycle. */
interface Column<Item> {
  index: number;
  value: Near;
  limits: Map<number, { at: Near; row: Item }>;
}

/** Starts from `values`. With `movable`, other variables keep their values, and weights prove nothing. */
export function solveExactly<Item extends Row>(
  rows: readonly Item[],
  values: Values,
  movable?: ReadonlySet<Variable>,
): Solution<Item> {
  const tableau = new Tableau<Item>(values, movable);
  for (const row of rows) tableau.add(row);
  const weights = tableau.solve();
  if (weights) return { weights };
  for (let delta = Rational.ONE; ; delta = delta.dividedBy(Rational.of(10))) {
    const moves = new Map(
      [...tableau.variables].map(([name, { value }]) => [name, value[0].plus(value[1].times(delta))]),
    );
    const moved = new Values(moves, values);
    if (rows.every(({ formula }) => moved.meets(formula))) return { moves };
  }
}

class Tableau<Item extends Row> {
  readonly variables = new Map<Variable, Column<Item>>();
  private readonly terms = new Map<Term, Column<Item>>();
  /** Each basic column as a sum of the others. */
  private readonly sums = new Map<Column<Item>, Map<Column<Item>, Rational>>();
  private count = 0;

  constructor(
    private readonly values: Values,
    private readonly movable?: ReadonlySet<Variable>,
  ) {}

  add(row: Item): void {
    const { term, side, isStrict, limit } = row.formula;
    const { limits } = ensure(this.terms, term, () => this.columnFor(term));
    const at: Near = [limit, Rational.of(isStrict ? -side : 0)];
    const known = limits.get(side);
    if (!known || compare(at, known.at) === -side) limits.set(side, { at, row });
  }

  solve(): Map<Item, Rational> | undefined {
    for (const { limits } of this.terms.values()) {
      const [upper, lower] = [limits.get(1), limits.get(-1)];
      if (upper && lower && compare(lower.at, upper.at) > 0)
        return new Map([upper, lower].map(({ row }) => [row, Rational.ONE]));
    }
    for (let broken; (broken = this.firstBroken());) {
      const { basic, sum, side, limit } = broken;
      const weights = new Map([[limit.row, Rational.ONE]]);
      let entering: [Column<Item>, Rational] | undefined;
      for (const [column, coefficient] of sum) {
        const stop = column.limits.get(-side * coefficient.sign);
        if (stop && compare(column.value, stop.at) === 0) weights.set(stop.row, coefficient.abs());
        else if (!entering || column.index < entering[0].index) entering = [column, coefficient];
      }
      if (!entering) return weights;
      this.pivot(basic, sum, ...entering, limit.at);
    }
    return undefined;
  }

  private column(value: Rational): Column<Item> {
    return { index: this.count++, value: [value, Rational.ZERO], limits: new Map() };
  }

  private columnFor(term: Term): Column<Item> {
    const sum = new Map<Column<Item>, Rational>();
    for (const { variable, coefficient } of term.summands) {
      if (this.movable?.has(variable) === false) continue;
      sum.set(
        ensure(this.variables, variable, () => this.column(this.values.number(variable))),
        coefficient,
      );
    }
    const column = this.column(this.values.total(term));
    this.sums.set(column, sum);
    return column;
  }

  private firstBroken() {
    for (const basic of this.terms.values()) {
      const sum = this.sums.get(basic);
      if (!sum) continue;
      for (const [side, limit] of basic.limits) {
        if (compare(basic.value, limit.at) === side) return { basic, sum, side, limit };
      }
    }
    return undefined;
  }

  /** Moves `entering` until `leaving` is at `target`, and swaps their roles. */
  private pivot(
    leaving: Column<Item>,
    sum: Map<Column<Item>, Rational>,
    entering: Column<Item>,
    coefficient: Rational,
    target: Near,
  ): void {
    const inverse = Rational.ONE.dividedBy(coefficient);
    const gap = plusTimes(target, Rational.MINUS_ONE, leaving.value);
    const solved = new Map([[leaving, inverse]]);
    for (const [column, each] of sum)
      if (column !== entering) solved.set(column, each.times(inverse).negated());
    this.sums.delete(leaving);
    leaving.value = target;
    entering.value = plusTimes(entering.value, inverse, gap);
    for (const [basic, other] of this.sums) {
      const factor = other.get(entering);
      if (!factor) continue;
      basic.value = plusTimes(basic.value, factor.times(inverse), gap);
      other.delete(entering);
      for (const [column, each] of solved) {
        const combined = factor.times(each).plus(other.get(column) ?? Rational.ZERO);
        if (combined.isZero) other.delete(column);
        else other.set(column, combined);
      }
    }
    this.sums.set(entering, solved);
  }
}
