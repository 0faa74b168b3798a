/** Critical moves, after Cai, Li and Zhang (2022): meeting a limit by changing one variable, to as round a number as will do. */
import { Rational } from "../../common/rational";
import {
  type End,
  type Inequality,
  isAsTight,
  leaveRoom,
  otherSide,
  type Side,
} from "../../logic/inequality";
import type { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { sideFor } from "./propagation";
import type { Column, Entry } from "./system";

export interface Move {
  column: Column;
  value: Rational;
  /** How much is violated afterwards. */
  cost: number;
}

/** How many clauses would be violated if the variable had this value. */
export type ClauseCost = (variable: Variable, value: Rational) => number;

const VIOLATED_ROW = 3;
/** Of a long sum, only so many columns that can move are tried. */
const MOST_TRIED = 12;

/** The cheapest move that takes a sum, which is now at `total`, to the end or towards it. A heading is 1 for up. */
export function bestMove(
  parts: Iterable<Pick<Entry, "column" | "coefficient">>,
  total: Rational,
  end: End,
  clauseCost: ClauseCost,
  mayMove?: (column: Column, heading: Side) => boolean,
): Move | undefined {
  const gap = end.limit.minus(total);
  const moves: Move[] = [];
  for (const part of parts) {
    const { column, coefficient } = part;
    const side = sideFor(part, end.side);
    const heading = otherSide(side);
    if (column.limit(heading)?.limit.equals(column.value) || mayMove?.(column, heading) === false) continue;
    const limit = column.value.plus(gap.dividedBy(coefficient));
    const value = valueFor(column, { side, isStrict: end.isStrict, limit });
    if (value && moves.push({ column, value, cost: rowCost(column, value) }) === MOST_TRIED) break;
  }
  // Clauses are dear to weigh, and no choice depends on them where there is one move.
  if (mayMove && moves.length === 1) return moves[0];
  let best: Move | undefined;
  for (const move of moves) {
    const risk = riskOf(move.column.value, move.value);
    move.cost *= risk;
    if (!best || move.cost < best.cost) move.cost += clauseCost(move.column.variable, move.value) * risk;
    if (!best || move.cost < best.cost) best = move;
  }
  return best;
}

/** Survey amounts are mostly sums of parts that can't be negative, so what a fall violates is harder to repair than what a rise does. */
function riskOf(from: Rational, to: Rational): number {
  if (to.compare(from) > 0) return 1;
  return to.sign < 0 && from.sign >= 0 ? 8 : 2.5;
}

function rowCost(column: Column, value: Rational): number {
  const change = value.approximation - column.value.approximation;
  let cost = 0;
  for (const { row, coefficient } of column.entries) {
    const total = row.value.approximation + coefficient.approximation * change;
    if (seemsBeyond(total, row.lower) || seemsBeyond(total, row.upper)) cost += VIOLATED_ROW;
  }
  return cost;
}

const seemsBeyond = (value: number, end?: End) =>
  end !== undefined && (value - end.limit.approximation) * end.side > (end.isStrict ? -1e-9 : 1e-9);

/** Stops short at the column's own limit, and leaves the rest to other columns. */
function valueFor(column: Column, wanted: End): Rational | undefined {
  const heading = otherSide(wanted.side);
  const own = column.limit(heading);
  if (own && !leaveRoom(wanted, own)) {
    const stop = own.isStrict ? roundedInside(own, THOUSANDTH) : own.limit;
    return stop.compare(column.value) === heading ? stop : undefined;
  }
  return roundValue(column, wanted);
}

/** A value within an end that the column is beyond, and within its own limit on the other side. The two leave room. */
export function roundValue(column: Column, wanted: End): Rational {
  if (!wanted.isStrict && wanted.limit.isInteger) return wanted.limit;
  const heading = otherSide(wanted.side);
  // A whole number may overshoot, and violate a row that a nearer value would not.
  let nearest: End | undefined = column.limit(heading);
  for (const entry of column.entries) {
    const { row, coefficient } = entry;
    const stop = row.limit(sideFor(entry, heading));
    if (!stop) continue;
    const limit = column.value.plus(stop.limit.minus(row.value).dividedBy(coefficient));
    const end = { side: heading, isStrict: stop.isStrict, limit };
    if (leaveRoom(wanted, end) && (!nearest || isAsTight(end, nearest))) nearest = end;
  }
  for (const unit of UNITS) {
    const limit = roundedInside(wanted, unit);
    if (!nearest || leaveRoom({ side: wanted.side, isStrict: false, limit }, nearest)) return limit;
  }
  return wanted.isStrict && nearest ? wanted.limit.plus(nearest.limit).dividedBy(TWO) : wanted.limit;
}

/** For each variable of a violated inequality, a value that meets it with little or nothing to spare. */
export function justMeeting(violated: Inequality, values: Values): [Variable, Rational][] {
  const { term, side, isStrict } = violated;
  const gap = violated.limit.minus(values.total(term));
  return term.summands.map(({ variable, coefficient }) => {
    const limit = values.number(variable).plus(gap.dividedBy(coefficient));
    const end = { side: coefficient.sign > 0 ? side : otherSide(side), isStrict, limit };
    return [variable, isStrict ? roundedInside(end, Rational.ONE) : limit];
  });
}

/** The multiple of `unit` that is nearest to the end, inside it. */
function roundedInside({ side, isStrict, limit }: End, unit: Rational): Rational {
  const units = limit.dividedBy(unit);
  const rounded = side === 1 ? units.floor() : units.ceiling();
  const step = side === 1 ? Rational.MINUS_ONE : Rational.ONE;
  return (isStrict && units.isInteger ? rounded.plus(step) : rounded).times(unit);
}

const TWO = Rational.of(2);
const THOUSANDTH = Rational.of(1, 1000);
const UNITS = [Rational.ONE, Rational.of(1, 10), THOUSANDTH, Rational.of(1, 1_000_000)];
