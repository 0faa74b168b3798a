/** Functions that give one value for all records together. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Family } from "../entry";
import {
  absolute,
  add,
  ceiling,
  compare,
  divide,
  type Exact,
  floor,
  isNA,
  multiply,
  root,
  subtract,
  toFloat,
} from "../values/exact";
import { constant, exactsOf, listed, type Numbers } from "../values/numbers";
import { picked } from "../values/selection";
import { NA, singleTruth, type Truth, truthOf } from "../values/truths";
import { asNumbers, asTruths, isDate, lengthOf, type Vector } from "../values/vectors";

const SUMMARY = { returns: "number", reach: "table", takesNumbers: true } as const;

const total = (values: Exact[]): Exact => values.reduce(add, Rational.ZERO);

const mean = (values: Exact[]): Exact => divide(total(values), Rational.of(values.length));

/** R's default, type 7, which lies on a line between the two nearest values. */
function quantile(sorted: Exact[], share: Exact): Exact {
  const place = multiply(share, Rational.of(sorted.length - 1));
  const [below = NaN, above = NaN] = [floor, ceiling].map((end) => sorted[toFloat(end(place))]);
  return compare(below, above) === 0
    ? below
    : add(below, multiply(subtract(place, floor(place)), subtract(above, below)));
}

const median = (values: Exact[]) => quantile(values.toSorted(compare), Rational.of(1, 2));

function medianDeviation(values: Exact[]): Exact {
  const centre = median(values);
  return median(values.map((value) => absolute(subtract(value, centre))));
}

function covariance(xs: Exact[], ys: Exact[]): Exact {
  const products = total(xs.map((x, at) => multiply(x, ys[at] ?? NaN)));
  return divide(subtract(products, multiply(total(xs), mean(ys))), Rational.of(xs.length - 1));
}

function summarised(call: Call, operands: Vector[], summarise: (values: Exact[]) => Exact): Numbers {
  const all = operands.flatMap((operand) => exactsOf(asNumbers(operand)));
  const known = all.filter((value) => !isNA(value));
  return constant(known.length < all.length && !call.flag("na.rm") ? NaN : summarise(known));
}

/** `mean(a, b)` is not the mean of both in R, nor `var(a, b)` their variance. */
const only = (call: Call) => (call.restAsFrame().columns.length > 0 ? call.refuse() : call.vector());

/** One that lies among the values, and so is a date if they are. */
const typical = (summarise: (values: Exact[]) => Exact) => (call: Call) => {
  const operands = call.has("x") ? [only(call)] : call.rest();
  return { ...summarised(call, operands, summarise), isDate: operands.some(isDate) };
};

/** R stops where a quantile is asked of values with gaps. */
function sortedValues(call: Call): Exact[] {
  const x = call.numbers();
  const known = exactsOf(x).filter((value) => !isNA(value));
  if (known.length < lengthOf(x) && !call.flag("na.rm"))
    call.refuse("Some values are missing: add na.rm = TRUE.");
  return known.sort(compare);
}

function interquartileRange(call: Call): Numbers {
  const sorted = sortedValues(call);
  return constant(subtract(quantile(sorted, Rational.of(3, 4)), quantile(sorted, Rational.of(1, 4))));
}

function quantiles(call: Call): Numbers {
  const sorted = sortedValues(call);
  const shares = exactsOf(call.numbers("probs"));
  if (!shares.every((share) => toFloat(share) >= 0 && toFloat(share) <= 1))
    call.refuse("probs runs from 0 to 1.");
  return { ...listed(shares.map((share) => quantile(sorted, share))), isDate: isDate(call.vector()) };
}

