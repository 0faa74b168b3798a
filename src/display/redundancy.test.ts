import { expect, test } from "vitest";
import { finish } from "../analysis/task";
import { coldAnalyser } from "../analysis/testing/analyser";
import { analyse } from "../analysis/testing/editor";
import { differencesFromFindings } from "./redundancy";

const SAFE = { gaps: true, spareSuspicious: true };

function review(text: string, choices: Partial<typeof SAFE> = SAFE) {
  const cleaning = finish(coldAnalyser().clean(text, choices));
  if (cleaning.kind === "refused") throw new Error(cleaning.reason);
  const differences = differencesFromFindings(analyse(text), cleaning, { ...choices, declined: [] });
  return { removed: cleaning.changes.map(({ rule }) => rule), said: [...differences, ...cleaning.notes] };
}

test.each([
  ["a >= 1\na >= 0", []],
  [
    "a >= b\nb >= 0\na >= 0",
    ["1 redundant rule stays (line 3): it catches a record with gaps that the other rules let through."],
  ],
  [
    "k <> 5 OR k <> 6\nm <> 5 OR m <> 6",
    ["2 redundant rules stay (lines 1 and 2): they are probably wrong, and removing them would hide that."],
  ],
  [
    "IF k <> 5 OR k <> 6 THEN a > 1\nIF k > 0 THEN a > 0",
    ["1 redundant rule stays (line 2): it follows from a rule that is probably wrong."],
  ],
  [
    "#@ group: a\nx > 0\n#@ group: b\nx > 0",
    ["1 rule is left as it is (line 4), since the change would rest on rules of another severity or group."],
  ],
])("each redundant rule goes, or the review says why not: %j", (text, said) => {
  expect(review(text).said).toEqual(said);
});

test("a rule that goes although it was not marked is named", () => {
  expect(review("x <= 0\nx >= 0", {}).said).toEqual([
    "2 rules go that Findings does not call redundant (lines 1 and 2): the rules as cleaned imply them.",
  ]);
});

test("of two copies that only records with gaps need, the later one can go with gaps too", () => {
  const text = "a >= b\nb >= 0\na >= 0\na >= 0";
  const { verdict, rules, findings } = analyse(text);
  expect(review(text).removed).toEqual([4]);
  expect(verdict).toContain("2 rules are redundant, 1 of them even in records with gaps");
  expect(rules[3]).toMatchObject({ impliedBy: [1, 2], gapRecord: { a: "-1" }, coveredBy: [3] });
  expect(findings.map(({ aside, fixes }) => [aside, fixes[0]!.safe])).toEqual([
    [
      "It is still needed for records with gaps. Without line 4, only this rule catches a = -1, with b blank.",
      false,
    ],
    ["It is redundant in records with gaps too. For those, line 3 must stay.", true],
  ]);
});

test("a gap record is one that no other redundant rule catches either", () => {
  const { rules } = analyse("a >= b\nb >= 0\na >= -5\na + c >= 0 OR a >= 0");
  expect(rules.map(({ coveredBy }) => coveredBy)).toEqual([undefined, undefined, undefined, undefined]);
  expect(Number(rules[3]!.gapRecord!.a)).toBeGreaterThanOrEqual(-5);
});
