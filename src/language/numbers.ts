import { Rational } from "../common/rational";

/** Exactly, and written out in full: `0.125` for `12.5` and -2. */
export const timesPowerOfTen = (digits: string, exponent: number): string =>
  Rational.parse(digits)
    .times(Rational.parse(`1e${exponent}`))
    .toString();
