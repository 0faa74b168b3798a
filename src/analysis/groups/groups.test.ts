import fc from "fast-check";
import { expect, test } from "vitest";
import type { Settings } from "../input";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";

const analyser = coldAnalyser();

/** From lines such as "A B | x > 0". */
const textOf = (...lines: string[]) =>
  lines
    .map(
      (line) =>
        line.replace(/^(.+) \| /, (_, groups) => `#@ groups: ${groups.replaceAll(" ", ", ")}\n`) + "\n",
    )
    .join("");

const apart = (text: string, more: Settings = {}) => ({ text, eachGroup: true, gaps: false, ...more });
const analyse = (text: string, more?: Settings) => finish(analyser.analyse(apart(text, more)));
const codesIn = (text: string, more?: Settings) =>
  analyse(text, more).findings.map(({ code, rule }) => `${code} ${rule}`);

function clean(text: string, declined: string[] = []) {
  const cleaning = finish(analyser.clean(apart(text), { declined }));
  if (cleaning.kind === "refused") throw new Error(cleaning.reason);
  return cleaning;
}

test("rules of different groups neither contradict nor imply each other, nor settle a variable's kind", () => {
  const text = textOf("A | age >= 18", "A | age >= 0", "B | age < 18", "B | age < 99", 'C | age == "old"');
  expect(codesIn(text)).toEqual(["redundant-rule 2", "redundant-rule 4"]);
  const pooled = analyse(text, { eachGroup: false });
  expect([pooled.feasible, pooled.grouping?.isApart, pooled.grouping?.groups.length]).toEqual([
    false,
    false,
    3,
  ]);
});

test("a contradiction names its group, and the other groups are analysed all the same", () => {
  const text = textOf("A | x > 1", "A | x < 0", "B | x > 1", "B | x > 0");
  expect(codesIn(text)).toEqual(["contradiction 1", "contradiction 2", "redundant-rule 4"]);
  expect(analyse(text).verdict).toContain("the contradiction is in group A");
  expect(() => clean(text)).toThrow("In group A: The rules contradict");
});

test("a rule is redundant only if it is so in every group that it is in", () => {
  expect(codesIn(textOf("A | x > 5", "A B | x > 0"))).toEqual([]);
  const { rules, findings } = analyse(textOf("A | x > 5", "B | x > 3", "A B | x > 0"));
  expect(rules[2]).toMatchObject({ redundant: true, impliedBy: [1, 2] });
  expect(findings).toMatchObject([{ because: [1, 2], fixes: [{ safe: true }, { safe: true }] }]);
  expect(findings[0]!.notes[1]).toMatch(/^In group B: .* line 4/);
});

test("of two equal rules, the one goes that no other group needs", () => {
  const text = textOf("A | x > 0", "A B | x > 0");
  expect(codesIn(text)).toEqual(["redundant-rule 1"]);
  expect(clean(text).text).toBe(textOf("A B | x > 0"));
});

test("a part of a shared rule goes only if every group can do without it", () => {
  const rule = "A B | IF x > 0 THEN y > 0";
  expect(codesIn(textOf("A | x > 1", rule))).toEqual([]);
  expect(clean(textOf("A | x > 1", rule)).changes).toEqual([]);
  const { text, counts } = clean(textOf("A | x > 1", "B | x > 2", rule));
  expect(text).toBe(textOf("A | x > 1", "B | x > 2", "A B | y > 0"));
  expect(counts).toMatchObject({ rulesBefore: 3, rulesAfter: 3, impossibleParts: 1, variables: 2 });
});

