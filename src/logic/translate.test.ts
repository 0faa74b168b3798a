import { expect, test } from "vitest";
import { Rational } from "../common/rational";
import { readRuleSet } from "./rule-set";
import { Values } from "./values";
import { variable } from "./variable";

const ruleOf = (text: string) => readRuleSet(text).rules[0]!;

function passes(text: string, numbers: Record<string, string>): boolean {
  const entries = Object.entries(numbers).map(
    ([name, value]) => [variable("number", name), Rational.parse(value)] as const,
  );
  return new Values(new Map(entries)).satisfies(ruleOf(text).formula!);
}

test.each([
  ["a + b == 0.3", { a: "0.1", b: "0.2" }, true],
  ["a + b > 1e15", { a: "1e15", b: "1e-9" }, true],
  ["a + b > 1e300", { a: "1e300", b: "0" }, false],
  ["n / d <= 0.5", { n: "-1", d: "-1" }, false],
  ["n / d <= 0.5", { n: "1", d: "0" }, false],
  ["n / d > 0.5", { n: "1", d: "0" }, true],
  ["n / d > 0.5", { n: "0", d: "0" }, true],
  ["!(n / d > 0.5)", { n: "0", d: "0" }, true],
  ["n / d * -100 < 50", { n: "1", d: "0" }, true],
  ["pmin(a, b) - abs(a) == -1", { a: "2", b: "1" }, true],
  ["ifelse(a > 0, a, b) <= 3", { a: "-1", b: "4" }, false],
  ["in_range(a, 0, 1, strict = TRUE)", { a: "1" }, false],
  ["a %in% c(1:3, 7.5, 100:1000)", { a: "2.5" }, false],
  ["a %in% c(1:3, 7.5, 100:1000)", { a: "7.5" }, true],
  ["a %in% c(1:3, 7.5, 100:1000)", { a: "100.5" }, false],
  ["is.integer(2 * a + 0.5)", { a: "0.25" }, true],
])("%s with %j is %s", (text, numbers, expected) => {
  expect(passes(text, numbers)).toBe(expected);
});

test.each([
  ["2 * x <= 4 * y + 1", "y + 0.25 >= x / 2"],
  ['f IN ("a", "b")', "f %vin% letters[1:2]"],
  ["active", "!(active == FALSE)"],
  ["x IS INTEGER", "x %% 1 == 0"],
  ["log(x) > (1)", "(log( x )>1)"],
])("%s and %s are one formula", (first, second) => {
  expect(ruleOf(first).formula).toBe(ruleOf(second).formula);
});

test.each(["x %in% y", "x %in% c(1, NA)", "x < Inf", "x / y <= z / w", 'grepl("a", x)', 'x < "m"'])(
  "%s is an unknown yes or no",
  (text) => expect(ruleOf(text).formula!.variables.map(({ kind }) => kind)).toEqual(["unknown"]),
);
