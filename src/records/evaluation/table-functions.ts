/** R's functions that look at all records together. */
import { Rational } from "../../common/rational";
import type { Call, RFunction } from "./call";
import { add, compare, divide, type Exact, isNA } from "./exact";
import { constant } from "./numbers";
import { itemAt } from "./recycling";
import { NA, NO, singleTruth, type Truth, truthOf, YES } from "./truths";
import { asNumbers, asTexts, asTruths, isCells, lengthOf, missingIn, type Vector } from "./vectors";

/** `mean(a, b)` is not the mean of both in R, so some summaries take one argument only. */
const summary =
  (summarise: (values: Exact[]) => Exact, takes: "one" | "many" = "many"): RFunction =>
  (call) => {
    const operands = call.takeAll("na.rm").map(asNumbers);
    if (takes === "one" && operands.length > 1) call.refuse();
    const all = operands.flatMap((each) => Array.from(each.near, (_, record) => each.exact(record)));
    const known = all.filter((value) => !isNA(value));
    return constant(known.length < all.length && !call.has("na.rm") ? NaN : summarise(known));
  };

const total = (values: Exact[]) => values.reduce(add, Rational.ZERO);

const mean = (values: Exact[]) => divide(total(values), Rational.of(values.length));

function median(values: Exact[]): Exact {
  const middle = (values.length - 1) / 2;
  return mean(values.sort(compare).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

/** One truth that is `decisive` settles it: a no for `all`, and a yes for `any`. */
function quantifier(call: Call, decisive: boolean): Vector {
  const operands = call.takeAll("na.rm").map(asTruths);
  const occurs = (truth: Truth) => operands.some(({ values }) => values.includes(truth));
  if (occurs(truthOf(decisive))) return singleTruth(decisive);
  return singleTruth(occurs(NA) && !call.has("na.rm") ? null : !decisive);
}

/** Cells that can't be read as numbers still tell records apart. */
function uniqueness(call: Call): Uint8Array {
  const operands = call.takeAll();
  const columns = operands.map((each) => {
    const written = asTexts(each).values;
    const read = each.kind === "number" ? asTexts(asNumbers(each)).values : written;
    return read.map((text, record) => text ?? written[record]);
  });
  const keys = Array.from({ length: lengthOf(operands) }, (_, record) =>
    JSON.stringify(columns.map((each) => itemAt(each, record))),
  );
  const isSingle = new Map<string, boolean>();
  for (const key of keys) isSingle.set(key, !isSingle.has(key));
  return Uint8Array.from(keys, (key) => truthOf(isSingle.get(key)));
}

function isNumeric(call: Call): boolean {
  const [x] = call.take(["x"]);
  return isCells(x) ? x.kind !== "category" && x.column.words === 0 : x.kind === "number";
}

/** Each gives one value for the whole table. */
export const SUMMARIES: Record<string, RFunction> = {
  sum: summary(total),
  mean: summary(mean, "one"),
  median: summary(median, "one"),
  min: summary((values) => values.reduce((a, b) => (compare(a, b) <= 0 ? a : b), Infinity)),
  max: summary((values) => values.reduce((a, b) => (compare(a, b) >= 0 ? a : b), -Infinity)),
  all: (call) => quantifier(call, false),
  any: (call) => quantifier(call, true),
  all_unique: (call) => singleTruth(!uniqueness(call).includes(NO)),
  all_complete: (call) => singleTruth(call.takeAll().every((each) => !missingIn(each).values.includes(YES))),
  "is.numeric": (call) => singleTruth(isNumeric(call)),
  "is.logical": (call) => singleTruth(call.take(["x"])[0].kind === "logical"),
  "is.character": (call) => singleTruth(call.take(["x"])[0].kind === "category"),
};

/** Each gives a value for each record, which hangs on the other records. */
export const ACROSS_RECORDS: Record<string, RFunction> = {
  is_unique: (call) => ({ kind: "logical", values: uniqueness(call) }),
};
