import { Rational } from "../common/rational";

const isDecimal = (value: Rational) => !String(value).includes("/");

/** The numbers of a constraint, all multiplied by one positive factor, so that each has an exact decimal form. */
export function asDecimals(numbers: readonly Rational[]): Rational[] {
  let scaled = [...numbers];
  for (let odd; (odd = scaled.find((number) => !isDecimal(number)));) {
    const factor = Rational.of(odd.denominator);
    scaled = scaled.map((number) => number.times(factor));
  }
  return scaled;
}
