import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "../parser";
import { shapeOf, sourcesIn } from "../testing/reading";
import { applyEdits } from "../text";
import { adviceOn } from "./advice";

const SPELLINGS = readFileSync(new URL("spellings.tsv", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line) => line.split("\t"));

function fixesFor(text: string): string[] {
  const [statement] = parse(text).statements;
  const { fixes = [] } = adviceOn(statement) ?? statement.problem ?? {};
  return fixes.map(({ edit }) => applyEdits(text, [edit]));
}

describe.each(SPELLINGS)("%s", (typed, meant) => {
  test(`is fixed to ${meant}, and leaves the rules around it alone`, () => {
    const [fixed = "no_fix"] = fixesFor(typed);
    expect(shapeOf(fixed)).toBe(shapeOf(meant));
    const sources = sourcesIn(`above > 0\n${typed}\nbelow > 0`);
    expect([sources.length, sources[0], sources[2]]).toEqual([3, "above > 0", "below > 0"]);
  });
});

test.each([
  ["r1: wages ge 0 # why", ["r1: wages >= 0 # why"]],
  ["limit := 1,000,000", ["limit := 1000000"]],
  ["!missing(a) & b > 0", ["!is.na(a) & b > 0"]],
  ["RANGE(age, 15, 74) // adults", ["age BETWEEN 15 AND 74  # adults"]],
  ["// why", ["# why"]],
  ["* Check the ages.", ["# Check the ages."]],
  ["/* not now:\nx > 0; y > 0 */", ["# not now:\n# x > 0; y > 0"]],
  ["END IF", [""]],
  ["EXECUTE.", [""]],
  ["assert a == b ///\n  + c", ["a == b + c"]],
  [
    "CASE\nWHEN a = 1 THEN b > 0\nWHEN c = 1 THEN d > 0\nEND",
    ["IF a = 1 THEN b > 0 ELSE IF c = 1 THEN d > 0"],
  ],
  [
    "SELECT id, age\nFROM persons p\nWHERE age < 0\n  OR age > 120",
    ["NOT (age < 0 OR age > 120)", "age < 0 OR age > 120"],
  ],
  ["a => b", ["a >= b", "a IMPLIES b"]],
  ["x > 1,500", ["x > 1500", "x > 1.5"]],
  ["rate < 5%", ["rate < 0.05", "rate < 5"]],
  ["d > 01.02.2024", ['d > DATE "2024-02-01"', 'd > DATE "2024-01-02"']],
  ["t = SUM(a, b)", ["t = a + b", "t = rowSums(cbind(a, b), na.rm = TRUE)"]],
  ["t == max(a, b, na.rm = TRUE)", ["t == pmax(a, b, na.rm = TRUE)"]],
])("%j is offered as %j", (typed, fixes) => expect(fixesFor(typed)).toEqual(fixes));

test.each([
  "gross <= net + 10%",
  "age TO income >= 0",
  "SUM(age TO income) > 0",
  "age outweighs limit",
  "a > b except c",
  "x = ROUND(y, 1)",
  "DO IF (a > 0).",
  "5 -> limit",
  "=IF(a > 0,,b > 0)",
  '=ISNUMBER(SEARCH("x", a))',
  "assert x == round(x, 0.01)",
  "x == .a",
  "x < NULL",
  "replace x = . if x < 0",
  "if age < 0 then output",
  "a IN (SELECT code FROM codes)",
  "x = SUM OF",
  "assert x > 0 in 1/100",
  "bysort hh: assert age > 15 if _n == 1",
  "gen total = a + b",
  "assert id != id[_n-1]",
  "a max b <= 10",
  "hired < NOW()",
  "hired >= born + INTERVAL '16 years'",
  "=SUMPRODUCT(--(B2:D2<0))=0",
])("%j gets no fix, since any would be a guess at its meaning", (typed) =>
  expect(fixesFor(typed)).toEqual([]),
);

test.each([
  "sum(wages, na.rm = TRUE) > max(rent)",
  "max(mean(a), mean(b)) > 0",
  "any(a > 0, b > 0) & any(c, na.rm = TRUE)",
  "length(x) == 3 & diff(range(a, b)) > 0",
  'f(data = ., by = NULL) > c("low" = 1, "high" = 2)[k]',
  'code >= "A" & "total" %in% names(.)',
  'kind = "a -- b" AND note <> "x = ."',
  "ge > le & check > 0 & end > .5 & a > --b",
  "a + b ~ c",
  'year(born) < year(today()) & name != "" & stats::sd(x) > 0',
  'closed || kind == "shop"',
  "IF a > 0 THEN flag = 1",
  "IF a > 0 THEN error_count = 1",
  'substr(code, 2, 3) == "ab" & limit > weight..kg.',
  "if (a > 0) error == 1",
  "if (a > 0) output",
  "case > 0 AND when > 0 AND end > 0",
  "all(map_lgl(x, ~ .x > 0)) & f(~a)",
  "IF (a > 0) THEN x IN (1,200,300) AND (b OR (c))",
])("%s is good as it is", (text) => expect(adviceOn(parse(text).statements[0])).toBeUndefined());

test("where a later habit stands in the way of a fix, the message names that one too", () => {
  expect(adviceOn(parse('=DATEDIF(A2,B2,"y")>=18').statements[0])?.message).toMatch(/no = in front.*DATEDIF/);
});
