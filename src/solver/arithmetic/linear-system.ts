/** Can these inequalities hold together? glpk.js answers, and its answer is made exact. */
import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { FloatRow, Glpk } from "./glpk";
import { addUpToFalse } from "../proofs/proof";
import type { Row } from "./rows";
import { type Solution, solveExactly } from "./simplex";

const NOISE = 1e-9;

const FINEST = 100_000n;
const GRID = Rational.of(1000);

/**
 * The unknowns of the program are the changes to `values`, so variables that need not move stay where they are.
 * Long fractions are rounded first, or each solution would be longer than the one that it started from.
 */
export function solveSystem<Item extends Row>(
  rows: readonly Item[],
  values: Values,
  glpk: Glpk,
): Solution<Item> {
  const rounded = new Map<Variable, Rational>();
  for (const variable of rows.flatMap(({ formula }) => formula.term.variables)) {
    const value = values.number(variable);
    if (value.denominator > FINEST) rounded.set(variable, value.times(GRID).ceiling().dividedBy(GRID));
  }
  const solution = solveFrom(rows, new Values(rounded, values), glpk);
  return "moves" in solution ? { moves: new Map([...rounded, ...solution.moves]) } : solution;
}

function solveFrom<Item extends Row>(rows: readonly Item[], values: Values, glpk: Glpk): Solution<Item> {
  const columns = new Map<Variable, number>();
  const scales = rows.map(({ formula }) =>
    formula.term.summands.reduce(
      (most, { coefficient }) => Math.max(most, Math.abs(coefficient.approximation)),
      1,
    ),
  );
  const floatRows = rows.map(({ formula: { term, side, isStrict, limit } }, index): FloatRow => {
    const scale = side / (scales[index] ?? 1);
    return {
      columns: term.variables.map((variable) => ensure(columns, variable, () => columns.size)),
      coefficients: term.summands.map(({ coefficient }) => coefficient.approximation * scale),
      room: limit.minus(values.total(term)).approximation * scale,
      isStrict,
    };
  });
  const guess = glpk.guess(floatRows, columns.size);
  const solution =
    guess &&
    ("point" in guess
      ? exactMoves(rows, values, zipAboveNoise([...columns.keys()], guess.point))
      : exactWeights(rows, values, guess.weights, scales));
  return solution ?? solveExactly(rows, values);
}

const zipAboveNoise = <Key>(keys: readonly Key[], numbers: number[]): [Key, number][] =>
  keys.flatMap((key, index) => {
    const number = numbers[index] ?? 0;
    return Math.abs(number) > NOISE && Number.isFinite(number) ? [[key, number]] : [];
  });

function exactMoves<Item extends Row>(
  rows: readonly Item[],
  values: Values,
  changes: [Variable, number][],
): Solution<Item> | undefined {
  const moves = new Map(
    changes.map(([variable, change]) => [variable, values.number(variable).plus(fractionNear(change))]),
  );
  const moved = new Values(moves, values);
  if (rows.every(({ formula }) => moved.meets(formula))) return { moves };
  const repaired = solveExactly(rows, values, new Set(moves.keys()));
  return "moves" in repaired ? repaired : undefined;
}

function exactWeights<Item extends Row>(
  rows: readonly Item[],
  values: Values,
  duals: number[],
  scales: number[],
): Solution<Item> | undefined {
  const largest = duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
  const scaledRows = rows.map((row, index) => ({ row, scale: Rational.of(scales[index] ?? 1) }));
  const used = zipAboveNoise(
    scaledRows,
    duals.map((dual) => dual / largest),
  );
  const weights = new Map(used.map(([{ row, scale }, dual]) => [row, fractionNear(dual).dividedBy(scale)]));
  const support = [...weights.keys()];
  if (
    addUpToFalse(
      support.map(({ formula }) => formula),
      [...weights.values()],
    )
  )
    return { weights };
  const repaired = solveExactly(support, values);
  return "weights" in repaired ? repaired : undefined;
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
