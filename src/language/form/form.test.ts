import { describe, expect, test } from "vitest";
import { format } from "../formatting";
import { parse } from "../parser";
import { print } from "../printer";
import { rulesOf } from "../rules";
import { WORDS_STYLE } from "../style";
import { expressionOf, shapeOf } from "../testing/reading";
import { applyEdits } from "../text";
import { rename } from "../uses";

const inWords = (text: string) => print(expressionOf(text), { style: WORDS_STYLE });

/** The ordinary rule that the last statement stands for, or its error. */
function lastOf(text: string): string | undefined {
  const last = rulesOf(parse(text)).at(-1);
  return last?.expression ? print(last.expression, { style: WORDS_STYLE }) : last?.problem?.message;
}

test.each([
  "ASK age",
  'ASK age IN household AS INTEGER WHEN consent = "yes"',
  'ASK crops AS SOME OF ("maize", "rice")',
  "ASK sex AS ONE OF sexes WHEN age IN (1, 2)",
  'SHOW farm WHEN crops HAS CHOSEN "a.b" AND crops HAS NOT CHOSEN "rice"',
  "REPEAT members IN household FOR size - 1 WHEN size > 1",
  "CALCULATE total AS men + women WHEN men > 0",
  "REQUIRE when WHEN as > 0",
  "ACCEPT age WHEN age >= 0",
])("%s prints as it is written, and formatting leaves it so", (text) => {
  expect(inWords(text)).toBe(text);
  expect(applyEdits(text, format(text))).toBe(text);
});

test("HAS CHOSEN is a pattern test in R", () => {
  expect(shapeOf("crops has chosen 1.5")).toBe(String.raw`grepl("(^| )1\\.5( |$)", crops)`);
});

test("WHEN may start the next line", () => {
  expect(inWords("ask job\n  when age > 14")).toBe("ASK job WHEN age > 14");
});

test("renaming a question renames it in every step", () => {
  const text = "ASK a\nREQUIRE a\nASK b WHEN a > 0";
  expect(applyEdits(text, rename(parse(text), "a", "c").edits)).toBe(text.replaceAll(/\ba\b/g, "c"));
});

describe("a step stands for an ordinary rule", () => {
  const form = 'ASK x AS DECIMAL\nASK y AS DECIMAL\nASK c AS ONE OF ("1", "2", "no")\nSHOW g WHEN x > 0\n';
  test.each([
    ["ASK q IN g", "IF NOT (x IS NOT MISSING AND x > 0) THEN q IS MISSING"],
    ["ASK q IN g\nREQUIRE q", "IF x IS NOT MISSING AND x > 0 THEN q IS NOT MISSING"],
    ["SHOW stop WHEN x IS MISSING\nREQUIRE stop", "x IS NOT MISSING"],
    ["ACCEPT y WHEN x <> 5", "IF y IS NOT MISSING THEN NOT (x IS NOT MISSING AND x = 5)"],
    ["ACCEPT y WHEN c > 1", 'IF y IS NOT MISSING THEN c IS NOT MISSING AND c = "2"'],
    [
      "ACCEPT c WHEN x = y",
      "IF c IS NOT MISSING THEN (x IS MISSING AND y IS MISSING) OR (x IS NOT MISSING AND y IS NOT MISSING AND x = y)",
    ],
    ["REPEAT r\nASK i IN r\nACCEPT y WHEN i > 0", 'IF y IS NOT MISSING THEN xpath("i > 0", "accept y")'],
    [
      'ASK d AS DATE\nACCEPT y WHEN d >= "2020-01-01"',
      'IF y IS NOT MISSING THEN xpath("d >= \\"2020-01-01\\"", "accept y")',
    ],
    [
      "CALCULATE b AS x > 0\nACCEPT y WHEN b IS MISSING",
      'IF y IS NOT MISSING THEN xpath("b IS MISSING", "accept y")',
    ],
    ["ACCEPT y WHEN as.Date(x) > 0", 'IF y IS NOT MISSING THEN xpath("as.Date(x) > 0", "accept y")'],
    [
      "ASK n AS INTEGER\nACCEPT y WHEN as.Date(n + 1) > 0",
      "IF y IS NOT MISSING THEN n IS NOT MISSING AND n + 1 > 0",
    ],
    ['ACCEPT y WHEN "2020-01-01" > 1', expect.stringContaining("xpath(")],
    ['ASK e AS ONE OF ("1,5", "2")\nACCEPT y WHEN e > 1', expect.stringContaining("xpath(")],
    ["c = 2 OR c IN (1)", 'c = "2" OR c IN ("1")'],
  ])("%s", (steps, rule) => expect(lastOf(form + steps)).toEqual(rule));
});

test.each([
  ["ASK a\nASK a", "The form has a already. Give this one another name."],
  ["ASK a\nASK b IN a", "No group above is called a. Start one with SHOW a."],
  ["REQUIRE a", "Nothing asks for a. Add ASK a."],
  ["ASK a\nACCEPT a", "Say which answers are accepted, as in ACCEPT age WHEN age >= 0."],
  ["ASK a AS TEXT IN g", "The parts go in this order: ASK age IN household AS INTEGER WHEN consent = 1."],
])("%s is an error", (text, message) => expect(lastOf(text)).toBe(message));

test("a group that is being typed gives its questions no error, and nothing is concluded from it", () => {
  expect(lastOf("SHOW g WHEN (x >\n\nASK q IN g")).toMatch(/^IF NOT xpath\(.*\) THEN q IS MISSING$/);
});