test("a fixed value is stated in its own group, and can be declined there alone", () => {
  const text = textOf("A | x >= 1", "A | x <= 1", "B | x >= 2", "B | x <= 2");
  const cleaning = clean(text);
  const withoutHeadings = (cleaned: string) => cleaned.replace(/\n# Added.*\n/g, "");
  expect(withoutHeadings(cleaning.text)).toBe(textOf("A | x == 1", "B | x == 2"));
  const [inA] = cleaning.changes.filter(({ kind }) => kind === "added");
  expect(withoutHeadings(clean(text, [inA!.key]).text)).toBe(
    textOf("A | x >= 1", "A | x <= 1", "B | x == 2"),
  );
});

test("a variable has the values of any group, or of the one in view", () => {
  const text = textOf("A | x > 0", "A | x <= 1/3", "A | x < 9", "B | x >= 0", "B | x < 0.25", "B | y > 0");
  expect(analyse(text).variables[0]).toMatchObject({
    lower: "0",
    lowerOpen: false,
    upper: "1/3",
    upperOpen: false,
  });
  const { variables, findings, rules } = analyse(text, { group: "B" });
  expect([variables[0]!.upper, findings, rules.length]).toEqual(["0.25", [], 6]);
  expect(finish(analyser.explainVariable(apart(text), "x"))!.summary).toMatch(
    /^In group A, x .* In group B, x /,
  );
});

test("a question is put to the group that it fits, and says so", () => {
  const text = textOf("A | x < 0", "B | IF x > 0 THEN y > 0", "B | z > 0");
  expect(finish(analyser.whatIf(apart(text), "x = 1; z = 2"))).toMatchObject({
    notes: [expect.stringMatching(/^This is about group B. To ask it of group A/)],
    remaining: [{ rule: 2, text: "y > 0" }],
    text: expect.not.stringContaining("x < 0"),
  });
  expect(finish(analyser.whatIf(apart(text, { group: "A" }), "x = 1")).kind).toBe("conflict");
  expect(finish(analyser.guarantee(apart(text), "x = 1", "y > 0"))).toMatchObject({
    kind: "guaranteed",
    because: [2],
  });
});

test("versions are compared group by group", () => {
  const [old, next] = [textOf("A | x > 1", "B | x > 0"), textOf("A | x > 1", "B | x > 1")];
  expect(finish(analyser.compare(old, next)).relation).toBe("same");
  expect(finish(analyser.compare(apart(old), apart(next)))).toMatchObject({
    relation: "stricter",
    message: expect.stringContaining("the difference is in group B"),
  });
});

test("each group, taken alone, accepts the same records without the redundant rules and after cleaning", () => {
  const atom = fc
    .tuple(fc.constantFrom("x", "y"), fc.constantFrom(">=", "<=", ">"), fc.integer({ min: 0, max: 2 }))
    .map((parts) => parts.join(" "));
  const rule = fc.oneof(
    atom,
    atom,
    fc.tuple(atom, atom).map(([a, b]) => `IF ${a} THEN ${b}`),
  );
  const line = fc
    .tuple(fc.subarray(["A", "B", "C"], { minLength: 1 }), rule)
    .map(([groups, text]) => `${groups.join(" ")} | ${text}`);
  const alone = (text: string, group: string) =>
    [...text.matchAll(/#@ groups: (.*)\n(.*)/g)]
      .flatMap(([, groups, each]) => (groups!.includes(group) ? each : []))
      .join("\n");
  const holds = (lines: string[]) => {
    const text = textOf(...lines);
    const { feasible, rules } = analyse(text);
    expect(feasible).toBe([..."ABC"].every((group) => finish(analyser.analyse(alone(text, group))).feasible));
    if (!feasible) return;
    const needed = textOf(...lines.filter((_, index) => !rules[index]!.redundant));
    for (const version of [needed, clean(text).text]) {
      expect(analyse(version).rules.filter(({ redundant }) => redundant)).toEqual([]);
      for (const group of "ABC")
        expect(finish(analyser.compare(alone(text, group), alone(version, group))).relation).toBe("same");
    }
  };
  fc.assert(fc.property(fc.array(line, { minLength: 2, maxLength: 7 }), holds), {
    seed: 1,
    numRuns: 60,
  });
});
