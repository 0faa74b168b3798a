import type { Relation } from "../language/tree";
import { type Linear, linearOfTerm, type Term } from "./linear";
import type { Rational } from "../common/rational";

/** 1 is above, and -1 below. */
export type Side = 1 | -1;

/** One end of the values that something may take: at most `limit` with side 1, and at least `limit` with side -1. */
export interface End {
  readonly side: Side;
  readonly isStrict: boolean;
  readonly limit: Rational;
}

export interface Inequality extends End {
  readonly term: Term;
}

export const otherSide = (side: Side): Side => (side === 1 ? -1 : 1);

export function relationOf({ side, isStrict }: Pick<End, "side" | "isStrict">): Relation {
  if (side === 1) return isStrict ? "<" : "<=";
  return isStrict ? ">" : ">=";
}

/** Its term minus its limit. */
export const gapOf = ({ term, limit }: Pick<Inequality, "term" | "limit">): Linear => ({
  ...linearOfTerm(term),
  constant: limit.negated(),
});

/** Whether it holds for a value that is below (-1), at (0) or above (1) its limit. */
export const allows = ({ side, isStrict }: End, position: number): boolean =>
  position === 0 ? !isStrict : position !== side;

/** Whether any value lies within two ends on opposite sides. */
export function leaveRoom(a: End, b: End): boolean {
  const room = a.limit.compare(b.limit) * a.side;
  return room > 0 || (room === 0 && !a.isStrict && !b.isStrict);
}

/** Whether `a` rules out all that `b` does, of two ends on one side. */
export function isAsTight(a: End, b: End): boolean {
  const gap = b.limit.compare(a.limit) * a.side;
  return gap > 0 || (gap === 0 && (a.isStrict || !b.isStrict));
}

/** Whether two inequalities are on one term, and leave it no value. */
export const areOpposed = (a: Inequality, b: Inequality): boolean =>
  a.term === b.term && a.side !== b.side && !leaveRoom(a, b);
