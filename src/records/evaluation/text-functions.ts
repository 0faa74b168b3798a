/** R's functions of one record's text, and those that turn text into numbers and dates. */
import { Rational } from "../../common/rational";
import { exactNumberIn, numeralIn } from "../cells";
import type { Call, RFunction } from "./call";
import { type Exact, toFloat, truncate } from "./exact";
import { exactly } from "./number-functions";
import { computed } from "./numbers";
import { matcherOf } from "./patterns/matcher";
import { itemAt } from "./recycling";
import { NA, singleTruth, truthOf, truths, YES } from "./truths";
import {
  asNumbers,
  asTexts,
  asTruths,
  isPlainText,
  lengthOf,
  singleText,
  texts,
  type Vector,
} from "./vectors";

function mapText(vector: Vector, map: (text: string, record: number) => string | null): Vector {
  const { values } = asTexts(vector);
  return texts(values.length, (record) => {
    const text = itemAt(values, record);
    return text === null ? null : map(text, record);
  });
}

function measureText(vector: Vector, measure: (text: string) => Exact): Vector {
  const { values } = asTexts(vector);
  return computed(values.length, (record) => {
    const text = itemAt(values, record);
    return text === null ? NaN : measure(text);
  });
}

function testTexts([a, b]: [Vector, Vector], test: (text: string, part: string) => boolean): Vector {
  const [left, right] = [asTexts(a).values, asTexts(b).values];
  return truths(lengthOf([a, b]), (record) => {
    const [text, part] = [itemAt(left, record), itemAt(right, record)];
    return text === null || part === null ? NA : truthOf(test(text, part));
  });
}

/** As in R, a missing text matches no pattern. */
function grepl(call: Call): Vector {
  const off = singleTruth(false);
  const [pattern, x, ignoreCase, perl, fixed] = call.take(["pattern", "x", "ignore.case", "perl", "fixed"], {
    "ignore.case": off,
    perl: off,
    fixed: off,
  });
  const source = (lengthOf([pattern]) === 1 ? asTexts(pattern).values[0] : null) ?? call.refuse();
  const isSet = (option: Vector) => asTruths(option).values[0] === YES;
  const matches = isSet(fixed)
    ? (text: string) => text.includes(source)
    : matcherOf(source, { isPerl: isSet(perl), ignoresCase: isSet(ignoreCase) });
  const { values } = asTexts(x);
  return truths(values.length, (record) => {
    const text = itemAt(values, record);
    return truthOf(text !== null && matches(text));
  });
}

function substring(call: Call): Vector {
  const [x, start, stop] = call.take(["x", "start", "stop"]);
  const [from, to] = [asNumbers(start), asNumbers(stop)];
  return mapText(x, (text, record) => {
    const [first, last] = [toFloat(from.exact(record)), toFloat(to.exact(record))];
    if (Number.isNaN(first + last)) return null;
    return [...text].slice(Math.max(0, first - 1), Math.max(0, last)).join("");
  });
}

function paste(parts: Vector[], separator: string): Vector {
  const columns = parts.map((part) => asTexts(part).values);
  return texts(lengthOf(parts), (record) =>
    columns.map((each) => itemAt(each, record) ?? "NA").join(separator),
  );
}

function toNumbers(call: Call): Vector {
  const [x] = call.take(["x"]);
  if (!isPlainText(x)) return asNumbers(x);
  return measureText(x, (text) => (numeralIn(text) && !text.includes(",") ? exactNumberIn(text) : NaN));
}

/** A date stays text, in the one form whose alphabetical order is that of time. */
function isoDate(text: string): string | null {
  const [, year, month = "", day = ""] = /^(\d{4})[-/](\d\d?)[-/](\d\d?)/.exec(text) ?? [];
  const written = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return year && new Date(written).toJSON()?.startsWith(written) ? written : null;
}

function toDates(call: Call): Vector {
  const [x, format] = call.take(["x", "format"], { format: singleText("%Y-%m-%d") });
  return asTexts(format).values[0] === "%Y-%m-%d" ? mapText(x, isoDate) : call.refuse();
}

export const TEXT_FUNCTIONS: Record<string, RFunction> = {
  nchar: (call) => measureText(...call.take(["x"]), (text) => Rational.of([...text].length)),
  toupper: (call) => mapText(...call.take(["x"]), (text) => text.toUpperCase()),
  tolower: (call) => mapText(...call.take(["x"]), (text) => text.toLowerCase()),
  trimws: (call) => mapText(...call.take(["x"]), (text) => text.trim()),
  substr: substring,
  startsWith: (call) => testTexts(call.take(["x", "prefix"]), (text, part) => text.startsWith(part)),
  endsWith: (call) => testTexts(call.take(["x", "suffix"]), (text, part) => text.endsWith(part)),
  grepl,
  paste: (call) => paste(call.takeAll(), " "),
  paste0: (call) => paste(call.takeAll(), ""),
  "as.character": (call) => asTexts(...call.take(["x"])),
  "as.numeric": toNumbers,
  "as.integer": (call) => exactly([toNumbers(call)], truncate),
  "as.Date": toDates,
};
