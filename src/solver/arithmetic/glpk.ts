/** The linear programs, on glpk.js. Its answers are floats, so they are guesses until checked exactly. */
import createGlpk, { type GLPK, type LP } from "glpk.js/node";

/** From `lower` to `upper`, which may be infinite. */
export interface Interval {
  lower: number;
  upper: number;
}

/** Σ coefficient × column lies in the interval. Columns count from 0. */
export interface FloatRow extends Interval {
  columns: number[];
  coefficients: number[];
}

/** A value for each column, or a multiple of each row so that they can't hold. A positive one is of its upper end. */
export type Guess = { point: number[] } | { weights: number[] };

const LARGEST = 1e13;
const SMALLEST = 1e-7;
const SECONDS = 2;
/** GLPK takes a gain under 1e-7 for none, and scales down an objective above this. */
const EMPHASIS = 1000;

const isTame = (value: number) => Math.abs(value) < LARGEST && Math.abs(value) > SMALLEST;
const isTameEnd = (end: number) => Math.abs(end) === Infinity || Math.abs(end) < LARGEST;
const hasTameEnds = ({ lower, upper }: Interval) => isTameEnd(lower) && isTameEnd(upper) && lower <= upper;

/** Whether floats can tell its numbers apart. */
export const isTameProgram = (rows: readonly FloatRow[], columns: readonly Interval[]): boolean =>
  columns.every(hasTameEnds) && rows.every((row) => hasTameEnds(row) && row.coefficients.every(isTame));

const violationOf = ({ lower, upper }: Interval) => Math.max(lower, 0) + Math.min(upper, 0);

export class Glpk {
  /** How many linear programs it was given, and their rows in all. */
  programs = 0;
  rows = 0;

  private constructor(private readonly glpk: GLPK) {}

  static async load(): Promise<Glpk> {
    return new Glpk(await createGlpk());
  }

  /**
   * Each column's interval holds 0. The program is a homotopy from there: each row that 0 violates is shifted
   * until it holds, and moves back as s grows. If s can't go all the way, the duals are the weights.
   * Undefined where the numbers are past what floats can tell apart.
   */
  guess(rows: readonly FloatRow[], columns: readonly Interval[]): Guess | undefined {
    this.programs++;
    this.rows += rows.length;
    if (!isTameProgram(rows, columns)) return undefined;
    const { GLP_MAX, GLP_OPT, GLP_MSG_OFF } = this.glpk;
    const largest = rows.reduce((most, row) => Math.max(most, Math.abs(violationOf(row))), SMALLEST);
    const halves = columns.map(halvesOf);
    const subjectTo = rows.map((row, index) => {
      const vars: LP["objective"]["vars"] = [];
      row.columns.forEach((column, at) => {
        for (const { name, sign } of halves[column] ?? [])
          vars.push({ name, coef: sign * (row.coefficients[at] ?? 0) });
      });
      const violation = violationOf(row);
      if (violation !== 0) vars.push({ name: "s", coef: -violation / largest });
      return { name: `r${index}`, vars, bnds: this.bounds(row.lower - violation, row.upper - violation) };
    });
    const program: LP = {
      name: "p",
      objective: { direction: GLP_MAX, name: "z", vars: [{ name: "s", coef: EMPHASIS }] },
      subjectTo,
      bounds: [{ name: "s", lower: 0, upper: largest }, ...halves.flat()].map(({ name, lower, upper }) => ({
        name,
        ...this.bounds(lower, upper),
      })),
    };
    // Presolve has tolerances of its own, and hides the duals of a program that it settles.
    const options = { presol: false, msglev: GLP_MSG_OFF, tmlim: SECONDS };
    const { status, vars, dual } = this.glpk.solve(program, options).result;
    if (status !== GLP_OPT) return undefined;
    if ((vars.s ?? 0) < largest * (1 - 1e-11))
      return { weights: subjectTo.map(({ name }) => dual?.[name] ?? 0) };
    return {
      point: halves.map((both) => both.reduce((sum, { name, sign }) => sum + sign * (vars[name] ?? 0), 0)),
    };
  }

  private bounds(lower: number, upper: number) {
    const { GLP_FR, GLP_UP, GLP_LO, GLP_FX, GLP_DB } = this.glpk;
    const [lb, ub] = [Math.max(lower, -Number.MAX_VALUE), Math.min(upper, Number.MAX_VALUE)];
    if (lower === -Infinity) return { type: upper === Infinity ? GLP_FR : GLP_UP, lb, ub };
    return { type: upper === Infinity ? GLP_LO : lower === upper ? GLP_FX : GLP_DB, lb, ub };
  }
}

/** The simplex method starts each column at its lower end. As a rise and a fall it starts at 0, and stays unless it must move. */
function halvesOf({ lower, upper }: Interval, index: number) {
  if (lower === -Infinity && upper === Infinity) return [{ name: `x${index}`, sign: 1, lower, upper }];
  const rise = { name: `u${index}`, sign: 1, lower: 0, upper };
  const fall = { name: `d${index}`, sign: -1, lower: 0, upper: -lower };
  return [rise, fall].filter((half) => half.upper > 0);
}
