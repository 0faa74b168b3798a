/** Tests of one record's values, choices between them, and tests of a column's type. */
import type { Call } from "../call";
import type { Entry, Family } from "../entry";
import { asAllFilled, asCoalesce, flagIn } from "../meanings";
import type { Matched } from "../signature";
import { datesAt, readerOf } from "../values/calendar";
import { areTexts, compared, isWhole } from "../values/comparisons";
import { chosen, constant, listed, magnitude } from "../values/numbers";
import { isPeriod, periodNumbersOf } from "../values/periods";
import { itemAt } from "../values/recycling";
import { allJoined, joined, NA, NO, opposite, recoded, singleTruth, truths, YES } from "../values/truths";
import {
  asNumbers,
  asTexts,
  asTruths,
  columnsOf,
  eachColumn,
  isCells,
  isDate,
  isPlainText,
  type Kind,
  lengthOf,
  missingIn,
  texts,
  type Vector,
} from "../values/vectors";

const TEST = { returns: "truth", reach: "record" } as const;

/** For each record, the value of the option at the place that `choose` gives, or NA where it gives none. */
function choiceOf(call: Call, options: Vector[], length: number, choose: (record: number) => number): Vector {
  const picker = <Option>(read: (vector: Vector) => Option) => {
    const all = options.map(read);
    return (record: number) => all[choose(record)];
  };
  if (options.every(({ kind }) => kind === "logical")) {
    const pick = picker(asTruths);
    return truths(length, (record) => itemAt(pick(record)?.values ?? [NA], record));
  }
  if (!options.some((one) => options.some((other) => one !== other && areTexts(one, other))))
    return { ...chosen(length, picker(asNumbers), call.caller.scratch), isDate: options.some(isDate) };
  const pick = picker(asTexts);
  return texts(length, (record) => itemAt(pick(record)?.values ?? [null], record));
}

function ifElse(call: Call): Vector {
  const [test, options] = [asTruths(call.vector("test")), [call.vector("no"), call.vector("yes")]];
  return choiceOf(call, options, lengthOf(test, ...options), (record) => itemAt(test.values, record) / YES);
}

export function firstKnown(call: Call, options: Vector[]): Vector {
  const gaps = options.map((option) => missingIn(option).values);
  return choiceOf(call, options, lengthOf(...options), (record) =>
    gaps.findIndex((each) => itemAt(each, record) === NO),
  );
}

function inRange(call: Call): Vector {
  const format = call.has("format") ? call.text("format") : "auto";
  const least = call.vector("min");
  const arePeriods = call.vector().kind === "category" && isPlainText(least) && least.values.every(isPeriod);
  const read = (parameter: string) => {
    if (format === "auto")
      return arePeriods ? listed(periodNumbersOf(call.texts(parameter))) : call.vector(parameter);
    const momentIn = readerOf(format);
    return datesAt(Float64Array.from(call.texts(parameter), (text) => momentIn(text ?? "")));
  };
  const [above, below] = call.flag("strict") ? ([">", "<"] as const) : ([">=", "<="] as const);
  const x = read("x");
  return joined("and", compared(x, above, read("min")), compared(x, below, read("max")));
}

/** As in R, an NA is neither finite nor infinite. */
function comparedToInfinity(call: Call, relation: "<" | "=="): Vector {
  const size = magnitude(call.numbers(), call.caller.scratch);
  return recoded(compared(size, relation, constant(Infinity)), { no: NO, na: NO, yes: YES });
}

const completeness = (call: Call) => opposite(allJoined("or", call.rest().map(missingIn)));

function asRange(given: Matched): string | undefined {
  const isStrict = given.named.has("format") ? undefined : flagIn(given, "strict");
  const least = given.named.get("min");
  if (isStrict === undefined || (least?.kind === "text" && isPeriod(least.value))) return undefined;
  return isStrict ? "x > min & x < max" : "x >= min & x <= max";
}

const typeTest = (name: string, type: Kind, classes: string[], doc: string): Entry => ({
  analysis: { classes },
  signature: `${name}(x)`,
  returns: "truth",
  reach: "table",
  doc,
  run(call) {
    const x = call.vector();
    return singleTruth(isCells(x) ? x.isOfType(type) : x.kind === type && !isDate(x));
  },
});

export const CONDITIONS: Family = {
  title: "Conditions",
  entries: [
    {
      signature: "ifelse(test, yes, no)",
      returns: "same",
      reach: "record",
      doc: "One of two values",
      run: ifElse,
    },
    {
      signature: "coalesce(...)",
      returns: "same",
      reach: "record",
      analysis: { means: asCoalesce },
      doc: "The first that is not missing",
      run: (call) => firstKnown(call, call.rest()),
    },
    {
      signature: "xor(x, y)",
      ...TEST,
      analysis: { means: "(x | y) & !(x & y)" },
      doc: "One, but not both",
      run: (call) => compared(asTruths(call.vector()), "!=", asTruths(call.vector("y"))),
    },
    {
      signature: "in_range(x, min, max, strict = FALSE, format = NULL)",
      ...TEST,
      analysis: { means: asRange },
      doc: "Between two numbers, dates or periods such as 2024Q1",
      run: inRange,
    },
    { signature: "is.na(x)", ...TEST, doc: "Missing", run: (call) => eachColumn(call.value("x"), missingIn) },
    {
      signature: "is_complete(...)",
      ...TEST,
      analysis: { means: asAllFilled },
      doc: "None is missing",
      run: completeness,
    },
    {
      signature: "complete.cases(...)",
      ...TEST,
      analysis: { means: asAllFilled },
      doc: "The same",
      run: completeness,
    },
    {
      signature: "all_complete(...)",
      returns: "truth",
      reach: "table",
      doc: "None is missing in any record",
      run: (call) => singleTruth(!completeness(call).values.includes(NO)),
    },
    {
      signature: "anyNA(x)",
      returns: "truth",
      reach: "table",
      doc: "Missing in some record",
      run: (call) => singleTruth(columnsOf(call.value("x")).some((x) => missingIn(x).values.includes(YES))),
    },
    {
      signature: "is.finite(x)",
      ...TEST,
      doc: "Neither infinite nor missing",
      run: (call) => comparedToInfinity(call, "<"),
    },
    {
      signature: "is.infinite(x)",
      ...TEST,
      doc: "Inf or -Inf",
      run: (call) => comparedToInfinity(call, "=="),
    },
    {
      signature: "is.integer(x)",
      ...TEST,
      doc: "A whole number. R asks how the column is stored",
      run: (call) => isWhole(call.vector()),
    },
    typeTest("is.numeric", "number", ["numeric", "integer"], "The column holds only numbers"),
    typeTest("is.logical", "logical", ["logical"], "It holds only TRUE and FALSE"),
    typeTest("is.character", "category", ["character"], "It holds other text, or codes such as 01"),
  ],
};
