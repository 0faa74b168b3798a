/**
 * Presolve by singleton columns and rows (Andersen and Andersen, 1995), with the postsolve of points and of duals.
 * Totals of totals fold up this way, and handing a program to glpk.js takes longer than solving it.
 */
import { type FloatRow, type Guess, type Interval, isTameProgram } from "./glpk";

interface Entry {
  line: Line;
  across: Line;
  coefficient: number;
}

/** A row or a column. */
class Line implements Interval {
  lower = -Infinity;
  upper = Infinity;
  readonly entries: Entry[] = [];
  /** How many of its entries are in lines that were not removed. */
  count = 0;
  isRemoved = false;
  /** In the postsolve: a column's value and a row's total, or a row's weight and the multiple of a column that it leaves. */
  value = 0;

  constructor(
    { lower, upper }: Interval,
    readonly isColumn: boolean,
  ) {
    this.lower = lower;
    this.upper = upper;
  }
}

/** An entry of a line that was removed, and the ends that the line across it had before. */
interface Step {
  entry: Entry;
  lowerBefore: number;
  upperBefore: number;
}

const NOISE = 1e-11;

const holdsZero = ({ lower, upper }: Interval) => lower <= 0 && upper >= 0;
const clamp = (value: number, lower: number, upper: number) => Math.min(Math.max(value, lower), upper);

/** As `Glpk.guess`, which `solve` stands for. Each column's interval holds 0, also in the smaller program. */
export function guessWithPresolve(
  givenRows: readonly FloatRow[],
  givenColumns: readonly Interval[],
  solve: (rows: FloatRow[], columns: Interval[]) => Guess | undefined,
): Guess | undefined {
  if (!isTameProgram(givenRows, givenColumns)) return undefined;
  const columns = givenColumns.map((given) => new Line(given, true));
  const rows = givenRows.map((given) => {
    const row = new Line(given, false);
    given.columns.forEach((place, at) => {
      const [column, coefficient] = [columns[place] as Line, given.coefficients[at] ?? 0];
      row.count = row.entries.push({ line: row, across: column, coefficient });
      column.count = column.entries.push({ line: column, across: row, coefficient });
    });
    return row;
  });
  const steps = reduce(rows, columns).reverse();
  const [rowsLeft, columnsLeft] = [rows.filter(isLeft), columns.filter(isLeft)];
  const places = new Map(columnsLeft.map((column, place) => [column, place]));
  const smaller = rowsLeft.map(({ lower, upper, entries }): FloatRow => {
    const left = entries.filter(({ across }) => isLeft(across));
    return {
      lower,
      upper,
      columns: left.map(({ across }) => places.get(across) ?? 0),
      coefficients: left.map(({ coefficient }) => coefficient),
    };
  });
  const guess = rowsLeft.every(holdsZero) ? { point: [] } : solve(smaller, columnsLeft);
  if (!guess) return undefined;
  if ("point" in guess) {
    columnsLeft.forEach((column, place) => set(column, guess.point[place] ?? 0, 1));
    for (const step of steps) if (step.entry.line.isColumn) restoreColumn(step);
    const point = columns.map(({ value }) => value);
    return point.every(Number.isFinite) ? { point } : undefined;
  }
  rowsLeft.forEach((row, place) => set(row, guess.weights[place] ?? 0, -1));
  const noise = NOISE * guess.weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  for (const step of steps) if (!step.entry.line.isColumn) restoreRow(step, noise);
  const weights = rows.map(({ value }) => value);
  return weights.every(Number.isFinite) ? { weights } : undefined;
}

const isLeft = ({ isRemoved }: Line) => !isRemoved;

/** A column in one row widens that row's interval, and a row on one column narrows that column's. */
function reduce(rows: Line[], columns: Line[]): Step[] {
  const steps: Step[] = [];
  const queue = [...columns, ...rows];
  for (const line of queue) {
    const { isColumn, lower, upper } = line;
    const isFreeRow = !isColumn && lower === -Infinity && upper === Infinity;
    if (line.isRemoved || (line.count > 1 && !isFreeRow) || !holdsZero(line)) continue;
    line.isRemoved = true;
    for (const entry of line.entries) {
      const { across, coefficient } = entry;
      if (across.isRemoved) continue;
      across.count--;
      queue.push(across);
      steps.push({ entry, lowerBefore: across.lower, upperBefore: across.upper });
      const factor = isColumn ? coefficient : 1 / coefficient;
      const least = Math.min(lower * factor, upper * factor);
      const most = Math.max(lower * factor, upper * factor);
      across.lower = isColumn ? across.lower - most : Math.max(across.lower, least);
      across.upper = isColumn ? across.upper - least : Math.min(across.upper, most);
    }
  }
  return steps;
}

function set(line: Line, value: number, sign: number): void {
  if (value === 0) return;
  line.value = value;
  for (const { across, coefficient } of line.entries) across.value += sign * value * coefficient;
}

/** It moves only as far as its row needs. */
function restoreColumn({ entry: { line, across, coefficient }, lowerBefore, upperBefore }: Step): void {
  const gap = clamp(across.value, lowerBefore, upperBefore) - across.value;
  set(line, clamp(gap / coefficient, line.lower, line.upper), 1);
}

/** Where the certificate leans on an end that this row gave its column, the row takes that weight. */
function restoreRow(
  { entry: { line, across, coefficient }, lowerBefore, upperBefore }: Step,
  noise: number,
): void {
  const isFromRow = across.value > 0 ? across.upper !== upperBefore : across.lower !== lowerBefore;
  if (isFromRow && Math.abs(across.value) > noise) set(line, across.value / coefficient, -1);
  across.lower = lowerBefore;
  across.upper = upperBefore;
}
