/** R's functions of one record's text, and those that turn text into numbers and dates. */
import { quote } from "../../common/words";
import { Rational } from "../../logic/rational";
import { exactNumberIn, numeralIn } from "../cells";
import type { Call, RFunction } from "./call";
import { type Exact, toFloat, truncate } from "./exact";
import { exactly } from "./number-functions";
import { computed } from "./numbers";
import {
  asNumbers,
  asTexts,
  asTruths,
  CannotEvaluate,
  itemAt,
  lengthOf,
  NA,
  singleText,
  singleTruth,
  texts,
  truthOf,
  truths,
  type Vector,
  YES,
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
  return truths(lengthOf(a, b), (record) => {
    const [text, part] = [itemAt(left, record), itemAt(right, record)];
    return text === null || part === null ? NA : truthOf(test(text, part));
  });
}

const CLASSES: Record<string, string> = {
  alpha: String.raw`\p{L}`,
  digit: "0-9",
  alnum: String.raw`\p{L}0-9`,
  upper: String.raw`\p{Lu}`,
  lower: String.raw`\p{Ll}`,
  space: String.raw`\s`,
  blank: String.raw` \t`,
  punct: String.raw`\p{P}\p{S}`,
  xdigit: "0-9A-Fa-f",
};

const codeOf = (sign: string) => `\\u{${sign.codePointAt(0)?.toString(16)}}`;

/** R lets any sign be escaped and names classes as POSIX does. What JavaScript would read otherwise is refused. */
function patternOf(source: string, ignoresCase: boolean): RegExp {
  const translated = source.replace(
    /\\([<>])|\\([^\p{L}\d])|\[:(\w+):\]/gu,
    (whole, edge?: string, sign?: string, name = "") =>
      edge ? String.raw`\b` : sign ? codeOf(sign) : Object.hasOwn(CLASSES, name) ? `${CLASSES[name]}` : whole,
  );
  try {
    return new RegExp(translated, ignoresCase ? "isu" : "su");
  } catch {
    throw new CannotEvaluate(`The pattern ${quote(source)} can't be read.`);
  }
}

/** As in R, a missing text matches no pattern. */
function grepl(call: Call): Vector {
  const off = singleTruth(false);
  const [pattern, x, ignoreCase, , fixed] = call.take(["pattern", "x", "ignore.case", "perl", "fixed"], {
    "ignore.case": off,
    perl: off,
    fixed: off,
  });
  const source = (lengthOf(pattern) === 1 ? asTexts(pattern).values[0] : null) ?? call.refuse();
  const isSet = (option: Vector) => asTruths(option).values[0] === YES;
  const expression = isSet(fixed) ? undefined : patternOf(source, isSet(ignoreCase));
  const { values } = asTexts(x);
  return truths(values.length, (record) => {
    const text = itemAt(values, record);
    return truthOf(text !== null && (expression?.test(text) ?? text.includes(source)));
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
  return texts(lengthOf(...parts), (record) =>
    columns.map((each) => itemAt(each, record) ?? "NA").join(separator),
  );
}

function toNumbers(call: Call): Vector {
  const [x] = call.take(["x"]);
  if (x.kind !== "category" || "column" in x) return asNumbers(x);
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
