import fc from "fast-check";
import { expect, test } from "vitest";
import { gcd, Rational } from "./rational";

/** Around the sizes where a fraction changes its form, and where floats stop being exact. */
const whole = fc
  .tuple(fc.constantFrom(0n, 1n, 15n, 22n, 26n, 30n, 31n, 52n, 53n, 70n), fc.bigInt(-3n, 3n), fc.boolean())
  .map(([power, offset, isNegative]) => (2n ** power + offset) * (isNegative ? -1n : 1n));
const positive = whole.filter((each) => each > 0n);

function expectFraction(value: Rational, top: bigint, bottom: bigint) {
  expect(value.numerator * bottom).toBe(top * value.denominator);
  expect(gcd(value.numerator, value.denominator)).toBe(1n);
  expect(value).toEqual(Rational.of(top, bottom));
}

test("arithmetic agrees with big integers at every size", () => {
  fc.assert(
    fc.property(whole, positive, whole, positive, (a, b, c, d) => {
      const [x, y] = [Rational.of(a, b), Rational.of(c, d)];
      expectFraction(x.plus(y), a * d + c * b, b * d);
      expectFraction(x.minus(y), a * d - c * b, b * d);
      expectFraction(x.times(y), a * c, b * d);
      if (c !== 0n) expectFraction(x.dividedBy(y), a * d, b * c);
      expectFraction(x.floor(), (a - (((a % b) + b) % b)) / b, 1n);
      expect(x.compare(y)).toBe(Math.sign(Number(a * d - c * b)));
      expect(x.equals(y)).toBe(a * d === c * b);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([Rational.ZERO, Rational.ONE, Rational.of(2n ** 70n)])("%s can't be divided by zero", (value) => {
  expect(() => value.dividedBy(Rational.ZERO)).toThrow(RangeError);
});
