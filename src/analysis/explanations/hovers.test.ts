import { expect, test } from "vitest";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";

const RULES = "total = a + b\na >= 0\nb >= 0\nIF staff > 0 THEN a > 0.3 * total + 10\nstaff < 250\nother > 7";

test("a needed rule gets a small record in round numbers", () => {
  const { record } = finish(coldAnalyser().explainRule(RULES, 4))!;
  expect(Object.fromEntries(record!.values.map(({ name, value }) => [name, value]))).toEqual({
    staff: "1",
    a: "0",
    total: "0",
  });
  expect(record!.rest).toContain("no bearing");
});

test("a rule that is kept on purpose says what implies it", () => {
  expect(finish(coldAnalyser().explainRule("a > 1\n#@ keep\na > 1 | b > 0", 2))).toEqual({
    message: "This rule follows from line 1, and is kept on purpose.",
    record: null,
  });
});

test("a variable's limits name their rules", () => {
  expect(finish(coldAnalyser().explainVariable(RULES, "total"))).toMatchObject({
    summary: "total is a number, at least 0.",
    limits: [{ text: "At least 0", because: [1, 2, 3] }],
  });
  expect(finish(coldAnalyser().explainVariable('f IN ("a", "b", "c")\nf <> "c"', "f"))).toMatchObject({
    summary: 'f is a category: "a" or "b".',
    limits: [{ text: 'Never "c"', because: [2] }, { because: [1] }],
  });
});
