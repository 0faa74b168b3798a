import { expect, test } from "vitest";
import { finish } from "../../src/analysis/task";
import { coldAnalyser } from "../../src/analysis/testing/analyser";
import { isSound, readRuleSet } from "../../src/logic/rule-set";
import { generate, SHAPES } from "./generate";
import { copiesOf, editsOf } from "./variants";

test.each(Object.entries(SHAPES))("the %s set has the paper's size", (_, shape) => {
  const { rules, kinds } = readRuleSet(generate(shape));
  const conditional = rules.filter(({ text }) => text.startsWith("if")).length;
  expect({ rules: rules.filter(isSound).length, conditional, variables: kinds.size }).toEqual(shape);
});

test("copies are unconnected, also through definitions", () => {
  const text = "both := x + `y z`\nsign: 0 <= x <= abs(both)\nx >= -1";
  const { rules } = finish(coldAnalyser().analyse(copiesOf(text, 3)));
  expect(rules.map(({ block }) => block)).toEqual([1, 1, 2, 2, 3, 3]);
  expect(rules.filter(({ redundant }) => redundant)).toHaveLength(3);
});

test("edits add, change and delete one rule in turn", () => {
  const text = "x >= 0\ny >= 5\n";
  const edited = editsOf(text, 3);
  expect(edited.map((each) => readRuleSet(each).rules.filter(isSound).length)).toEqual([3, 2, 1]);
  expect(edited).not.toContain(text);
});
