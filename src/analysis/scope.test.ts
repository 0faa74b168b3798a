import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "./task";
import { coldAnalyser } from "./testing/analyser";
import { analyse } from "./testing/editor";

function clean(text: string, spareSuspicious: boolean) {
  const cleaning = finish(coldAnalyser().clean(text, { spareSuspicious }));
  if (cleaning.kind === "refused") throw new Error(cleaning.reason);
  return cleaning;
}

const WITH_GAPS_TOO = "It is redundant in records with gaps too.";

const pair = (first: string, second: string) => `#@ ${first}\nhours <= 60\n#@ ${second}\nhours <= 168\n`;

test.each([
  ["severity: warning", "severity: error", "line 2, of another severity (warning; this rule has error)"],
  ["groups: a", "groups: a, b", "line 2, from outside this rule's group b"],
  ["Data set: a", "Data set: b", "line 2, from outside this rule's group b"],
  ["group: a", "label: any", "line 2, from a group that this rule is not in"],
])("a rule with %s does not stand in for one with %s", (first, second, caution) => {
  const text = pair(first, second);
  expect(analyse(text).findings[0]!.notes.slice(0, -1)).toEqual([expect.stringContaining(caution)]);
  expect(clean(text, false)).toMatchObject({
    changes: [{ rule: 2, reasons: [{ because: [1] }, { text: expect.stringContaining(caution) }] }],
    notes: [expect.stringContaining("1 change rests on rules of another severity or group (line 4)")],
  });
  expect(clean(text, true)).toMatchObject({
    text,
    notes: [expect.stringContaining("left as it is (line 4)")],
  });
});

test.each([
  ["severity: Error", "severity: error"],
  ["groups: a, b", "groups: b"],
])("a rule with %s stands in for one with %s", (first, second) => {
  const text = pair(first, second);
  expect(analyse(text).findings[0]!.notes).toEqual([WITH_GAPS_TOO]);
  expect(clean(text, true)).toMatchObject({ changes: [{ kind: "removed", rule: 2 }], notes: [] });
});

test("a reason within the rule's own group is enough, whatever other groups say", () => {
  const text = `#@ group: b\nhours <= 10\n${pair("group: a", "group: a")}`;
  expect(clean(text, true).changes).toMatchObject([{ rule: 3, reasons: [{ because: [2] }] }]);
});

test.each([
  ["a part", "#@ severity: warning\nstaff >= 1\n#@ severity: error\nIF staff > 0 THEN wages > 0"],
  ["a fixed value", "#@ group: a\nx = 0\n#@ group: b\ny >= x"],
  ["a new rule, which would be in no group", "#@ group: a\nx >= 0\n#@ group: a\nx <= 0"],
])("nor is a rule rewritten through %s", (_, text) => {
  expect(clean(text, false).text).not.toBe(text);
  expect(clean(text, true).text).toBe(text);
});

test("fixing what is safe leaves each group, run alone, accepting the same records", () => {
  const comparison = fc
    .tuple(
      fc.constantFrom("x", "y", "x + y"),
      fc.constantFrom("<=", ">=", ">=", "="),
      fc.constantFrom("0", "0", "1"),
    )
    .map((parts) => parts.join(" "));
  const source = fc.oneof(
    comparison,
    fc.tuple(comparison, comparison).map((parts) => parts.join(" OR ")),
  );
  const rule = fc
    .tuple(fc.constantFrom("a", "b", "a, b"), source)
    .map(([groups, text]) => `#@ groups: ${groups}\n${text}\n`);
  const only = (group: string, text: string) =>
    [...text.matchAll(/#@ groups: (.*)\n(.*)/g)]
      .flatMap(([, groups, text]) => (groups!.includes(group) ? text : []))
      .join("\n");
  let changed = 0;
  fc.assert(
    fc.property(fc.array(rule, { minLength: 3, maxLength: 6 }), (rules) => {
      const text = rules.join("");
      const cleaning = finish(coldAnalyser().clean(text, { spareSuspicious: true }));
      if (cleaning.kind === "refused" || cleaning.text === text) return;
      changed++;
      for (const group of ["a", "b"])
        expect(finish(coldAnalyser().compare(only(group, text), only(group, cleaning.text))).relation).toBe(
          "same",
        );
    }),
    { seed: 7, numRuns: 150 },
  );
  expect(changed).toBeGreaterThan(30);
});

test("a severity beside YAML's meta counts like one under it", () => {
  expect(analyse(pair("severity: error", "yaml.severity: Error")).findings[0]!.notes).toEqual([
    WITH_GAPS_TOO,
  ]);
});
