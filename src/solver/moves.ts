/** Mending one inequality by changing one variable, to as round a number as will do. */
import { type Formula, type Inequality, otherSide, type Side } from "../logic/formula";
import type { Summand } from "../logic/linear";
import { Rational } from "../logic/rational";
import type { Value } from "../logic/values";
import type { Variable } from "../logic/variable";
import type { Draft } from "./draft";
import type { Row } from "./simplex";

/** What is said of a variable: the rows that must hold, and other statements that had better keep holding. */
export interface Surroundings<Item extends Row> {
  about(variable: Variable): { rows: readonly Item[]; wishes: readonly { formula: Formula }[] };
}

export interface Move {
  variable: Variable;
  value: Rational;
  /** How much is broken afterwards. */
  cost: number;
}

/** One end of the values that a variable may take: at most `limit` with side 1, at least with side -1. */
type End = Pick<Inequality, "side" | "isStrict" | "limit">;

const BROKEN_ROW = 3;
/** Of a long sum, only so many variables that can move are tried. */
const MOST_TRIED = 12;

export function bestMove(
  broken: Inequality,
  draft: Draft,
  around: Surroundings<Row>,
  frozen?: ReadonlySet<Variable>,
): Move | undefined {
  const gap = broken.limit.minus(draft.total(broken.term));
  let best: Move | undefined;
  let tried = 0;
  for (const summand of broken.term.summands) {
    const { variable } = summand;
    const value = frozen?.has(variable)
      ? undefined
      : valueFor(endOf(broken, summand, gap, draft), variable, draft, around);
    if (!value) continue;
    const cost = costOf(variable, value, draft, around);
    if (!best || cost < best.cost) best = { variable, value, cost };
    if (cost === 0 || ++tried === MOST_TRIED) break;
  }
  return best;
}

export function costOf(variable: Variable, value: Value, draft: Draft, around: Surroundings<Row>): number {
  const { rows, wishes } = around.about(variable);
  return draft.trying(variable, value, () => {
    let cost = 0;
    for (const { formula } of rows) if (!draft.meets(formula)) cost += BROKEN_ROW;
    for (const { formula } of wishes) if (!draft.satisfies(formula)) cost++;
    return cost;
  });
}

function endOf(
  { side, isStrict }: Inequality,
  { variable, coefficient }: Summand,
  gap: Rational,
  draft: Draft,
): End {
  const limit = draft.number(variable).plus(gap.dividedBy(coefficient));
  return { side: coefficient.sign > 0 ? side : otherSide(side), isStrict, limit };
}

/** Stops short at the variable's own limits, and leaves the rest to other variables. */
function valueFor(
  wanted: End,
  variable: Variable,
  draft: Draft,
  around: Surroundings<Row>,
): Rational | undefined {
  const current = draft.number(variable);
  const whole = roundedInside(wanted, Rational.ONE);
  const { rows } = around.about(variable);
  const passed = draft.trying(variable, whole, () => rows.filter(({ formula }) => !draft.meets(formula)));
  let nearest: End | undefined;
  let wall: End | undefined;
  for (const { formula } of passed) {
    const isOwn = formula.term.summands.length === 1;
    const summand =
      (isOwn || whole !== wanted.limit) && formula.term.summands.find((each) => each.variable === variable);
    const end = summand && endOf(formula, summand, formula.limit.minus(draft.total(formula.term)), draft);
    if (!end || end.side === wanted.side) continue;
    if (leaveRoom(wanted, end)) nearest = tighter(end, nearest);
    else if (isOwn) wall = tighter(end, wall);
  }
  if (!wall) return nearest ? roundBetween(wanted, nearest) : whole;
  const start: End = { side: wanted.side, isStrict: true, limit: current };
  return leaveRoom(start, wall) ? roundBetween(wall, start) : undefined;
}

function leaveRoom(a: End, b: End): boolean {
  const room = a.limit.compare(b.limit) * a.side;
  return room > 0 || (room === 0 && !a.isStrict && !b.isStrict);
}

function tighter(a: End, b: End | undefined): End {
  const gap = b ? b.limit.compare(a.limit) * a.side : 1;
  return b && (gap < 0 || (gap === 0 && b.isStrict)) ? b : a;
}

/** The multiple of `unit` that is nearest to the end, inside it. */
function roundedInside({ side, isStrict, limit }: End, unit: Rational): Rational {
  const units = limit.dividedBy(unit);
  const rounded = side === 1 ? units.floor() : units.ceiling();
  return (isStrict && units.isInteger ? rounded.minus(SIGN[side]) : rounded).times(unit);
}

const SIGN: Record<Side, Rational> = { 1: Rational.ONE, [-1]: Rational.MINUS_ONE };
const TEN = Rational.of(10);

/** The number with the fewest decimals between two ends that leave room, as near to the first as that allows. */
function roundBetween(near: End, far: End): Rational {
  if (near.limit.equals(far.limit)) return near.limit;
  for (let unit = Rational.ONE; ; unit = unit.dividedBy(TEN)) {
    const limit = roundedInside(near, unit);
    if (leaveRoom({ side: near.side, isStrict: false, limit }, far)) return limit;
  }
}
