import type { Rows } from "../formats/tables/table";
import { Rational } from "../common/rational";
import {
  type DecimalMark,
  exactNumberIn,
  hasLooseAccent,
  isCode,
  isMissing,
  mayBeThousands,
  numeralIn,
  plainNumeralIn,
  type ThousandsMark,
  ungrouper,
} from "./cells";

const DIGITS_IN_A_GROUP = 3;

/** One column of the records. Its cells stay text, with a float beside each that is a number. */
export class Column {
  /** NaN for a cell that is no number. */
  readonly floats: Float64Array;
  /** The most decimals that any of its numbers has. */
  places = 0;
  missing = 0;
  /** How many cells are neither numbers nor missing. */
  words = 0;
  hasCodes = false;
  /** Whether some text has an accent as a character of its own. */
  hasLooseAccents = false;
  /** How many numbers have each mark, and how many of those can't be a mark between thousands. */
  readonly marks = { ".": { all: 0, sure: 0 }, ",": { all: 0, sure: 0 } };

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
      for (const column of columns) {
        const cell = cells[column.index] ?? "";
        column.read(record, ungrouped ? ungrouped(cell) : cell);
      }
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

  number(record: number): Rational | undefined {
    const float = this.floats[record] ?? NaN;
    if (Number.isNaN(float)) return undefined;
    return this.places === 0 && Number.isSafeInteger(float)
      ? Rational.of(float)
      : exactNumberIn(this.digits(record));
  }

  /** As `text`, but a number has a decimal point and no other mark, whatever the file has. */
  numberAsText(record: number): string | null {
    return Number.isNaN(this.floats[record])
      ? this.text(record)
      : this.digits(record).trim().replace(",", ".");
  }

  /** Numbers with the other mark are no numbers. */
  settleOn(mark: DecimalMark): void {
    const other = mark === "." ? "," : ".";
    if (this.marks[other].all === 0) return;
    this.words += this.marks[other].all;
    for (const record of this.floats.keys())
      if (this.digits(record).includes(other)) this.floats[record] = NaN;
  }

  private digits(record: number): string {
    return this.ungrouped?.(this.cell(record)) ?? this.cell(record);
  }

  private read(record: number, cell: string): void {
    const numeral = plainNumeralIn(cell) ?? (cell === "NA" || cell === "" ? undefined : numeralIn(cell));
    this.floats[record] = numeral ? numeral.value : NaN;
    if (!numeral) {
      if (isMissing(cell)) this.missing++;
      else this.words++;
      this.hasLooseAccents ||= hasLooseAccent(cell);
      return;
    }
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
