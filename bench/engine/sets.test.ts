import { expect, test } from "vitest";
import { isSound, readRuleSet } from "../../src/logic/rule-set";
import { FAMILIES } from "./families";
import { generate, SHAPES } from "./generate";
import { Random } from "./random";
import { editsOf } from "./variants";

test.each(Object.entries(SHAPES))("the %s set has the paper's size", (_, shape) => {
  const { rules, kinds } = readRuleSet(generate(shape, 1));
  const conditional = rules.filter(({ text }) => text.startsWith("if")).length;
  expect({ rules: rules.filter(isSound).length, conditional, variables: kinds.size }).toEqual(shape);
});

test("a seed gives the numbers that it gives in Python", () => {
  const random = new Random(42);
  expect([random.fraction(), random.between(1, 100), random.below(1000)]).toEqual([
    0.6394267984578837, 4, 759,
  ]);
});

test.each(FAMILIES)("$name: the longer set is within the language's limits", ({ text, length }) => {
  expect(readRuleSet(text(10 * length)).rules.every(isSound)).toBe(true);
});

test("edits add, change and delete one rule in turn", () => {
  const text = "x >= 0\ny >= 5\n";
  const edited = editsOf(text, 3);
  expect(edited.map((each) => readRuleSet(each).rules.filter(isSound).length)).toEqual([3, 2, 1]);
  expect(edited).not.toContain(text);
});
