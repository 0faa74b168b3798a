/** Limits that a variable has only through other variables, as a total has through parts that can't be negative. */
import { type End, leaveRoom, otherSide, type Side } from "../../logic/inequality";
import type { Summand } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Variable } from "../../logic/variable";
import { ownLimit, type Row, type Occurrences } from "./rows";

/** It is `row`, plus multiples of other bounds, divided by `divisor`. */
interface ImpliedBound<Item> extends End {
  row: Item;
  plus: [Rational, ImpliedBound<Item>][];
  divisor: Rational;
}

/** ImpliedBounds are found by recursion, and a browser's worker has a small stack. */
const DEEPEST = 250;

/** Good for as long as the rows stay the same. A variable's own limit is taken where it has one, tightest or not. */
export class ImpliedBounds<Item extends Row> {
  private readonly known = {
    1: new Map<Variable, ImpliedBound<Item> | undefined>(),
    [-1]: new Map<Variable, ImpliedBound<Item> | undefined>(),
  };
  /** Each wall comes after those that it rests on. */
  private readonly built: ImpliedBound<Item>[] = [];

  constructor(private readonly around: Occurrences<Item>) {}

  of(variable: Variable, side: Side, depth = 0): ImpliedBound<Item> | undefined {
    const known = this.known[side];
    if (known.has(variable) || depth > DEEPEST) return known.get(variable);
    known.set(variable, undefined);
    const { rows } = this.around.about(variable);
    const own = ownLimit(rows, side);
    for (const row of own ? [own] : rows) {
      const summand = row.formula.term.byVariable.get(variable);
      const rest = summand && sideFor(row, summand) === side ? this.restOf(row, depth, summand) : undefined;
      if (!summand || !rest) continue;
      const { coefficient } = summand;
      const limit = row.formula.limit.minus(rest.limit).dividedBy(coefficient);
      const wall = {
        side,
        limit,
        isStrict: rest.isStrict || row.formula.isStrict,
        row,
        plus: rest.plus,
        divisor: coefficient.abs(),
      };
      known.set(variable, wall);
      this.built.push(wall);
      return wall;
    }
    return undefined;
  }

  /** If the row fails even with each variable at its wall: the multiples of rows that add up to a contradiction. */
  against(row: Item): Map<Item, Rational> | undefined {
    const { formula } = row;
    const best = this.restOf(row, 0);
    if (!best || leaveRoom(formula, { ...best, side: otherSide(formula.side) })) return undefined;
    const weights = new Map([[row, Rational.ONE]]);
    const shares = new Map(best.plus.map(([share, wall]) => [wall, share]));
    for (const wall of this.built.toReversed()) {
      const share = shares.get(wall)?.dividedBy(wall.divisor);
      if (!share) continue;
      weights.set(wall.row, share.plus(weights.get(wall.row) ?? Rational.ZERO));
      for (const [multiple, other] of wall.plus)
        shares.set(other, share.times(multiple).plus(shares.get(other) ?? Rational.ZERO));
    }
    return weights;
  }

  /** What the row's term comes to, but for one summand, when each variable does all it can to meet the row. */
  private restOf(row: Item, depth: number, except?: Summand) {
    const rest = { limit: Rational.ZERO, isStrict: false, plus: [] as ImpliedBound<Item>["plus"] };
    for (const summand of row.formula.term.summands) {
      if (summand === except) continue;
      const wall = this.of(summand.variable, otherSide(sideFor(row, summand)), depth + 1);
      if (!wall) return undefined;
      rest.limit = rest.limit.plus(summand.coefficient.times(wall.limit));
      rest.isStrict ||= wall.isStrict;
      rest.plus.push([summand.coefficient.abs(), wall]);
    }
    return rest;
  }
}

/** The side on which a row limits one of its variables. */
const sideFor = ({ formula }: Row, { coefficient }: Summand): Side =>
  coefficient.sign > 0 ? formula.side : otherSide(formula.side);
