/**
 * A number for each record. Floats do the work, each with a bound on its error, and answer a comparison only
 * where that bound leaves no doubt. The rest is worked out in fractions, record by record.
 */
import {
  absolute,
  add,
  compare,
  divide,
  type Exact,
  fromBits,
  multiply,
  negate,
  subtract,
  toFloat,
} from "./exact";
import { commonLength, itemAt, stepOf } from "./recycling";
import type { Scratch } from "./scratch";

export interface Numbers {
  kind: "number";
  /** NaN only where the number is certainly NA. */
  near: Float64Array;
  /** How far the number can be from `near`, beyond one rounding. Where it is not finite, only `exact` knows anything. */
  slack: Float64Array;
  /** Each finite number is a whole multiple of one unit in this decimal place. */
  places: number;
  exact(record: number): Exact;
  /** Whether they are days since 1970, as R's dates are. A time of day is a fraction. */
  isDate?: boolean;
  /** Whether they are R's floats, rounding errors and all. What is calculated from them is rounded in turn. */
  isFloat?: boolean;
  /** What `table` calls each of its counts. */
  names?: string[];
}

/** More than one operation can round away: relative to its result, and at the least. */
const ROUNDING = 2 ** -51;
const UNDERFLOW = 1e-150;
/** The bounds are floats too, so they are trusted only with this much to spare. */
const MARGIN = 2;

/** What `order` gives beside an NA. */
export const UNORDERED = 2;

const errorIn = (float: number) => Math.abs(float) * ROUNDING + UNDERFLOW;

const NO_SLACK = Float64Array.of(0);

/** Each float must be the nearest to its number, or the one beside that. */
export function fromFloats(near: Float64Array, places: number, exact: Numbers["exact"]): Numbers {
  return { kind: "number", near, slack: NO_SLACK, places, exact };
}

/** Numbers of which floats know nothing. */
export function computed(length: number, exact: Numbers["exact"]): Numbers {
  const slack = Float64Array.of(Infinity);
  return { kind: "number", near: new Float64Array(length), slack, places: Infinity, exact };
}

export const listed = (values: readonly Exact[]): Numbers =>
  fromFloats(Float64Array.from(values, toFloat), Infinity, (record) => itemAt(values, record));

export const exactsOf = (a: Numbers): Exact[] => Array.from(a.near, (_, record) => a.exact(record));

const floats = (near: Float64Array): Numbers => ({
  ...fromFloats(near, Infinity, (record) => fromBits(itemAt(near, record))),
  isFloat: true,
});

/** The numbers as R holds them. */
export function rounded(a: Numbers): Numbers {
  if (a.isFloat) return a;
  const near = a.slack === NO_SLACK ? a.near : a.near.map((_, record) => toFloat(a.exact(record)));
  return { ...a, ...floats(near) };
}

export function constant(value: Exact): Numbers {
  const float = toFloat(value);
  if (Math.abs(float) === Infinity) return computed(1, () => value);
  const [digits = "", decimals = ""] = String(value).split(".");
  return fromFloats(Float64Array.of(float), digits.includes("/") ? Infinity : decimals.length, () => value);
}

export const negated = (a: Numbers): Numbers => ({
  ...a,
  isDate: false,
  near: a.near.map((float) => -float),
  exact: (record) => negate(a.exact(record)),
});

export function magnitude(a: Numbers, scratch: Scratch): Numbers {
  const near = scratch.take(a.near.length);
  for (let record = 0; record < near.length; record++) near[record] = Math.abs(a.near[record] ?? NaN);
  return { ...a, near, exact: (record) => absolute(a.exact(record)) };
}

type Operator = "+" | "-" | "*" | "/";

const EXACTLY: Record<Operator, (a: Exact, b: Exact) => Exact> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
};

export function calculate(a: Numbers, operator: Operator, b: Numbers, scratch: Scratch): Numbers {
  const length = commonLength(a.near.length, b.near.length);
  if (a.isFloat || b.isFloat)
    return inFloats(rounded(a).near, operator, rounded(b).near, scratch.take(length));
  const [near, slack] = [scratch.take(length), scratch.take(length)];
  const [stepA, stepB] = [stepOf(a.near), stepOf(b.near)];
  const [slackStepA, slackStepB] = [stepOf(a.slack), stepOf(b.slack)];
  const isSum = operator === "+" || operator === "-";
  const isProduct = operator === "*";
  const sign = operator === "-" ? -1 : 1;
  const places = isSum ? Math.max(a.places, b.places) : isProduct ? a.places + b.places : Infinity;
  const unit = 10 ** -places;
  for (let record = 0; record < length; record++) {
    const x = a.near[record * stepA] ?? NaN;
    const y = b.near[record * stepB] ?? NaN;
    const offX = (a.slack[record * slackStepA] ?? NaN) + errorIn(x);
    const offY = (b.slack[record * slackStepB] ?? NaN) + errorIn(y);
    let result = isSum ? x + sign * y : isProduct ? x * y : x / y;
    let off = offX + offY;
    if (isProduct) off = Math.abs(x) * offY + Math.abs(y) * offX + offX * offY;
    else if (!isSum) off = (offX + Math.abs(result) * offY) / Math.max(0, Math.abs(y) - MARGIN * offY);
    if (MARGIN * (Math.abs(result) + off) < unit) {
      // Nearer to 0 than any other multiple of the unit, so it is 0. That settles most balances.
      result = off = 0;
    } else if (!(off + Math.abs(result) < Infinity) && !Number.isNaN(x) && !Number.isNaN(y)) {
      result = 0;
      off = Infinity;
    }
    near[record] = result;
    slack[record] = off;
  }
  return { kind: "number", near, slack, places, exact: combined(a.exact, operator, b.exact) };
}

