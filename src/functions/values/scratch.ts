/** A rule with more steps than this gets new arrays for the rest. */
const MOST_KEPT = 32;

/**
 * Arrays for the steps of a calculation, used again from rule to rule. New ones would keep
 * the garbage collector walking through all cells of the records.
 */
export class Scratch {
  private readonly kept: Float64Array[] = [];
  private taken = 0;

  /** It holds anything at first, and is good until `release`. */
  take(length: number): Float64Array {
    if (length === 1 || this.taken === MOST_KEPT) return new Float64Array(length);
    const array = this.kept[this.taken];
    return (this.kept[this.taken++] = array?.length === length ? array : new Float64Array(length));
  }

  release(): void {
    this.taken = 0;
  }
}
