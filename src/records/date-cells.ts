/** The dates in a column, however they are written. Whether the day or the month comes first is shown or said, never guessed. */
import { ensure, present } from "../common/collections";
import { DAY, momentIn, momentOf } from "../functions/values/calendar";
import type { Column } from "./column";

export type DateOrder = "day-first" | "month-first";

/** The moment that a cell stands for in either order, or NaN. */
type Moments = Record<DateOrder, number>;

const TIME = String.raw`(?:,?[ T](\d\d?):(\d\d)(?::(\d\d))?\s*([ap]m)?)?$`;
const NUMERIC = new RegExp(String.raw`^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})${TIME}`, "i");
const DAY_THEN_NAME = new RegExp(
  String.raw`^(\d\d?)(?:st|nd|rd|th)?[-/. ]*(\p{L}{3,})[-/., ]*(\d{4})${TIME}`,
  "iu",
);
const NAME_THEN_DAY = new RegExp(
  String.raw`^(\p{L}{3,})[-. ]*(\d\d?)(?:st|nd|rd|th)?[-, ]+(\d{4})${TIME}`,
  "iu",
);

/** The languages in which a yes or no is read too. */
const LANGUAGES = ["en", "nl", "de", "fr", "it", "es"];

let monthNames: string[][] | undefined;

/** From 1 to 12 for the name of a month, or its start. Otherwise NaN. */
function monthNamed(word: string): number {
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    LANGUAGES.flatMap((language) =>
      (["long", "short"] as const).map((length) =>
        new Date(2000, month, 15).toLocaleString(language, { month: length }).toLowerCase(),
      ),
    ),
  );
  const months = monthNames.flatMap((names, index) =>
    names.some((name) => name.startsWith(word.toLowerCase())) ? index + 1 : [],
  );
  return months.length === 1 ? Number(months) : NaN;
}

function secondsIn(found: RegExpExecArray): number {
  const [hours = 0, minutes = 0, seconds = 0, half] = found.slice(-4);
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return 3600 * hour + 60 * Number(minutes) + Number(seconds);
}

const either = (moment: number): Moments => ({ "day-first": moment, "month-first": moment });

function momentsIn(text: string): Moments {
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const at = (month?: string, day?: string) =>
      momentOf(Number(numeric[4]), Number(month), Number(day), secondsIn(numeric));
    const [, first, sign, second] = numeric;
    // No country puts the month first between points.
    return sign === "."
      ? either(at(second, first))
      : { "day-first": at(second, first), "month-first": at(first, second) };
  }
  const named = DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text);
  if (!named) return either(momentIn(text.replace(/^(\d{4})\.?(\d\d)\.?(\d\d)$/, "$1-$2-$3")));
  const [, first = "", second = "", year] = named;
  const [day, month] = /\d/.test(first) ? [first, second] : [second, first];
  return either(momentOf(Number(year), monthNamed(month), Number(day), secondsIn(named)));
}

/** A spreadsheet counts days from the end of 1899. Lower numbers are more likely years, and higher ones amounts. */
const SERIAL = { least: 2200, most: 80_000, of1970: 25_569 };

const SAMPLE = 50;

export class DateCells {
  /** Absent until something shows it. */
  order?: DateOrder;
  private read?: Float64Array;
  private areTimed?: boolean;
  private areMostDates?: boolean;
  private doubt?: string | null;
  /** Dates repeat, and reading one is slow. */
  private readonly known = new Map<string, Moments>();

  constructor(private readonly column: Column) {}

  /** Seconds since 1970, or NaN. Good only where there is no `ambiguity`. */
  get moments(): Float64Array {
    return (this.read ??= this.column.floats.map((_, record) => this.at(record)[this.order ?? "day-first"]));
  }

  get haveTimes(): boolean {
    return (this.areTimed ??= this.moments.some((moment) => Math.abs(moment % DAY) > 0));
  }

  /** Whether most cells are dates, as far as the first few tell. */
  get areMost(): boolean {
    if (this.areMostDates !== undefined) return this.areMostDates;
    let [filled, dates] = [0, 0];
    for (let record = 0; record < this.column.floats.length && filled < SAMPLE; record++) {
      if (this.column.text(record) === null) continue;
      filled++;
      if (!Object.values(this.at(record)).every(Number.isNaN)) dates++;
    }
    return (this.areMostDates = 2 * dates > filled);
  }

  /** A cell whose date hangs on an order that is not known. */
  get ambiguity(): string | null {
    if (this.doubt !== undefined) return this.doubt;
    const hangsOnOrder = (_: number, record: number) => new Set(Object.values(this.at(record))).size > 1;
    return (this.doubt = this.order ? null : this.column.text(this.column.floats.findIndex(hangsOnOrder)));
  }

  /** The first record whose date is a spreadsheet's serial number, or -1. */
  get firstSerial(): number {
    return this.column.floats.findIndex(isSerial);
  }

  /** The orders in which alone some cell is a date. */
  ordersShown(): DateOrder[] {
    if (this.column.words === 0 || !this.areMost) return [];
    const shows = (order: DateOrder, other: DateOrder) =>
      this.column.floats.some(
        (_, record) => !Number.isNaN(this.at(record)[order]) && Number.isNaN(this.at(record)[other]),
      );
    return present([
      shows("day-first", "month-first") && "day-first",
      shows("month-first", "day-first") && "month-first",
    ]);
  }

  private at(record: number): Moments {
    const float = this.column.floats[record] ?? NaN;
    if (isSerial(float)) return either(Math.round((float - SERIAL.of1970) * DAY));
    const text = this.column.text(record) ?? "";
    return ensure(this.known, text, () => momentsIn(text));
  }
}

const isSerial = (float: number) => float >= SERIAL.least && float <= SERIAL.most;

/** A column's own dates tell their order. Where they leave doubt, the file's other columns do, if they agree. */
export function settleDateOrders(columns: Column[], chosen: DateOrder | undefined): void {
  const shown = columns.map(({ dates }) => (chosen ? [chosen] : dates.ordersShown()));
  const inFile = [...new Set(shown.flat())];
  columns.forEach(({ dates }, index) => {
    const [order, other] = shown[index]?.length ? shown[index] : inFile;
    dates.order = other ? undefined : order;
  });
}
