/** R's functions of one record's numbers and truths. */
import { Rational } from "../../common/rational";
import type { Call, RFunction } from "./call";
import { areTexts, compared, isWhole } from "./comparisons";
import { ceiling, type Exact, floor, fromFloat, round, sign, toFloat, truncate } from "./exact";
import { chosen, computed, constant, inHalves, magnitude, type Numbers } from "./numbers";
import { itemAt } from "./recycling";
import { joined, NA, NO, opposite, recoded, singleTruth, truths, YES } from "./truths";
import { asNumbers, asTexts, asTruths, lengthOf, missingIn, texts, type Vector } from "./vectors";

export function exactly(operands: Vector[], calculate: (...values: Exact[]) => Exact): Vector {
  const numbers = operands.map(asNumbers);
  return computed(lengthOf(numbers), (record) => calculate(...numbers.map((each) => each.exact(record))));
}

const exact =
  (calculate: (value: Exact) => Exact): RFunction =>
  (call) =>
    exactly(call.take(["x"]), calculate);

/** Roots and logarithms are no fractions, so they have the digits of a float, as in R. */
const inFloats = (calculate: (float: number) => number) => exact((x) => fromFloat(calculate(toFloat(x))));

function logarithm(value: number, base: number): number {
  if (base === 10) return Math.log10(value);
  return base === 2 ? Math.log2(value) : Math.log(value) / Math.log(base);
}

function extreme(call: Call, relation: "<=" | ">="): Vector {
  const skipsMissing = call.has("na.rm");
  const better = (first: Numbers, second: Numbers) => {
    const isFirst = compared(first, relation, second).values;
    const lacksFirst = missingIn(first).values;
    const choice = (record: number) => {
      if (isFirst[record] !== NA) return isFirst[record] === YES ? first : second;
      if (!skipsMissing) return undefined;
      return itemAt(lacksFirst, record) === YES ? second : first;
    };
    return chosen(isFirst.length, choice, call.scratch);
  };
  return inHalves(call.takeAll("na.rm"), asNumbers, better);
}

function ifElse(call: Call): Vector {
  const [test, yes, no] = call.take(["test", "yes", "no"]);
  const { values } = asTruths(test);
  const length = lengthOf([test, yes, no]);
  const picker = <Option>(read: (vector: Vector) => Option) => {
    const options = [read(no), undefined, read(yes)];
    return (record: number) => options[itemAt(values, record)];
  };
  if (yes.kind === "logical" && no.kind === "logical") {
    const pick = picker(asTruths);
    return truths(length, (record) => itemAt(pick(record)?.values ?? [NA], record));
  }
  if (!areTexts(yes, no)) return chosen(length, picker(asNumbers), call.scratch);
  const pick = picker(asTexts);
  return texts(length, (record) => itemAt(pick(record)?.values ?? [null], record));
}

function inRange(call: Call): Vector {
  const [x, min, max, strict] = call.take(["x", "min", "max", "strict"], { strict: singleTruth(false) });
  const [above, below] = asTruths(strict).values[0] === YES ? ([">", "<"] as const) : ([">=", "<="] as const);
  return joined("and", compared(x, above, min), compared(x, below, max));
}

const absolute = (call: Call) => magnitude(asNumbers(...call.take(["x"])), call.scratch);

/** As in R, an NA is neither finite nor infinite. */
const comparedToInfinity = (call: Call, relation: "<" | "==") =>
  recoded(compared(absolute(call), relation, constant(Infinity)), { no: NO, na: NO, yes: YES });

export const NUMBER_FUNCTIONS: Record<string, RFunction> = {
  abs: absolute,
  sign: exact(sign),
  floor: exact(floor),
  ceiling: exact(ceiling),
  trunc: exact(truncate),
  round: (call) => exactly(call.take(["x", "digits"], { digits: constant(Rational.ZERO) }), round),
  sqrt: inFloats(Math.sqrt),
  exp: inFloats(Math.exp),
  log10: inFloats(Math.log10),
  log2: inFloats(Math.log2),
  log: (call) =>
    exactly(call.take(["x", "base"], { base: constant(fromFloat(Math.E)) }), (x, base) =>
      fromFloat(logarithm(toFloat(x), toFloat(base))),
    ),
  pmin: (call) => extreme(call, "<="),
  pmax: (call) => extreme(call, ">="),
  ifelse: ifElse,
  xor(call) {
    const [x, y] = call.take(["x", "y"]);
    return compared(asTruths(x), "!=", asTruths(y));
  },
  in_range: inRange,
  "is.na": (call) => missingIn(...call.take(["x"])),
  "is.integer": (call) => isWhole(...call.take(["x"])),
  "is.finite": (call) => comparedToInfinity(call, "<"),
  "is.infinite": (call) => comparedToInfinity(call, "=="),
  is_complete: (call) =>
    opposite(
      call
        .takeAll()
        .map(missingIn)
        .reduce((any, each) => joined("or", any, each)),
    ),
};
