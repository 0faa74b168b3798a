/** The linear programs, on glpk.js. Its answers are floats, so they are guesses until checked exactly. */
import createGlpk, { type GLPK, type LP } from "glpk.js/node";

/** Σ coefficient × column <= room, or < where it is strict. Columns count from 0 and may be of any sign. */
export interface FloatRow {
  columns: number[];
  coefficients: number[];
  room: number;
  isStrict: boolean;
}

/** A value for each column, or a multiple of each row so that they add up to a contradiction. */
export type Guess = { point: number[] } | { weights: number[] };

const LARGEST = 1e13;
const SMALLEST = 1e-7;
const SECONDS = 2;

const isTame = (value: number) => value === 0 || (Math.abs(value) < LARGEST && Math.abs(value) > SMALLEST);

export class Glpk {
  /** How many linear programs it was given, and their rows in all. */
  programs = 0;
  rows = 0;

  private constructor(private readonly glpk: GLPK) {}

  static async load(): Promise<Glpk> {
    return new Glpk(await createGlpk());
  }

  /**
   * Strictness without an epsilon: maximise t subject to a·x − room·λ + t <= 0 for strict rows, the same
   * without t for the others, t <= λ and t <= 1. At t = 1 the point is x/λ. At t = 0 the duals are the weights.
   * Undefined where the numbers are past what floats can tell apart.
   */
  guess(rows: readonly FloatRow[], columnCount: number): Guess | undefined {
    this.programs++;
    this.rows += rows.length;
    if (!rows.every(({ room, coefficients }) => isTame(room) && coefficients.every(isTame))) return undefined;
    const { GLP_UP, GLP_FR, GLP_DB, GLP_MAX, GLP_OPT, GLP_MSG_OFF } = this.glpk;
    const atMostZero = { type: GLP_UP, lb: 0, ub: 0 };
    const t = { name: "t", coef: 1 };
    const columns = Array.from({ length: columnCount }, (_, column) => `x${column}`);
    const subjectTo = rows.map((row, index) => {
      const vars = row.columns.map((column, at) => ({
        name: columns[column] ?? "",
        coef: row.coefficients[at] ?? 0,
      }));
      if (row.room !== 0) vars.push({ name: "l", coef: -row.room });
      if (row.isStrict) vars.push(t);
      return { name: `r${index}`, vars, bnds: atMostZero };
    });
    const free = { type: GLP_FR, lb: -Number.MAX_VALUE, ub: Number.MAX_VALUE };
    const program: LP = {
      name: "p",
      objective: { direction: GLP_MAX, name: "z", vars: [t] },
      subjectTo: [...subjectTo, { name: "scale", vars: [t, { name: "l", coef: -1 }], bnds: atMostZero }],
      bounds: [...columns.map((name) => ({ name, ...free })), { name: "t", type: GLP_DB, lb: 0, ub: 1 }],
    };
    // Presolve has tolerances of its own, and hides the duals of a program that it settles.
    const { status, z, vars, dual } = this.glpk.solve(program, {
      presol: false,
      msglev: GLP_MSG_OFF,
      tmlim: SECONDS,
    }).result;
    if (status !== GLP_OPT) return undefined;
    if (z > 0.5) return { point: columns.map((name) => (vars[name] ?? 0) / (vars.l ?? 1)) };
    return { weights: subjectTo.map(({ name }) => dual?.[name] ?? 0) };
  }
}