function inFloats(a: Float64Array, operator: Operator, b: Float64Array, results: Float64Array): Numbers {
  const [stepA, stepB] = [stepOf(a), stepOf(b)];
  for (let record = 0; record < results.length; record++) {
    const x = a[record * stepA] ?? NaN;
    const y = b[record * stepB] ?? NaN;
    results[record] = operator === "+" ? x + y : operator === "-" ? x - y : operator === "*" ? x * y : x / y;
  }
  return floats(results);
}

/** Apart from `calculate`, so that it keeps none of the operands' floats in memory. */
const combined = (a: Numbers["exact"], operator: Operator, b: Numbers["exact"]) => (record: number) =>
  EXACTLY[operator](a(record), b(record));

/** For each record, the sign of a − b. */
export function order(first: Numbers, second: Numbers): Int8Array {
  const areFloats = first.isFloat || second.isFloat;
  const [a, b] = areFloats ? [rounded(first), rounded(second)] : [first, second];
  const signs = new Int8Array(commonLength(a.near.length, b.near.length));
  const [stepA, stepB] = [stepOf(a.near), stepOf(b.near)];
  const [slackStepA, slackStepB] = [stepOf(a.slack), stepOf(b.slack)];
  const unit = 10 ** -Math.max(a.places, b.places);
  for (let record = 0; record < signs.length; record++) {
    const x = a.near[record * stepA] ?? NaN;
    const y = b.near[record * stepB] ?? NaN;
    const gap = x - y;
    const slack = (a.slack[record * slackStepA] ?? NaN) + (b.slack[record * slackStepB] ?? NaN);
    const off = slack + errorIn(x) + errorIn(y);
    let sign: number;
    if (Math.abs(gap) > MARGIN * off) sign = gap > 0 ? 1 : -1;
    else if (MARGIN * (Math.abs(gap) + off) < unit) sign = 0;
    else if (Number.isNaN(x) || Number.isNaN(y)) sign = NaN;
    else if (areFloats) sign = x === y ? 0 : Math.sign(gap);
    else sign = compare(a.exact(record), b.exact(record));
    signs[record] = Number.isNaN(sign) ? UNORDERED : sign;
  }
  return signs;
}

/** For each record, the number from the option that `choice` names, or NA where it names none. */
export function chosen(
  length: number,
  choice: (record: number) => Numbers | undefined,
  scratch: Scratch,
): Numbers {
  const [near, slack] = [scratch.take(length), scratch.take(length)];
  let places = 0;
  for (let record = 0; record < length; record++) {
    const option = choice(record);
    near[record] = option?.near[record * stepOf(option.near)] ?? NaN;
    slack[record] = option?.slack[record * stepOf(option.slack)] ?? NaN;
    places = Math.max(places, option?.places ?? 0);
  }
  return { kind: "number", near, slack, places, exact: (record) => choice(record)?.exact(record) ?? NaN };
}

/** The numbers at these places. One that is past either end gives NA. */
export function pickedNumbers(a: Numbers, places: readonly number[]): Numbers {
  const pick = (all: Float64Array) => Float64Array.from(places, (place) => all[place] ?? NaN);
  return {
    ...a,
    near: pick(a.near),
    slack: a.slack.length === 1 ? a.slack : pick(a.slack),
    names: undefined,
    exact: (record) => (itemAt(places, record) in a.near ? a.exact(itemAt(places, record)) : NaN),
  };
}

/**
 * One or more items, read and combined from the left. Each step's `exact` calls that of its operands,
 * so a long sum that went one item at a time would overflow the stack.
 */
export function inHalves<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Result,
  combine: (first: Result, second: Result) => Result,
): Result {
  if (items.length <= 1) return read(items[0] as Item);
  const middle = Math.ceil(items.length / 2);
  return combine(
    inHalves(items.slice(0, middle), read, combine),
    inHalves(items.slice(middle), read, combine),
  );
}
