/** A moment is a count of seconds since 1970, in no time zone. NaN is none. */
import { Rational } from "../../common/rational";
import { isoDate } from "../../language/dates";
import { CannotEvaluate } from "../cannot-evaluate";
import { type Exact, toFloat } from "./exact";
import { fromFloats, type Numbers } from "./numbers";
import { itemAt } from "./recycling";

export const DAY = 86_400;

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

export const momentOf = (year: number, month: number, day: number, seconds = 0): number =>
  Date.parse(isoDate(year, month, day) ?? "") / 1000 + seconds;

export function datesAt(moments: Float64Array): Numbers {
  const days = moments.map((moment) => moment / DAY);
  const exact = (record: number) => {
    const moment = itemAt(moments, record);
    return Number.isNaN(moment) ? NaN : Rational.of(moment, DAY);
  };
  const hasTimes = moments.some((moment) => Math.abs(moment % DAY) > 0);
  return { ...fromFloats(days, hasTimes ? Infinity : 0, exact), isDate: true };
}

/** `2024-01-31`, with the time of day after it unless that is midnight. */
export function writeDate(days: Exact): string | null {
  const written = new Date(Math.round(toFloat(days) * DAY) * 1000).toJSON() as string | null;
  return written && written.replace(/(T00:00:00)?\.000Z/, "").replace("T", " ");
}

/** A text that starts as R reads a date when it is given no format, with any time of day after it. */
export function momentIn(text: string): number {
  const found = /^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?/.exec(text) ?? [];
  const part = (index: number) => Number(found[index] ?? 0);
  return momentOf(part(1), part(3), part(4), 3600 * part(5) + 60 * part(6) + part(7));
}

/** The signs of `strptime` that Rulewright knows, each with the text that it matches. */
const SIGNS: Record<string, string> = {
  Y: "\\d{1,4}",
  b: MONTHS.map((month) => `${month.slice(0, 3)}(?:${month.slice(3)})?`).join("|"),
  ...Object.fromEntries([..."ymdHMS"].map((sign) => [sign, "\\d\\d?"])),
};

function refuse(sign: string): never {
  throw new CannotEvaluate(`Rulewright does not run ${sign} in the format of a date.`);
}

const spelledOut = (format: string) => format.replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S");

/** Reads texts as `strptime` does, which passes over whatever follows the date. */
export function readerOf(format: string): (text: string) => number {
  const signs: string[] = [];
  const source = spelledOut(format).replace(/%(.)|\s+|\W/g, (part, written?: string) => {
    if (!written) return part.trim() ? `\\${part}` : "\\s*";
    const sign = written === "B" ? "b" : written;
    const group = signs.push(sign);
    // The backreference keeps a part from giving digits back, so that 2024 is never read as 202 and 4.
    return `\\s*(?=(${SIGNS[sign] ?? refuse(part)}))\\${group}(?:)`;
  });
  const pattern = new RegExp(`^${source}`, "i");
  return (text) => {
    const found = pattern.exec(text);
    const {
      Y,
      y,
      m,
      b,
      d,
      H = 0,
      M = 0,
      S = 0,
    } = Object.fromEntries(signs.map((sign, at) => [sign, found?.[at + 1]]));
    const year = Number(Y ?? Number(y) + (Number(y) < 69 ? 2000 : 1900));
    const month = b
      ? MONTHS.findIndex((each) => each.toLowerCase().startsWith(b.toLowerCase())) + 1
      : Number(m);
    return momentOf(year, month, Number(d), 3600 * Number(H) + 60 * Number(M) + Number(S));
  };
}

export function formatDate(days: Exact, format: string): string | null {
  const [Y = "", m, d, H = "00", M = "00", S = "00"] = writeDate(days)?.split(/[- :]/) ?? [];
  const B = MONTHS[Number(m) - 1];
  const parts: Record<string, string | undefined> = { Y, y: Y.slice(2), m, d, H, M, S, B, b: B?.slice(0, 3) };
  return B ? spelledOut(format).replace(/%(.)/g, (part, sign: string) => parts[sign] ?? refuse(part)) : null;
}
