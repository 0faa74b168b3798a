/** Mending one inequality by changing one variable, to as round a number as will do. */
import {
  type End,
  type Inequality,
  isAsTight,
  leaveRoom,
  otherSide,
  type Side,
} from "../../logic/inequality";
import type { Summand } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Model } from "./model";
import { ownLimit, type Row, type Occurrences } from "./rows";

export interface Move {
  variable: Variable;
  value: Rational;
  /** How much is broken afterwards. */
  cost: number;
}

/** A heading is 1 for up and -1 for down. */
export interface Restraints {
  /** Whether to move as little as will do, rather than to a round number. */
  isTimid: boolean;
  mayMove(variable: Variable, heading: Side): boolean;
  impliedBound(variable: Variable, heading: Side): End | undefined;
}

const BROKEN_ROW = 3;
/** Of a long sum, only so many variables that can move are tried. */
const MOST_TRIED = 12;

export function bestMove(
  broken: Inequality,
  model: Model,
  around: Occurrences<Row>,
  restraints?: Restraints,
): Move | undefined {
  const gap = broken.limit.minus(model.total(broken.term));
  let best: Move | undefined;
  let tried = 0;
  for (const summand of broken.term.summands) {
    const { variable } = summand;
    const heading = summand.coefficient.sign > 0 ? otherSide(broken.side) : broken.side;
    if (restraints?.mayMove(variable, heading) === false) continue;
    const value = valueFor(endOf(broken, summand, gap, model), variable, model, around, restraints);
    if (!value) continue;
    const cost = costOf(variable, value, model, around) * riskOf(model.number(variable), value);
    if (!best || cost < best.cost) best = { variable, value, cost };
    if (cost === 0 || ++tried === MOST_TRIED) break;
  }
  return best;
}

/** Survey amounts are mostly sums of parts that can't be negative, so what a fall breaks is harder to mend than what a rise does. */
function riskOf(from: Rational, to: Rational): number {
  if (to.compare(from) > 0) return 1;
  return to.sign < 0 && from.sign >= 0 ? 8 : 2.5;
}

export function costOf(variable: Variable, value: Value, model: Model, around: Occurrences<Row>): number {
  const { rows, clauses } = around.about(variable);
  return model.trying(variable, value, () => {
    let cost = 0;
    for (const { formula } of rows) if (!model.meets(formula)) cost += BROKEN_ROW;
    for (const clause of clauses) if (!around.isSettled?.(clause) && !model.satisfies(clause.formula)) cost++;
    return cost;
  });
}

/** For each variable of a broken inequality, a value that mends it with little or nothing to spare. */
export function justMeeting(broken: Inequality, values: Values): [Variable, Rational][] {
  const gap = broken.limit.minus(values.total(broken.term));
  return broken.term.summands.map((summand) => {
    const end = endOf(broken, summand, gap, values);
    return [summand.variable, end.isStrict ? roundedInside(end, Rational.ONE) : end.limit];
  });
}

function endOf(
  { side, isStrict }: Inequality,
  { variable, coefficient }: Summand,
  gap: Rational,
  values: Values,
): End {
  const limit = values.number(variable).plus(gap.dividedBy(coefficient));
  return { side: coefficient.sign > 0 ? side : otherSide(side), isStrict, limit };
}

/** Stops short at the variable's own limits, and leaves the rest to other variables. */
function valueFor(
  wanted: End,
  variable: Variable,
  model: Model,
  around: Occurrences<Row>,
  restraints?: Restraints,
): Rational | undefined {
  const { rows } = around.about(variable);
  const own = ownLimit(rows, otherSide(wanted.side))?.formula;
  const wall = own ?? restraints?.impliedBound(variable, otherSide(wanted.side));
  if (wall && !leaveRoom(wanted, wall)) {
    // A total stops further from a strict wall than its parts do, so that they have room.
    const stop = wall.isStrict ? roundedInside(wall, own ? THOUSANDTH : TENTH) : wall.limit;
    return stop.compare(model.number(variable)) === wall.side ? stop : undefined;
  }
  if (!wanted.isStrict && wanted.limit.isInteger) return wanted.limit;
  if (restraints?.isTimid) return wanted.isStrict ? roundBetween(wanted, wall, [THOUSANDTH]) : wanted.limit;
  // A whole number may overshoot, and break a row that a nearer value would not.
  const whole = roundedInside(wanted, Rational.ONE);
  let nearest = wall;
  const broken = model.trying(variable, whole, () => rows.filter((row) => !model.meets(row.formula)));
  for (const { formula } of broken) {
    const summand = formula.term.byVariable.get(variable);
    const end = summand && endOf(formula, summand, formula.limit.minus(model.total(formula.term)), model);
    if (!end || end.side === wanted.side || !leaveRoom(wanted, end)) continue;
    if (!nearest || isAsTight(end, nearest)) nearest = end;
  }
  return nearest ? roundBetween(wanted, nearest) : whole;
}

/** The multiple of `unit` that is nearest to the end, inside it. */
function roundedInside({ side, isStrict, limit }: End, unit: Rational): Rational {
  const units = limit.dividedBy(unit);
  const rounded = side === 1 ? units.floor() : units.ceiling();
  return (isStrict && units.isInteger ? rounded.minus(SIGN[side]) : rounded).times(unit);
}

const SIGN: Record<Side, Rational> = { 1: Rational.ONE, [-1]: Rational.MINUS_ONE };
const [TENTH, THOUSANDTH] = [Rational.of(1, 10), Rational.of(1, 1000)];

/** Finer steps would let moves creep towards a strict limit. What needs them is left to a linear program. */
const UNITS = [Rational.ONE, TENTH, THOUSANDTH];

/** The number with the fewest decimals between two ends that leave room, as near to the first as that allows. */
function roundBetween(near: End, far: End | undefined, units = UNITS): Rational | undefined {
  for (const unit of units) {
    const limit = roundedInside(near, unit);
    if (!far || leaveRoom({ side: near.side, isStrict: false, limit }, far)) return limit;
  }
  return near.isStrict ? undefined : near.limit;
}
