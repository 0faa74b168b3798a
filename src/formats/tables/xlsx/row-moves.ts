/** Where the rows of a sheet come to stand, once some are removed and others added. */
import { occurrencesOf } from "../../../common/collections";
import type { SheetEdits } from "../sheet-edits";

/** A reference that ends here means "all the way down". */
const LAST_ROW = 1_048_576;

export class RowMoves {
  private readonly removed: Set<number>;
  private readonly above: Map<number, number>;
  /** For each row up to the one after the last edit, where it starts together with the new rows above it. */
  private readonly starts = [0, 1];

  constructor({ removed = [], added = [] }: SheetEdits) {
    const rowsOn = (wanted: string) =>
      occurrencesOf(added.filter(({ side }) => side === wanted).map(({ row }) => row));
    const below = rowsOn("below");
    this.removed = new Set(removed);
    this.above = rowsOn("above");
    const last = [...removed, ...added.map(({ row }) => row)].reduce((most, row) => Math.max(most, row), 0);
    for (let row = 1; row <= last; row++)
      this.starts.push(this.placeOf(row) + Number(!this.isRemoved(row)) + (below.get(row) ?? 0));
  }

  get isStill(): boolean {
    return this.starts.length === 2;
  }

  isRemoved(row: number): boolean {
    return this.removed.has(row);
  }

  /** For a removed row, that of what comes after it. */
  placeOf(row: number): number {
    return Math.min(LAST_ROW, this.startOf(row) + (this.above.get(row) ?? 0));
  }

  /** Undefined if nothing is left. Rows added below its last row join a range of several, unless it `isClosed`. */
  rangeOf(first: number, last: number, isClosed = first === last): [number, number] | undefined {
    const end = isClosed ? this.placeOf(last) - Number(this.isRemoved(last)) : this.startOf(last + 1) - 1;
    const range: [number, number] = [this.placeOf(first), last >= LAST_ROW ? last : Math.min(LAST_ROW, end)];
    return range[0] <= range[1] ? range : undefined;
  }

  private startOf(row: number): number {
    const known = Math.min(row, this.starts.length - 1);
    return (this.starts[known] ?? 0) + row - known;
  }
}
