/** Bound propagation, as in mixed-integer solvers (Savelsbergh, 1994): a row and the limits on its columns limit each column. */
import { Rational } from "../../common/rational";
import { type End, leaveRoom, otherSide, type Side } from "../../logic/inequality";
import type { Combination } from "./farkas";
import { Column, type Derivation, type Entry, type Limit, Row, type System } from "./system";

/** Rows that push each other, such as x > y + 1 and y > x, would go on for ever. */
const MOST_VISITS = 8;
const TOLERANCE = 1e-9;

type Part = Pick<Entry, "column" | "coefficient">;

/** The side on which a limit on a sum limits one of its columns. */
export const sideFor = ({ coefficient }: Part, side: Side): Side =>
  coefficient.sign > 0 ? side : otherSide(side);

/** The limit on a column that does most to keep its sum within a limit on this side. */
const inputFor = (part: Part, side: Side) => part.column.limit(otherSide(sideFor(part, side)));

/** What a sum comes to with each column at its input, leaving out those that have none. */
function activityOf(parts: readonly Part[], inputs: Derivation["inputs"]): Rational {
  let total = Rational.ZERO;
  parts.forEach(({ coefficient }, index) => {
    total = total.plus(coefficient.times(inputs[index]?.limit ?? Rational.ZERO));
  });
  return total;
}

/** If the sum is beyond the end wherever its columns are within their limits: the multiples of those limits. */
export function limitsAgainst(parts: readonly Part[], end: End): Combination | undefined {
  const { side } = end;
  let [activity, size, isStrict] = [0, 0, false];
  for (const part of parts) {
    const input = inputFor(part, side);
    if (!input) return undefined;
    const product = part.coefficient.approximation * input.limit.approximation;
    activity += product;
    size += Math.abs(product);
    isStrict ||= input.isStrict;
  }
  if ((end.limit.approximation - activity) * side > TOLERANCE * size) return undefined;
  const inputs = parts.map((part) => inputFor(part, side));
  if (leaveRoom(end, { side: otherSide(side), isStrict, limit: activityOf(parts, inputs) })) return undefined;
  return new Map(parts.map((part, index) => [inputs[index] as Limit, part.coefficient.abs()]));
}

export class Propagation {
  /** How many entries it has looked at. */
  work = 0;
  private rowsSeen = 0;
  private limitsSeen = 0;

  constructor(private readonly system: System) {}

  /** Goes breadth first from the new limits, so the conflict that it finds is a near one. */
  run(): Combination | undefined {
    const { rows, trail } = this.system;
    if (this.limitsSeen === trail.length && this.rowsSeen === rows.length) return undefined;
    const queue = new Set<Row>();
    const visits = new Map<Row, number>();
    const takeNews = (visited?: Row) => {
      for (let limit; (limit = trail[this.limitsSeen]); this.limitsSeen++) {
        const { of } = limit;
        if (of instanceof Row) queue.add(of);
        if (of instanceof Column) for (const { row } of of.entries) if (row !== visited) queue.add(row);
      }
      for (let row; (row = rows[this.rowsSeen]); this.rowsSeen++) queue.add(row);
    };
    takeNews();
    for (const row of queue) {
      queue.delete(row);
      const count = visits.get(row) ?? 0;
      if (count === MOST_VISITS) continue;
      visits.set(row, count + 1);
      const conflict = this.visit(row, row.upper) ?? this.visit(row, row.lower);
      if (conflict) return conflict;
      takeNews(row);
    }
    return undefined;
  }

  backtrack(length: number): void {
    this.limitsSeen = Math.min(this.limitsSeen, length);
  }

  /** Floats pick the columns that may gain a limit, and the limit itself is exact. */
  private visit(row: Row, limit: Limit | undefined): Combination | undefined {
    if (!limit) return undefined;
    const { side } = limit;
    const entries = this.system.entriesOf(row);
    this.work += entries.length;
    let slack = limit.limit.approximation;
    let size = Math.abs(slack);
    let strictCount = Number(limit.isStrict);
    let unlimited: Entry | undefined;
    for (const entry of entries) {
      const input = inputFor(entry, side);
      if (!input && unlimited) return undefined;
      if (!input) unlimited = entry;
      const product = input ? entry.coefficient.approximation * input.limit.approximation : 0;
      slack -= product;
      size += Math.abs(product);
      if (input?.isStrict) strictCount++;
    }
    const conflict = unlimited || slack * side > TOLERANCE * size ? undefined : limitsAgainst(entries, limit);
    if (conflict) return conflict.set(limit, Rational.ONE);
    let derivation: Derivation | undefined;
    let exactSlack = Rational.ZERO;
    for (const entry of unlimited ? [unlimited] : entries) {
      const { column, coefficient } = entry;
      const input = inputFor(entry, side);
      const ownSide = sideFor(entry, side);
      const isStrict = strictCount > Number(input?.isStrict ?? false);
      const known = column.limit(ownSide);
      if (known) {
        const guess = (input?.limit.approximation ?? 0) + slack / coefficient.approximation;
        const gain = (known.limit.approximation - guess) * ownSide;
        const noise = TOLERANCE * (size + 1);
        if (!(gain > noise || (gain >= -noise && isStrict && !known.isStrict))) continue;
      }
      if (!derivation) {
        derivation = { row: limit, inputs: entries.map((each) => inputFor(each, side)) };
        exactSlack = limit.limit.minus(activityOf(entries, derivation.inputs));
      }
      const derived = exactSlack.dividedBy(coefficient).plus(input?.limit ?? Rational.ZERO);
      const end = { side: ownSide, isStrict, limit: derived };
      // Where floats hid a conflict, it is left to the linear program. A column's limits always leave room.
      if (!input || leaveRoom(end, input)) this.system.tighten(column, end, derivation);
    }
    return undefined;
  }
}
