import type { Rows } from "../formats/tables/table";
import { Rational } from "../common/rational";
import type { Exact } from "../functions/values/exact";
import {
  type DecimalMark,
  exactNumberIn,
  hasLooseAccent,
  infinityIn,
  isCode,
  isMissing,
  mayBeThousands,
  numeralIn,
  plainNumeralIn,
  type ThousandsMark,
  ungrouper,
  withPlainMinus,
} from "./cells";
import { DateCells } from "./date-cells";

const DIGITS_IN_A_GROUP = 3;

/** One column of the records. Its cells stay text, with a float beside each that is a number. */
export class Column {
  /** NaN for a cell that is no number. */
  readonly floats: Float64Array;
  /** The most decimals that any of its numbers has. */
  places = 0;
  /** The greatest size of any. */
  largest = 0;
  missing = 0;
  /** How many cells are neither numbers nor missing. */
  words = 0;
  hasCodes = false;
  /** Whether some text has an accent as a character of its own. */
  hasLooseAccents = false;
  /** How many numbers have each mark, and how many of those can't be a mark between thousands. */
  readonly marks = { ".": { all: 0, sure: 0 }, ",": { all: 0, sure: 0 } };
  readonly dates = new DateCells(this);

  private constructor(
    readonly name: string,
    readonly index: number,
    private readonly rows: Rows,
    private readonly ungrouped?: (cell: string) => string,
  ) {
    this.floats = new Float64Array(rows.length);
  }

  /** Their decimal marks are still to be settled. */
  static readAll(names: string[], rows: Rows, thousandsMark?: ThousandsMark): Column[] {
    const ungrouped = thousandsMark && ungrouper(thousandsMark);
    const columns = names.map((name, index) => new Column(name, index, rows, ungrouped));
    // Row by row, as the cells lie in memory.
    rows.forEach((cells, record) => {
      for (const column of columns) column.read(record, cells[column.index] ?? "");
    });
    return columns;
  }

  cell(record: number): string {
    return this.rows[record]?.[this.index] ?? "";
  }

  /** Null where it is missing. */
  text(record: number): string | null {
    const cell = this.cell(record);
    return isMissing(cell) ? null : cell.trim();
  }

  number(record: number): Exact {
    const float = this.floats[record] ?? NaN;
    if (!Number.isFinite(float)) return float;
    return this.places === 0 && Number.isSafeInteger(float)
      ? Rational.of(float)
      : exactNumberIn(this.digitsIn(this.cell(record)));
  }

  /** As `text`, but a number has a decimal point and no other mark, whatever the file has. */
  numberAsText(record: number): string | null {
    const cell = this.cell(record);
    if (Number.isNaN(this.floats[record])) return this.text(record);
    return (this.ungrouped?.(cell) ?? cell).trim().replace(",", ".");
  }

  /** Numbers with the other mark are no numbers. */
  settleOn(mark: DecimalMark): void {
    const other = mark === "." ? "," : ".";
    if (this.marks[other].all === 0) return;
    this.words += this.marks[other].all;
    for (const record of this.floats.keys())
      if (this.digitsIn(this.cell(record)).includes(other)) this.floats[record] = NaN;
  }

  private digitsIn(cell: string): string {
    const signed = withPlainMinus(cell);
    return this.ungrouped?.(signed) ?? signed;
  }

  private read(record: number, written: string): void {
    let cell = this.ungrouped?.(written) ?? written;
    let numeral = plainNumeralIn(cell);
    const isBlank = !numeral && isMissing(cell);
    if (!numeral && !isBlank) numeral = numeralIn((cell = this.digitsIn(written)));
    const float = numeral?.value ?? (isBlank ? NaN : (infinityIn(cell) ?? NaN));
    this.floats[record] = float;
    if (!numeral) {
      if (isBlank) this.missing++;
      else if (Number.isNaN(float)) this.words++;
      this.hasLooseAccents ||= hasLooseAccent(cell);
      return;
    }
    this.largest = Math.max(this.largest, Math.abs(float));
    if (numeral.places > this.places) this.places = numeral.places;
    if (numeral.mark) {
      const tally = numeral.mark === "." ? this.marks["."] : this.marks[","];
      tally.all++;
      if (numeral.places !== DIGITS_IN_A_GROUP || !mayBeThousands(cell)) tally.sure++;
    } else {
      this.hasCodes ||= isCode(cell);
    }
  }
}
