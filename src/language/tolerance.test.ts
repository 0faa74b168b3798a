import { expect, test } from "vitest";
import { optionsOf } from "./options";
import { parse } from "./parser";
import { print } from "./printer";
import { rulesOf } from "./rules";
import { leewayIn, orUsual, tolerantComparisons, withTolerance } from "./tolerance";

const HEADER = "#@ options.lin.eq.eps: 2.0\n#@ options.lin.ineq.eps: 1\n\n";

function loosened(text: string): string {
  const document = parse(HEADER + text);
  const rule = rulesOf(document)[0]!.expression!;
  const comparisons = tolerantComparisons(rule, (name) => name !== "code");
  return print(withTolerance(rule, comparisons, orUsual(optionsOf(document).tolerance)), { expand: true });
}

test.each([
  ["a != b", "abs(a - b) > 2"],
  ["if (a >= b) c == d", "if (b - a <= 1) abs(c - d) <= 2"],
  ["is.na(a) | a <= 3", "is.na(a) | a - 3 <= 1"],
  ["(a <= b) + (b > 0) <= 1", "(a - b <= 1) + (b > 0) <= 1"],
  ["part := a + b\n2 * part <= c", "2 * (a + b) - c <= 1"],
])("validate has a tolerance in %s", (text, expected) => expect(loosened(text)).toBe(expected));

test.each(["a < b", "-2 * a >= 0", "a != b / 2", "(a + b) == c", "a * b <= 1", "code == a"])(
  "validate has none in %s",
  (text) => expect(loosened(text)).toBe(text),
);

test("only a tolerance wider than the usual is leeway", () => {
  const leeway = (text: string) => leewayIn(optionsOf(parse(text)).tolerance);
  expect(leeway("#@ options.lin.eq.eps: 1.0e-08\n#@ options.lin.ineq.eps: wide")).toBeUndefined();
  expect(Object.values(leeway("#@ options.lin.ineq.eps: .5")!).map(String)).toEqual(["0", "0.5"]);
});

test.each([
  ["FALSE", false],
  ["yes", true],
  [".na", undefined],
])("na.value may be %s", (value, expected) =>
  expect(optionsOf(parse(`x > 0\n#@ options.na.value: ${value}`)).naValue).toBe(expected),
);
