import { expect, test } from "vitest";
import { analyse } from "../analysis/testing/editor";
import { applyEdits } from "../language/text";
import { fixForAll, sectionsOf, toneOf } from "./findings";

const MIXED = `log(a) > 0
x >= 1
x >= 0
IF p <> 1 OR p <> 2 THEN y > 0
log(b) > 0
IF q <> 1 OR q <> 2 THEN z > 0
broken >`;

const entriesOf = (text: string) => sectionsOf(analyse(text).findings).flatMap(({ entries }) => entries);

test("errors come first, then likely mistakes, simplifications and notes, with each cause once", () => {
  const sections = sectionsOf(analyse(MIXED).findings);
  expect(
    sections.map(({ heading, entries }) => [heading, entries.map((entry) => entry.map(({ line }) => line))]),
  ).toEqual([
    ["Errors", [[7]]],
    ["Likely mistakes", [[4, 6]]],
    ["Simplifications", [[3]]],
    ["Notes", [[1, 5]]],
  ]);
});

test.each([
  [
    MIXED,
    "error",
    /^1 rule with an error was left out\. 2 rules are probably wrong: lines 4 and 6\. The analysed/,
  ],
  [
    "x >= 1\nx >= 0\ny <> 1 OR y <> 2",
    "warning",
    /^1 rule is probably wrong: line 3\. .* 1 other rule is redundant, even in records with gaps\.$/,
  ],
  ["profit<-10\nx > 0", "warning", /^1 definition is probably wrong\./],
  [
    "a <= b\nb <= c\na <= c\nb <= c",
    "info",
    /^The rules are consistent, and 2 rules are redundant, 1 of them even in records with gaps\.$/,
  ],
  ["y <> 1 OR y <> 2", "warning", /^1 rule is probably wrong: line 1\. .*, and no other is redundant\.$/],
  ["a <= b\nb <= c\na <= c", "info", /1 rule is redundant, but only in complete records\.$/],
  ["a <= b", "success", /^The rules are consistent, and none is redundant\.$/],
])("the verdict leads with what is wrong: %j", (text, tone, verdict) => {
  const assessment = analyse(text);
  expect(assessment.verdict).toMatch(verdict);
  expect(toneOf(assessment)).toBe(tone);
});

test.each([
  ["a > 0\na > 0\nb > 0\nb > 0\n", "Remove both rules", true, "a > 0\nb > 0\n"],
  [
    "p <> 1 OR p <> 2\nq <> 1 OR q <> 2",
    "Change OR to AND, in both places",
    false,
    "p <> 1 AND p <> 2\nq <> 1 AND q <> 2",
  ],
])("one fix mends all repeats: %j", (text, title, safe, mended) => {
  const fix = fixForAll(entriesOf(text)[0]!)!;
  expect([fix.title, fix.safe, applyEdits(text, fix.edits)]).toEqual([title, safe, mended]);
});

test("a conflict is one entry, and no fix removes all of its rules", () => {
  const entries = entriesOf("a > 1\na < 0\nb > 1\nb < 0");
  expect(entries.map(([{ title }]) => title)).toEqual([
    "No record passes lines 1 and 2",
    "No record passes lines 3 and 4",
  ]);
  expect(entries.map(fixForAll)).toEqual([undefined, undefined]);
});
