import { expect, test } from "vitest";
import { finish } from "./task";
import { coldAnalyser } from "./testing/analyser";
import { analyse } from "./testing/editor";

const redundantIn = ({ rules }: ReturnType<typeof analyse>) =>
  rules.filter((rule) => rule.redundant).map(({ id }) => id);
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

test("analyses of two texts can take turns", () => {
  const analyser = coldAnalyser();
  const first = analyser.analyse("a > 1\na > 0\nb >= a");
  upTo(3).forEach(() => first.next());
  expect(redundantIn(finish(analyser.analyse("a > 0\na > 1")))).toEqual([1]);
  expect(redundantIn(finish(first))).toEqual([2]);
});

test("a snapshot holds what is proved so far, and progress never goes back", () => {
  const steps = [...coldAnalyser().analyse("a > 1\na > 0\nb >= a")].map(({ fraction }) => fraction);
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  for (const { snapshot } of coldAnalyser().analyse("a > 1\na > 0\nb >= a")) {
    const assessment = snapshot?.();
    if (!assessment?.findings.length) continue;
    expect(assessment.variables.map(({ decided }) => decided)).toEqual([false, false]);
    return;
  }
  expect.unreachable();
});

test("a sum of 5,000 terms", () => {
  const terms = upTo(5000).map((index) => `x${index}`);
  const assessment = analyse(`total = ${terms.join(" + ")}\n${terms.toReversed().join(" + ")} <= total + 1`);
  expect(redundantIn(assessment)).toEqual([2]);
  expect(assessment.variables.every(({ decided }) => decided)).toBe(true);
});

test.each([
  ["numbers", (index: number) => String(3 * index)],
  ["categories", (index: number) => `"c${index}"`],
])("a list of 5,000 %s", (_, code) => {
  const list = (count: number) => `x IN (${upTo(count).map(code).join(", ")})`;
  const assessment = analyse(`${list(5000)}\n${list(4990)}\nIF x = ${code(77)} THEN y > 0`);
  expect(assessment.findings.map((finding) => [finding.rule, finding.code])).toEqual([[1, "redundant-rule"]]);
});

test("a rule of 40 ORed AND-pairs", () => {
  const rule = (limit: number) =>
    upTo(40)
      .map((index) => `(a${index} > ${limit} AND b${index} > ${limit})`)
      .join(" OR ");
  expect(analyse(`${rule(0)}\n${rule(1)}`).findings.map((finding) => [finding.rule, finding.code])).toEqual([
    [1, "redundant-rule"],
  ]);
});

test.each([
  ["xor", "partly", (inner: string) => `xor(${inner}, b > 0)`],
  ["abs", "fully", (inner: string) => `abs(${inner.replace(" > 0", "")} - b) > 0`],
])("%s nested 60 deep is analysed %s, rather than worked out for ever", (_, analysed, wrap) => {
  const { rules } = analyse(upTo(60).reduce(wrap, "a > 0"));
  expect(rules[0]!.analysed).toBe(analysed);
});

test("what-if says which assumption it could not analyse", () => {
  const answer = finish(coldAnalyser().whatIf("staff >= 0", "log(staff) > 3\nstaff < 9"));
  expect(answer).toMatchObject({ kind: "follows", notes: [expect.stringContaining("“log(staff) > 3”")] });
});

test("a lookup table of 300 categories", () => {
  const codes = upTo(300).map((index) => `"c${index}"`);
  const table = codes.map((code, index) => `IF c = ${code} THEN x >= ${index + 5}`);
  const assessment = analyse([`c IN (${codes.join(", ")})`, ...table, "x >= 0"].join("\n"));
  expect(redundantIn(assessment)).toEqual([302]);
  expect(assessment.variables.at(-1)).toMatchObject({ name: "x", lower: "5", upper: null });
});

test("a reason that needs a whole lookup table costs no search for each of its rules", () => {
  const codes = upTo(100).map((index) => `"c${index}"`);
  const table = [
    `c IN (${codes.join(", ")})`,
    ...codes.map((code, index) => `IF c = ${code} THEN x = ${index}`),
  ];
  const [plain, withRedundant] = [coldAnalyser(), coldAnalyser()];
  finish(plain.analyse(table.join("\n")));
  const { findings } = finish(withRedundant.analyse(["x >= 0", ...table].join("\n")));
  expect(findings).toMatchObject([{ code: "redundant-rule", because: upTo(101).map((index) => index + 2) }]);
  expect(withRedundant.effort.searches - plain.effort.searches).toBeLessThan(20);
});

test("the parts of a lookup table's rules are settled without linear programs", () => {
  const codes = upTo(40).map((index) => `"c${index}"`);
  const table = codes.map(
    (code, index) => `IF c = ${code} THEN x <= ${200 - index} AND y <= ${2 + index} * x`,
  );
  const analyser = coldAnalyser();
  const before = analyser.effort.linearPrograms;
  const { findings } = finish(
    analyser.analyse([`c IN (${codes.join(", ")})`, "y >= 0", ...table].join("\n")),
  );
  expect(findings.map(({ code, rule }) => [code, rule])).toEqual([]);
  expect(analyser.effort.linearPrograms - before).toBeLessThan(10);
});

test("twelve different codes out of eleven are undecided, rather than tried for ever", () => {
  const pairs = upTo(12).flatMap((first) => upTo(first).map((second) => `x${first} <> x${second}`));
  const assessment = analyse([...upTo(12).map((index) => `x${index} IN 1:11`), ...pairs].join("\n"));
  expect(assessment.feasible).toBeNull();
  expect(new Set(assessment.findings.map(({ code }) => code))).toEqual(new Set(["undecided"]));
});

test("what-if says which rules it left out for an error", () => {
  const text = "age >= 18\nIF age > 1 THAN wages > 0\nage < 99";
  const remark = expect.stringContaining("leaves out line 2");
  expect(finish(coldAnalyser().whatIf(text, "age = 20"))).toMatchObject({ notes: [remark] });
  expect(finish(coldAnalyser().guarantee(text, "", "wages > 0"))).toMatchObject({
    kind: "not-guaranteed",
    message: remark,
  });
});

test("a comparison says when a version accepts no record", () => {
  expect(finish(coldAnalyser().compare("a > 0", "a > 1\na < 0"))).toMatchObject({
    relation: "stricter",
    message: expect.stringContaining("new version contradicts itself"),
  });
});

test("a finding that hides a rule's redundancy mentions it", () => {
  const { verdict, findings } = analyse("a <> 1 OR a <> 2");
  expect(verdict).toContain("1 rule is probably wrong");
  expect(findings).toMatchObject([
    { code: "suspicious-or", notes: [expect.stringContaining("redundant too")] },
  ]);
});

test("a sum of fractions with a huge common denominator is not analysed", () => {
  const terms = upTo(200).map((index) => `x${index} / ${10n ** 90n + BigInt(index)}`);
  expect(analyse(`${terms.join(" + ")} > 0`).rules[0]!.analysed).toBe("partly");
});

test("what-if warns of a slip and of a change across severities, but not of an IF that the assumption rules out", () => {
  const text =
    "#@ severity: warning\na <= 1\n#@ severity: error\na <= 2\nb > 1 OR b < 9\nIF c > 0 THEN d > 0";
  expect(finish(coldAnalyser().whatIf(text, "c = 0"))).toMatchObject({
    notes: [
      expect.stringContaining("mistake in line 5,"),
      expect.stringContaining("another severity or group (line 4)"),
    ],
  });
});
