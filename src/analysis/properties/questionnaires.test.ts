import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import { applyEdits } from "../../language/text";
import type { ExampleRecord, FindingCode } from "../results";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { CODES, interviewsOf, questionnaires, type Visit } from "../testing/interviews";

const after = (visits: Visit[], { values }: ExampleRecord) =>
  visits.filter(({ answers }) =>
    values.every(({ name, value }) => {
      const given = value === "NA" ? "" : value.replaceAll('"', "").split(" ").sort().join(" ");
      return value === "any answer" ? answers[name] !== "" : answers[name] === given;
    }),
  );

const isStuck = ({ accepted }: Visit) => accepted.length === 0;

test("the findings on a questionnaire are those that going through every interview shows", () => {
  const seen = new Set<FindingCode>();
  forAll(questionnaires, 150, (text) => {
    const analyser = coldAnalyser();
    const { outline = [], findings, feasible, rules } = finish(analyser.analyse(text));
    const interviews = interviewsOf(text);
    const explained = (rule: number) => finish(analyser.explainRule(text, rule))!.record!;
    const has = (code: FindingCode, ids: number[]) =>
      findings.some((each) => each.code === code && ids.includes(each.rule!));
    findings.forEach(({ code }) => seen.add(code));
    expect(rules.filter(({ analysed }) => analysed !== "fully")).toEqual([]);
    expect(feasible).toBe([...interviews.values()].at(-1)!.some((visit) => !isStuck(visit)));
    for (const { name, kind, asked, rules: ids } of outline) {
      const visits = interviews.get(name)!;
      const shown = visits.filter(({ isShown }) => isShown);
      if (asked === "never") expect(shown, name).toEqual([]);
      // The rules of a contradiction are set aside, and with them what they rule out.
      if (!feasible) continue;
      expect(asked, name).toBe(shown.length > 0 ? "sometimes" : "never");
      if (shown.length === 0) continue;
      const led = after(visits, explained(ids[0]!));
      expect(led.length > 0 && led.every(({ isShown }) => isShown), `the way to ${name}`).toBe(true);
      if (kind !== "question" || has("suspicious-and", ids) || has("suspicious-or", ids)) continue;
      const isIdle = (id: number) =>
        rules[id - 1]!.text.startsWith("ACCEPT") && !shown.some(({ refusing }) => refusing.includes(id));
      for (const id of ids) expect(has("never-fails", [id]), `line ${id}`).toBe(isIdle(id));
      expect(has("stuck-interview", ids), `stuck at ${name}`).toBe(shown.some(isStuck));
      if (shown.some(isStuck)) {
        const stuck = after(shown, explained(ids[1]!) ?? { values: [] });
        expect(stuck.length > 0 && stuck.every(isStuck), `the way to be stuck at ${name}`).toBe(true);
      } else if (/ OF /.test(rules[ids[0]! - 1]!.text) && !has("never-fails", ids)) {
        const picked = new Set(shown.flatMap(({ accepted }) => accepted.flatMap((each) => each.split(" "))));
        const left = CODES.filter((code) => !picked.has(code)).length;
        expect(has("never-picked", ids), `choices of ${name}`).toBe(left > 0 && left < CODES.length);
      }
    }
  });
  const codes = ["never-asked", "stuck-interview", "never-fails", "never-picked", "guaranteed-condition"];
  expect([...seen]).toEqual(expect.arrayContaining(codes));
});

test("what if leaves the questions that interviews with that first answer come to", () => {
  const fates = new Set<string>();
  forAll(questionnaires, 30, (text) => {
    const isNumber = text.startsWith("ASK q0 AS INTEGER");
    const answer = finish(coldAnalyser().whatIf(text, isNumber ? "q0 = 1" : 'q0 HAS CHOSEN "1"'));
    const interviews = interviewsOf(text);
    for (const { name, asked } of answer.kind === "follows" ? answer.questions.slice(1) : []) {
      const visits = interviews.get(name)!.filter(({ answers }) => answers.q0!.includes("1"));
      const shown = visits.filter(({ isShown }) => isShown).length;
      expect(asked, name).toBe(shown === 0 ? "never" : shown === visits.length ? "always" : "sometimes");
      fates.add(asked);
    }
  });
  expect(fates.size).toBe(3);
});

test("cleaning and each safe fix keep the same questions asked and the same answers accepted, at each step", () => {
  const stepsOf = (text: string) =>
    [...interviewsOf(text)].map(([name, visits]) =>
      JSON.stringify([name, visits.map((each) => ({ ...each, refusing: [] }))]),
    );
  let changed = 0;
  forAll(questionnaires, 70, (text) => {
    const analyser = coldAnalyser();
    const { findings, feasible } = finish(analyser.analyse(text));
    const fixes = findings.flatMap((each) =>
      each.fixes.filter(({ safe, title }) => safe && !title.startsWith("Keep")),
    );
    const cleaning = finish(analyser.clean(text));
    expect(cleaning.kind).toBe(feasible ? "cleaned" : "refused");
    const before = stepsOf(text);
    for (const { edits } of [...fixes, ...(cleaning.kind === "cleaned" ? [cleaning] : [])]) {
      changed += Math.sign(edits.length);
      expect(stepsOf(applyEdits(text, edits))).toEqual(before);
    }
  });
  expect(changed).toBeGreaterThan(20);
});
