import { expect, test } from "vitest";
import { LIMITS } from "./limits";
import { parse } from "./parser";
import { print } from "./printer";
import { rulesOf } from "./rules";

const read = (...lines) => rulesOf(parse(lines.join("\n")));

const writtenOut = (...lines) =>
  read(...lines).map(({ expression, problem }) => problem?.message ?? print(expression, { expand: true }));

const groupOf = (size) => `var_group(${Array.from({ length: size }, (_, index) => `x${index}`)})`;

test("a definition is no rule, and holds for the statements below it", () => {
  const rules = writtenOut("x > limit", "limit := 3", "x > limit", "limit <- limit + 1", "x > 2 * limit");
  expect(rules).toEqual(["x > limit", "x > 3", "x > 2 * (3 + 1)"]);
});

test("a definition reaches into R that is carried along, but is no function's name", () => {
  expect(writtenOut("abs := 3", "abs(x) > f(function(v) v + abs)")).toEqual([
    "abs(x) > f(function(v) v + (3))",
  ]);
});

test("ids count rules, broken ones and members included", () => {
  const rules = read("G := var_group(a, b)", "x >", "#@ keep", "G >= 0", "y > 0");
  expect(rules.map(({ id, text, isMember, isKept }) => [id, text, isMember, isKept])).toEqual([
    [1, "x >", false, false],
    [2, "a >= 0", true, true],
    [3, "b >= 0", true, true],
    [4, "y > 0", false, false],
  ]);
});

test("each use of a group picks its own member, in the order of R's validate", () => {
  const groups = ["G := var_group(a, b)", "H := var_group(c, d)"];
  expect(writtenOut(...groups, "0 <= G < 9")).toEqual(["0 <= a & a < 9", "0 <= b & b < 9"]);
  expect(writtenOut(...groups, "G < G")).toEqual(["a < a", "b < a", "a < b", "b < b"]);
  expect(writtenOut(...groups, "m := -G", "m < m")).toEqual(["-a < -a", "-b < -a", "-a < -b", "-b < -b"]);
  expect(writtenOut(...groups, "var_group(-G, e) > 0")).toEqual(["-a > 0", "-b > 0", "e > 0"]);
  expect(writtenOut(...groups, "G < H")).toEqual(["a < c", "b < c", "a < d", "b < d"]);
  expect(writtenOut(...groups, "var_group(G, e) > 0")).toEqual(["a > 0", "b > 0", "e > 0"]);
});

test("a member's text keeps the rule's spelling, also through a shorthand", () => {
  const rules = read("G := var_group(a, b)", "twice := 2 * G", "IF n = 1 THEN twice > 0");
  expect(rules.map(({ text }) => text)).toEqual(["IF n = 1 THEN 2 * a > 0", "IF n = 1 THEN 2 * b > 0"]);
});

test.each([1500, LIMITS.rules])("a group of %i members is within the limits", (size) => {
  const rules = read(`G := ${groupOf(size)}`, "G >= 0");
  expect([rules.length, rules.at(-1).text]).toEqual([size, `x${size - 1} >= 0`]);
});

test("too many rules are refused with one error", () => {
  const rules = writtenOut(`G := ${groupOf(200)}`, `H := ${groupOf(200)}`, "a > 0", "G < H", "b > 0");
  expect(rules).toEqual([expect.stringContaining("20,000 rules")]);
});

test("a long rule on a large group counts once for each member", () => {
  const rules = writtenOut(`G := ${groupOf(1500)}`, `G > y${" + y".repeat(1500)}`);
  expect(rules).toEqual([expect.stringContaining("2,000,000 names")]);
});

test("definitions that double or nest without end are refused", () => {
  expect(writtenOut("a := x", ...Array(17).fill("a := a + a"))[0]).toContain("100,000 names");
  expect(writtenOut("a := x", ...Array(300).fill("a := -a"))[0]).toContain("200 levels");
});

test("a long text counts by its length, however few definitions double it", () => {
  const doublings = Array.from({ length: 8 }, (_, index) => `d${index + 1} := paste0(d${index}, d${index})`);
  const [first] = read(`d0 := "${"a".repeat(20_000)}"`, ...doublings);
  expect(first.problem.message).toContain("100,000 names");
});

test("too many variables are refused with one error", () => {
  const sum = (row) => Array.from({ length: 30_000 }, (_, index) => `x${row}_${index}`).join("+");
  expect(read(`${sum(1)} > 0`)[0].problem).toBeUndefined();
  expect(writtenOut(`${sum(1)} > 0`, `${sum(2)} > 0`)).toEqual([expect.stringContaining("50,000 variables")]);
});
