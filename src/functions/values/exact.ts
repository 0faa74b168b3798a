/** R's arithmetic on one number, without its rounding errors. */
import { Rational } from "../../common/rational";

/** A float stands for what no fraction is: NaN for NA, and the two infinities. */
export type Exact = Rational | number;

export const isNA = (value: Exact): boolean => Number.isNaN(value);

const TWO = Rational.of(2);
const HALF = Rational.of(1, 2);

/** Powers with more digits than this are left to floating point. */
const MOST_DIGITS = 2000;

export function toFloat(value: Exact): number {
  if (typeof value === "number") return value;
  if (!Number.isNaN(value.approximation)) return value.approximation;
  const shift = 20 + String(value.denominator).length;
  return Number(`${(value.numerator * 10n ** BigInt(shift)) / value.denominator}e-${shift}`);
}

/** The shortest decimal that the float stands for. */
export const fromFloat = (float: number): Exact =>
  Number.isFinite(float) ? Rational.parse(String(float)) : float;

/** The very number that the float is: 0.1 is a little more than a tenth. */
export function fromBits(float: number): Exact {
  if (!Number.isFinite(float)) return float;
  let [scaled, doublings] = [float, 0n];
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return Rational.of(scaled, 1n << doublings);
}

/** Beside an infinity, only the sign of a fraction matters. */
const signOrSelf = (value: Exact) => (typeof value === "number" ? value : value.sign);

export const negate = (value: Exact): Exact => (typeof value === "number" ? -value : value.negated());

export const absolute = (value: Exact): Exact => (typeof value === "number" ? Math.abs(value) : value.abs());

export const add = (a: Exact, b: Exact): Exact =>
  typeof a === "number" || typeof b === "number" ? signOrSelf(a) + signOrSelf(b) : a.plus(b);

export const subtract = (a: Exact, b: Exact): Exact => add(a, negate(b));

export const multiply = (a: Exact, b: Exact): Exact =>
  typeof a === "number" || typeof b === "number" ? signOrSelf(a) * signOrSelf(b) : a.times(b);

export const divide = (a: Exact, b: Exact): Exact =>
  typeof a === "number" || typeof b === "number" || b.isZero
    ? fromFloat(signOrSelf(a) / signOrSelf(b))
    : a.dividedBy(b);

/** -1, 0 or 1, and NaN beside an NA. */
export function compare(a: Exact, b: Exact): number {
  if (typeof a !== "number" && typeof b !== "number") return a.compare(b);
  return a === b ? 0 : Math.sign(signOrSelf(a) - signOrSelf(b));
}

export const floor = (value: Exact): Exact => (typeof value === "number" ? value : value.floor());

export const ceiling = (value: Exact): Exact => negate(floor(negate(value)));

export const truncate = (value: Exact): Exact => (signOrSelf(value) < 0 ? ceiling(value) : floor(value));

export const sign = (value: Exact): Exact => fromFloat(Math.sign(signOrSelf(value)));

export function modulo(a: Exact, b: Exact): Exact {
  if (typeof a !== "number" && typeof b === "number" && !isNA(b)) return a.sign * b < 0 ? b : a;
  return subtract(a, multiply(b, floor(divide(a, b))));
}

export function power(base: Exact, exponent: Exact): Exact {
  if (typeof base !== "number" && base.equals(Rational.ONE)) return base;
  if (typeof base !== "number" && typeof exponent !== "number" && exponent.isInteger) {
    const times = exponent.abs().numerator;
    if (Number(times) * `${base.numerator}${base.denominator}`.length <= MOST_DIGITS) {
      const raised = Rational.of(base.numerator ** times, base.denominator ** times);
      return exponent.sign < 0 ? divide(Rational.ONE, raised) : raised;
    }
  }
  return fromFloat(toFloat(base) ** toFloat(exponent));
}

/** Roots and logarithms are no fractions, so they have the digits of a float, as in R. */
export const root = (value: Exact): Exact => fromFloat(Math.sqrt(toFloat(value)));

/** A half goes to the even neighbour, as in R. */
export function round(value: Exact, digits: Exact): Exact {
  const scale = power(Rational.of(10), floor(add(digits, HALF)));
  const scaled = multiply(value, scale);
  if (typeof scaled === "number") return isNA(digits) ? NaN : value;
  const raised = scaled.plus(HALF);
  const isOddTie = raised.isInteger && !raised.dividedBy(TWO).isInteger;
  return divide(isOddTie ? scaled.floor() : raised.floor(), scale);
}
