/**
 * Arrays for the steps of a calculation, used again from rule to rule. New ones would keep
 * the garbage collector walking through all cells of the records.
 */

/** A rule with more steps than this gets new arrays for the rest. */
const MOST_KEPT = 32;

const kept: Float64Array[] = [];
let taken = 0;

/** It holds anything at first, and is good until `releaseScratch`. */
export function scratch(length: number): Float64Array {
  if (length === 1 || taken === MOST_KEPT) return new Float64Array(length);
  const array = kept[taken];
  return (kept[taken++] = array?.length === length ? array : new Float64Array(length));
}

export function releaseScratch(): void {
  taken = 0;
}