function correlation(call: Call): Numbers {
  const [x, y] = [call.numbers(), call.numbers("y")];
  const skipsMissing =
    call.choice("use", "everything", "complete.obs", "pairwise.complete.obs", "na.or.complete") !==
    "everything";
  const records = [...Array(lengthOf(x, y)).keys()].filter(
    (record) => !skipsMissing || !(isNA(x.exact(record)) || isNA(y.exact(record))),
  );
  const [xs, ys] = [exactsOf(picked(x, records)), exactsOf(picked(y, records))];
  return constant(divide(covariance(xs, ys), root(multiply(covariance(xs, xs), covariance(ys, ys)))));
}

/** One truth that is `decisive` settles it: a no for `all`, and a yes for `any`. */
function quantifier(call: Call, decisive: boolean): Vector {
  const operands = call.rest().map(asTruths);
  const occurs = (truth: Truth) => operands.some(({ values }) => values.includes(truth));
  if (occurs(truthOf(decisive))) return singleTruth(decisive);
  return singleTruth(occurs(NA) && !call.flag("na.rm") ? null : !decisive);
}

export const SUMMARIES: Family = {
  title: "All records together",
  entries: [
    {
      signature: "sum(..., na.rm = FALSE)",
      ...SUMMARY,
      analysis: { domain: "TRUE" },
      doc: "The sum over all records",
      run: (call) => summarised(call, call.rest(), total),
    },
    {
      signature: "mean(x, ..., na.rm = FALSE)",
      ...SUMMARY,
      returns: "same",
      analysis: { domain: "TRUE" },
      doc: "The mean",
      run: typical(mean),
    },
    {
      signature: "median(x, na.rm = FALSE)",
      ...SUMMARY,
      returns: "same",
      analysis: { domain: "TRUE" },
      doc: "The median",
      run: typical(median),
    },
    {
      signature: "quantile(x, probs, na.rm = FALSE, names = TRUE)",
      ...SUMMARY,
      returns: "same",
      doc: "R's default, type 7",
      run: quantiles,
    },
    {
      signature: "min(..., na.rm = FALSE)",
      returns: "same",
      reach: "table",
      doc: "The least",
      run: typical((values) => values.reduce((a, b) => (compare(a, b) <= 0 ? a : b), Infinity)),
    },
    {
      signature: "max(..., na.rm = FALSE)",
      returns: "same",
      reach: "table",
      doc: "The greatest",
      run: typical((values) => values.reduce((a, b) => (compare(a, b) >= 0 ? a : b), -Infinity)),
    },
    {
      signature: "var(x, ..., na.rm = FALSE)",
      ...SUMMARY,
      analysis: { facts: ["result >= 0"] },
      doc: "The variance",
      run: (call) => summarised(call, [only(call)], (values) => covariance(values, values)),
    },
    {
      signature: "sd(x, na.rm = FALSE)",
      ...SUMMARY,
      analysis: { facts: ["result >= 0"] },
      doc: "The standard deviation",
      run: (call) => summarised(call, [call.vector()], (values) => root(covariance(values, values))),
    },
    {
      signature: "IQR(x, na.rm = FALSE)",
      ...SUMMARY,
      analysis: { facts: ["result >= 0"] },
      doc: "The interquartile range",
      run: interquartileRange,
    },
    {
      signature: "mad(x, ..., constant = 1.4826, na.rm = FALSE)",
      ...SUMMARY,
      doc: "The median absolute deviation",
      run: (call) =>
        summarised(call, [only(call)], (values) =>
          multiply(call.number("constant"), medianDeviation(values)),
        ),
    },
    {
      signature: 'cor(x, y, use = "everything")',
      ...SUMMARY,
      analysis: { facts: ["abs(result) <= 1"] },
      doc: "Pearson's correlation",
      run: correlation,
    },
    {
      signature: "all(..., na.rm = FALSE)",
      returns: "truth",
      reach: "table",
      doc: "True of every record",
      run: (call) => quantifier(call, false),
    },
    {
      signature: "any(..., na.rm = FALSE)",
      returns: "truth",
      reach: "table",
      doc: "True of some record",
      run: (call) => quantifier(call, true),
    },
  ],
};
