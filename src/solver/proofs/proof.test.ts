import { expect, test } from "vitest";
import { FALSE, not } from "../../logic/formula";
import { Rational } from "../../common/rational";
import { readRuleSet } from "../../logic/rule-set";
import { type Fact, type Inference, verify } from "./proof";

const formula = (text: string) => readRuleSet(text).rules[0]!.formula!;
const fact = (stated: string | typeof FALSE, inference: Inference, from: Fact[] = [], level = 0): Fact => ({
  formula: typeof stated === "string" ? formula(stated) : stated,
  inference,
  from,
  level,
});
const given = (text: string) => fact(text, { by: "premise", premise: { formula: formula(text) } });
const supposed = (text: string, level = 0) => fact(text, { by: "supposition" }, [], level);
const summed = (from: Fact[], ...weights: number[]) =>
  fact(FALSE, { by: "sum", weights: weights.map((each) => Rational.of(each)) }, from);
const excluded = (...from: Fact[]) =>
  fact(FALSE, { by: "exclusion" }, from, Math.max(...from.map(({ level }) => level)));

const wholeSum = (...weights: number[]): Inference => ({
  by: "whole-sum",
  weights: weights.map((each) => Rational.parse(String(each))),
});

const GOAL = "a > c";
const goal = supposed(GOAL);

test("a right proof gives its premises", () => {
  expect(verify(summed([given("a <= b"), given("b <= c"), goal], 1, 1, 1), goal.formula).size).toBe(2);
});

const inCase = supposed("x > 1", 1);
const otherCase = supposed("x < 0", 1);

test.each([
  ["wrong multiples", summed([given("a <= b"), given("b <= c"), goal], 1, 2, 1)],
  ["a negative multiple", summed([given("a >= c"), goal], -1, 1)],
  ["0 <= 0", summed([given("a <= b"), given("a >= b")], 1, 1)],
  ["a supposition that is not the goal", excluded(supposed("x > 1"), given("x < 0"))],
  [
    "a statement that its premise does not make",
    excluded(fact("a <= c", { by: "premise", premise: { formula: formula("a <= c | b > 0") } }), goal),
  ],
  ["an OR with a part left", excluded(given("a <= c | b > 0"), goal)],
  ["a part of an OR", excluded(fact("a <= c", { by: "part" }, [given("a <= c | b > 0")]), goal)],
  [
    "an elimination without its reason",
    excluded(fact("a <= c", { by: "elimination" }, [given("a <= c | b > 0")]), goal),
  ],
  ["categories that leave a value", excluded(given('f %in% c("a", "b")'), given('f != "a"'))],
  [
    "a case that is never closed",
    excluded(
      fact(not(inCase.formula), { by: "refutation", supposed: [inCase] }, [excluded(inCase, otherCase)]),
      given("x > 5"),
    ),
  ],
  [
    "a gap that is none",
    excluded(
      fact("x <= 0 | x >= 2", { by: "gap", at: Rational.of(1, 2) }, [given("is.integer(x)")]),
      given("x > 0"),
      given("x < 2"),
    ),
  ],
  [
    "a sum with a part that is not whole",
    excluded(fact("is.integer(x + y)", wholeSum(1), [given("is.integer(x)")]), given("!is.integer(x + y)")),
  ],
  [
    "half of a whole number",
    excluded(fact("is.integer(x / 2)", wholeSum(0.5), [given("is.integer(x)")]), given("!is.integer(x / 2)")),
  ],
  [
    "an inequality taken for an equation",
    excluded(
      fact("is.integer(x + y)", wholeSum(1, 1), [given("is.integer(x)"), given("y >= 0")]),
      given("!is.integer(x + y)"),
    ),
  ],
  ["no contradiction at its end", given("a <= c")],
])("a proof with %s is refused", (_, proof) => {
  expect(() => verify(proof, goal.formula)).toThrow(/failed its check/);
});
