/** Can these rows hold together? glpk.js answers in floats, and its answer is made exact as in QSopt_ex (Applegate et al., 2007). */
import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import type { Side } from "../../logic/inequality";
import { type Combination, excessOf, isContradiction } from "./farkas";
import type { FloatRow, Glpk, Interval } from "./glpk";
import { guessWithPresolve } from "./presolve";
import { type Solution, solveExactly } from "./simplex";
import type { Column, Quantity, Row, System } from "./system";

const NOISE = 1e-9;
/** How far inside a strict limit a program first tries to stay. */
const MARGIN = 0.01;
const MOST_TRIES = 3;
const FINEST = 100_000n;

/**
 * Each column must be within its limits. The unknowns of the program are the changes to the columns.
 * A conflict is exact, but the moves may be off by rounding. Undefined where floats gave no answer.
 */
export function solveByGlpk(rows: readonly Row[], system: System, glpk: Glpk): Solution | undefined {
  const places = new Map<Column, number>();
  const matrix = rows.map((row) => {
    const entries = system.entriesOf(row);
    return {
      row,
      columns: entries.map(({ column }) => ensure(places, column, () => places.size)),
      coefficients: entries.map(({ coefficient }) => coefficient.approximation),
    };
  });
  const columns = [...places.keys()];
  for (let tries = 0, margin = MARGIN; tries < MOST_TRIES; tries++) {
    const guess = guessWithPresolve(
      matrix.map(({ row, columns, coefficients }): FloatRow => {
        const { lower, upper } = roomOf(row, margin);
        return { columns, coefficients, lower, upper };
      }),
      columns.map((column) => roomOf(column, margin)),
      (left, room) => glpk.guess(left, room),
    );
    if (!guess) return undefined;
    if ("point" in guess) return { moves: movesTo(guess.point, columns) };
    const used = weightsOf(guess.weights, rows);
    const conflict = combinationOf(used, system);
    if (conflict && isContradiction(conflict)) return { conflict };
    const narrower = conflict && marginWithin(conflict);
    if (!narrower || narrower >= margin) {
      const exact = solveExactly([...used.keys()], system);
      return "conflict" in exact ? exact : undefined;
    }
    margin = narrower;
  }
  return undefined;
}

/** The changes that keep a quantity within its limits. One that is within them already may stay where it is. */
function roomOf({ value, lower, upper }: Quantity, margin: number): Interval {
  const down = lower ? lower.limit.minus(value).approximation : -Infinity;
  const up = upper ? upper.limit.minus(value).approximation : Infinity;
  const inside = Math.min(margin, (up - down) / 4);
  return {
    lower: lower?.isStrict ? Math.min(down + inside, down < 0 ? 0 : Infinity) : down,
    upper: upper?.isStrict ? Math.max(up - inside, up > 0 ? 0 : -Infinity) : up,
  };
}

/** Of limits that clash only through the margin: a power of ten that leaves them room. */
function marginWithin(limits: Combination): number | undefined {
  let strictWeight = 0;
  for (const [{ isStrict }, weight] of limits) if (isStrict) strictWeight += weight.approximation;
  const room = -excessOf(limits).approximation / strictWeight;
  return room > 0 ? 10 ** Math.floor(Math.log10(room / 2)) : undefined;
}

/** A long fraction is not built on, or each solution would be longer than the one that it started from. */
function movesTo(point: number[], columns: Column[]): Map<Column, Rational> {
  const moves = new Map<Column, Rational>();
  columns.forEach((column, index) => {
    const { value } = column;
    const change = point[index] ?? 0;
    if (!(Math.abs(change) > NOISE)) return;
    const target = value.approximation + change;
    const reached = [column.lower, column.upper].find(
      (end) => end && !end.isStrict && Math.abs(end.limit.approximation - target) < NOISE,
    );
    const isLong = value.denominator > FINEST && Number.isFinite(target);
    moves.set(column, reached?.limit ?? (isLong ? fractionNear(target) : value.plus(fractionNear(change))));
  });
  return moves;
}

function weightsOf(duals: number[], rows: readonly Row[]): Map<Row, Rational> {
  const largest = duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
  const isUsed = (dual: number) => Math.abs(dual) > NOISE * largest;
  const unit = duals.reduce(
    (least, dual) => (isUsed(dual) ? Math.min(least, Math.abs(dual)) : least),
    largest,
  );
  const weights = new Map<Row, Rational>();
  rows.forEach((row, index) => {
    const dual = duals[index] ?? 0;
    if (isUsed(dual)) weights.set(row, fractionNear(dual / unit));
  });
  return weights;
}

/** What the rows leave of each column is cancelled by its own limit. Undefined where there is none on that side. */
function combinationOf(weights: Map<Row, Rational>, system: System): Combination | undefined {
  const multiples = new Map<Quantity, Rational>(weights);
  for (const [row, weight] of weights) {
    for (const { column, coefficient } of system.entriesOf(row))
      multiples.set(column, (multiples.get(column) ?? Rational.ZERO).minus(weight.times(coefficient)));
  }
  const combination: Combination = new Map();
  for (const [quantity, multiple] of multiples) {
    if (multiple.isZero) continue;
    const limit = quantity.limit(multiple.sign as Side);
    if (!limit) return undefined;
    combination.set(limit, multiple.abs());
  }
  return combination;
}

/** The simplest fraction that the float could be a rounding of, by continued fractions. */
function fractionNear(float: number): Rational {
  const size = Math.abs(float);
  let [top, bottom, lastTop, lastBottom] = [Math.floor(size), 1, 1, 0];
  for (let rest = size - top; rest > 0 && Math.abs(top / bottom - size) > 1e-11 * size && bottom < 1e12;) {
    const quotient = Math.floor(1 / rest);
    rest = 1 / rest - quotient;
    [top, bottom, lastTop, lastBottom] = [
      quotient * top + lastTop,
      quotient * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  return Rational.of(Math.sign(float) * top, bottom);
}
