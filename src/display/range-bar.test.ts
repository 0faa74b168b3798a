import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../common/rational";
import { BAR, rangeBarOf } from "./range-bar";
import { variable } from "./testing/variable";

test("tells closed, open and endless ends apart", () => {
  expect(rangeBarOf(variable({ lower: "0", lowerOpen: true }))).toMatchObject({
    lower: { kind: "open", x: BAR.zero },
    upper: { kind: "endless" },
  });
  expect(rangeBarOf(variable({ upper: "5" }))).toMatchObject({
    lower: { kind: "endless" },
    upper: { kind: "closed" },
  });
});

test("draws nothing that is not worked out, and no category", () => {
  expect(rangeBarOf(variable({ decided: false }))).toBeNull();
  expect(rangeBarOf(variable({ kind: "category" }))).toBeNull();
});

test("limits of any size keep their order, their side of zero and their place in the picture", () => {
  const limit = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-300, -9, 0, 1, 15, 300))
    .map(([digit, exponent]) => Rational.parse(`${digit}e${exponent}`));
  fc.assert(
    fc.property(limit, limit, (a, b) => {
      const [lower, upper] = a.compare(b) <= 0 ? [a, b] : [b, a];
      const bar = rangeBarOf(variable({ lower: String(lower), upper: String(upper) }));
      expect(Math.sign(bar.upper.x - bar.lower.x)).toBe(upper.compare(lower));
      expect(Math.sign(bar.lower.x - BAR.zero)).toBe(lower.sign);
      expect(Math.sign(bar.upper.x - BAR.zero)).toBe(upper.sign);
      expect(bar.lower.x).toBeGreaterThan(0);
      expect(bar.upper.x).toBeLessThan(BAR.width);
    }),
    { seed: 1, numRuns: 500 },
  );
});
