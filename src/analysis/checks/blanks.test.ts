import { expect, test } from "vitest";
import { valuesOf } from "../../display/values";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { analyse, expectFindings } from "../testing/editor";

const codesIn = (text: string) => analyse(text).findings.map(({ line, code }) => `${line} ${code}`);

test("a field is blank or holds a value, never both", () => {
  const text = "is.na(days) | days <= 7";
  expect(valuesOf(analyse(text).variables[0])).toBe("blank, or at most 7");
  expect(finish(coldAnalyser().whatIf(text, "days = 99")).kind).toBe("conflict");
});

test("a guard is never needless", () => {
  expectFindings("is.na(x) | x > 0");
  expect(finish(coldAnalyser().clean("is.na(x) | x > 0\n", { gaps: true })).changes).toEqual([]);
});

test("a guard the wrong way round makes a rule that never fails", () => {
  expect(codesIn("!is.na(pay) | pay > 0")).toEqual(["1 suspicious-or"]);
});

test("a field that no passing record can fill in is an error", () => {
  expect(codesIn("is.na(age) | age >= 18\nis.na(age) | age < 16")).toEqual(["2 never-filled"]);
});

test("a THEN on a field that is always blank there is never met", () => {
  expect(codesIn("if (staff == 0) is.na(wages)\nif (staff == 0) wages > 0")).toEqual(["2 never-met"]);
});

test("a rule that is redundant in complete records only comes with a record that needs it", () => {
  const text = "a <= b\nb <= c\na <= c\n";
  const { a, c, ...others } = analyse(text).rules[2].gapRecord!;
  expect([Number(a) > Number(c), others]).toEqual([true, {}]);
  expect(finish(coldAnalyser().clean(text, { gaps: true })).text).toBe(text);
  expect(finish(coldAnalyser().clean(text, { gaps: false })).changes).toMatchObject([
    { mattersWithGaps: true },
  ]);
});

test("a rule may need gaps though the others name no further field", () => {
  const { gapRecord } = analyse("pay >= tax\ntax >= 0\npay >= 0 & tax >= 0").rules[2];
  expect(Object.keys(gapRecord!)).toEqual(["pay"]);
});

test("with gaps, versions differ that are the same on complete records", () => {
  const [old, next] = ["a <= b\nb <= c\na <= c", "a <= b\nb <= c"];
  const compared = (gaps: boolean) =>
    finish(coldAnalyser().compare({ text: old, gaps }, { text: next, gaps }));
  expect([compared(false).relation, compared(true).relation]).toEqual(["same", "looser"]);
});
