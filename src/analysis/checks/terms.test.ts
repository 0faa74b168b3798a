import { expect, test } from "vitest";
import { applyEdits } from "../../language/text";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { analyse, expectFindings } from "../testing/editor";

const lastIsRedundant = (text: string) => analyse(text.replaceAll("; ", "\n")).rules.at(-1)!.redundant;
const variableIn = (text: string, name: string) => analyse(text).variables.find((each) => each.name === name);
const cleaned = (text: string) => finish(coldAnalyser().clean(text, { gaps: false })).text;

test.each([
  'start >= DATE "2024-01-01"; end > start; end >= DATE "2024-01-02"',
  'start IN (DATE "2024-01-01", DATE "2024-07-01"); start < DATE "2024-07-02"',
  "born <= Sys.Date() - 1; born < Sys.Date()",
  "AT MOST 1 OF (a > 0, b > 0, c > 0); IF a > 0 THEN b <= 0",
  "a >= 0; b >= 0; rowSums(cbind(a, b)) <= 5; a <= 5",
  "a >= 0; b >= 0; a * b >= 0",
  "a BETWEEN 0 AND 2; b BETWEEN 0 AND 3; a * b <= 6",
  "a^2 >= -1",
  "log(a) > 2; log(a) > 1",
  "a <= mean(a) + 1; a <= mean(a) + 2",
  "floor(a) <= a",
  "nchar(code) > 3; nchar(code) >= 4",
  'nchar(name) > 3; name <> "Ann"',
  'grepl("^A", code); code <> "B1"',
  'toupper(sex) = "M"; sex <> "f"',
  'home = "a"; home = work; work <> "b"',
  'size IN ("small", "slim"); grepl("^s", size)',
])("the last rule follows: %s", (text) => expect(lastIsRedundant(text)).toBe(true));

test.each([
  "a >= 0; a * b >= 0",
  "log(a) > 2; log(b) > 1",
  "a / b <= 1; a <= b",
  "a / b <= c / d + 1; a / b - 1 < c / d",
  "floor(a) >= a",
  'size IN ("small", "large"); grepl("^s", size)',
  "a > 0; is.numeric(a)",
])("the last rule stays: %s", (text) => expect(lastIsRedundant(text)).toBe(false));

test("a date has its limits as dates", () => {
  expect(variableIn('start >= DATE "2024-02-28"\nend - start > 1', "end")).toMatchObject({
    kind: "date",
    lower: "2024-03-01",
    lowerOpen: false,
    upper: null,
  });
});

test("forty conditions are counted without trying each choice", () => {
  const parts = Array.from({ length: 40 }, (_, index) => `x${index} > 0`).join(", ");
  expect(lastIsRedundant(`AT MOST 1 OF (${parts}); IF x3 > 0 THEN x37 <= 0`)).toBe(true);
});

test("a record has the real value of a product", () => {
  const { record } = finish(coldAnalyser().explainRule("a >= 3\nb >= 5\na * b <= 100", 3))!;
  const value = (name: string) => Number(record!.values.find((each) => each.name === name)!.value);
  expect(value("a") * value("b")).toBeGreaterThan(100);
});

test("no record is shown for a rule that only an unreal value would fail", () => {
  expect(finish(coldAnalyser().explainRule("a = 2\nlog(a) < 0.9", 2))!.record).toBeNull();
});

test("the rule that shows a field to hold numbers and codes stays, so the others don't clash", () => {
  const text = 'hours = "refused" OR hours > -5\nhours >= 0\nhours >= 0\n';
  expect(cleaned(text)).toBe('hours = "refused" OR hours > -5\nhours >= 0\n');
  expect(finish(coldAnalyser().explainVariable(text, "hours"))!.summary).toBe(
    'hours is a number, at least 0. It may be "refused" too.',
  );
});

test("a code that a limit on the number rejects is not among the values of its field", () => {
  const text = 'hours >= 0 OR hours = "refused"\nhours <= 80';
  expect(analyse(text).findings).toMatchObject([{ code: "impossible-category", line: 1, because: [2] }]);
  expect(variableIn(text, "hours")!.codes).toEqual([]);
  expect(finish(coldAnalyser().whatIf(text, 'hours = "refused"')).kind).toBe("conflict");
  expect(variableIn(`${text} OR hours = "refused"`, "hours")!.codes).toEqual(["refused"]);
});

test("a code equals itself, as any value does", () => {
  const { rules } = finish(coldAnalyser().analyse('x = "ND" OR x >= 0\nIF x = "ND" THEN x <> x'));
  expect(rules.map(({ redundant }) => redundant)).toEqual([false, false]);
});

test("a difference between versions that no record shows is not stated as certain", () => {
  const against = (next: string) => finish(coldAnalyser().compare("nchar(x) > 0", next));
  expect(against('x <> ""')).toMatchObject({
    uncertain: true,
    message: expect.stringContaining("not certain"),
  });
  expect(against("nchar(x) > 1").uncertain).toBeUndefined();
});

test("an example record holds no day that the calendar lacks", () => {
  const text = 'd <= DATE "2024-12-31"\nformat(d, "%Y") = "2023"';
  expect(finish(coldAnalyser().explainRule(text, 1))!.record).toBeNull();
});

test("a range that rests on something not analysed says so", () => {
  expect(finish(coldAnalyser().explainVariable("x^2 <= 4", "x"))!.summary).toContain("may rule out more");
});

test("a category that one rule compares with a word and with another field is no number", () => {
  expect(variableIn('IF home <> work THEN home = "abroad"', "home")).toMatchObject({
    kind: "category",
    codes: [],
  });
});

test("versions are compared with what both show of the fields", () => {
  const relation = (old: string, next: string) => finish(coldAnalyser().compare(old, next)).relation;
  expect(relation("home = work", 'home = work\nhome <> "a"')).toBe("stricter");
  expect(relation("end >= start", 'end >= start\nstart >= DATE "2024-01-01"')).toBe("stricter");
});

test("rules about the whole table get no note each, and the verdict counts them", () => {
  const { verdict, rules } = expectFindings(`
    is_unique(id)
    city ~ zip
    nrow(.) >= 10
  `);
  expect(verdict).toMatch(/redundant\. 3 rules are about the whole table/);
  expect(rules.map(({ analysed }) => analysed)).toEqual(["partly", "partly", "partly"]);
});

test("an option stays when the rule under it goes", () => {
  const text = "#@ options.na.value: FALSE\nx >= 0\nx >= 1\n";
  const { edits } = analyse(text).findings[0].fixes[0];
  expect([applyEdits(text, edits), cleaned(text)]).toEqual(
    Array(2).fill("#@ options.na.value: FALSE\nx >= 1\n"),
  );
});
