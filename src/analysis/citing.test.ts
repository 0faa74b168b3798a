import { expect, test } from "vitest";
import { type Citable, cite, splitAtCitations } from "./citing";

const rule = (line: number, source?: Citable["source"], name: string | null = null) => ({
  line,
  source,
  name,
  text: "x > 0",
});

test.each([
  [[rule(7), rule(2), rule(2)], "lines 2 and 7"],
  [[rule(1, { row: 4 }), rule(3, { row: 9 })], "rows 4 and 9"],
  [[rule(1, { row: 4 }, "balance"), rule(3, { row: 9 })], "“balance” in row 4 and row 9"],
  [[rule(1, { line: 3, file: "base.yaml" }), rule(2, { line: 3 })], "line 3 of base.yaml and line 3"],
  [[rule(1, { line: 8 }, "sign"), rule(2, null)], "“sign” on line 8 and the added rule “x > 0”"],
])("rules are cited by name and place: %#", (rules, words) => expect(cite(rules)).toBe(words));

test("a citation is found in a sentence, but not inside a longer number", () => {
  const rules = [rule(1), rule(2, { row: 4 }, "a.b")];
  const pieces = splitAtCitations("Line 1 and “a.b” in row 4, unlike line 12.", rules);
  expect(pieces.filter(({ rule }) => rule)).toEqual([
    { words: "Line 1", rule: rules[0] },
    { words: "“a.b” in row 4", rule: rules[1] },
  ]);
});
