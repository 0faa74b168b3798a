import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import {
  expectRecord,
  expectValues,
  mayBeUndecided,
  termsIn,
  termsOf,
  truthsOf,
  withIds,
} from "../testing/claims";
import { ruleSets } from "../testing/generate";
import { FIELDS, testedBy } from "../testing/model";
import { all } from "../testing/terms";
import { definitions, writeSet } from "../testing/write";
import { areEquivalent, implies, isPossible, letBeBlank } from "../testing/z3";

test("comparing names each rule that the other version does not imply, with a record", () => {
  forAll(
    fc.tuple(ruleSets(1, 6), fc.nat(2), fc.nat(2), fc.boolean()),
    50,
    ([[old, more], dropped, added, gaps]) => {
      const statements = [...old.statements.slice(dropped), ...more.statements.slice(0, added)].reverse();
      const { relation, stricter, looser } = finish(
        coldAnalyser().compare({ text: old.text, gaps }, { text: writeSet(statements), gaps }),
      );
      letBeBlank(gaps ? FIELDS : testedBy([...old.statements, ...statements]));
      const [before, after] = [termsOf(old.statements), termsOf(statements)];
      if (relation === null) return expect(mayBeUndecided([...before, ...after])).toBe(true);
      for (const [differences, rules, others] of [
        [stricter, after, before],
        [looser, before, after],
      ] as const) {
        const expected = rules.flatMap((rule, index) => (implies(others, rule) ? [] : [index + 1]));
        expect(differences.map(({ rule }) => rule)).toEqual(expected);
        for (const { rule, record } of differences) expectRecord(record, others, rules[rule - 1]);
      }
      const relations = stricter.length > 0 ? ["stricter", "different"] : ["same", "looser"];
      expect(relation).toBe(relations[Math.sign(looser.length)]);
    },
  );
});

/** An assumed ratio may be 0/0, and an assumed `ifelse` or unknown may be NA without one field being to blame. */
function assumptionsOf(assumed, set): string[] {
  if (!/ \/ |ifelse|x \* y|grepl/.test(assumed.text)) return truthsOf(assumed.statements);
  fc.pre(!/is\.na|missing/i.test(assumed.text + set.text));
  return termsOf(assumed.statements);
}

test("what-if gives the exact values and the rules that remain under the assumptions", () => {
  forAll(ruleSets(1, 6), 40, ([set, assumed]) => {
    const analyser = coldAnalyser();
    const answer = finish(analyser.whatIf(set.text, assumed.text));
    const [rules, assumptions] = [termsOf(set.statements), assumptionsOf(assumed, set)];
    letBeBlank(testedBy([...set.statements, ...assumed.statements]));
    const both = [...rules, ...assumptions];
    if (answer.kind === "conflict")
      return expect(isPossible([...withIds(rules, answer.because), ...assumptions])).toBe(false);
    if (answer.kind !== "follows")
      return expect([answer.kind, mayBeUndecided(both)]).toEqual(["undecided", true]);
    expect(isPossible(both) && areEquivalent(termsIn(answer.text), both), answer.text).toBe(true);
    const remaining = termsIn(definitions() + answer.remaining.map(({ text }) => text).join("\n"));
    expect(implies(both, all(remaining))).toBe(true);
    const narrowed = new Map(answer.narrowed.map(({ after }) => [after.name, after]));
    for (const variable of finish(analyser.analyse(set.text)).variables) {
      if (narrowed.has(variable.name) || !mayBeUndecided(both))
        expectValues(both, narrowed.get(variable.name) ?? variable);
    }
  });
});

test("a statement is guaranteed by the rules named, or a record shows that it is not", () => {
  forAll(ruleSets(2, 6), 60, ([set, assumed, asked]) => {
    const answer = finish(coldAnalyser().guarantee(set.text, assumed.text, asked.text));
    const [rules, assumptions] = [
      termsOf(set.statements),
      assumptionsOf(assumed, { text: set.text + asked.text }),
    ];
    letBeBlank(testedBy([...set.statements, ...assumed.statements, ...asked.statements]));
    const both = [...rules, ...assumptions];
    const statement = all(termsOf(asked.statements));
    if (answer.kind === "not-guaranteed") return expectRecord(answer.record, both, statement);
    if (!("because" in answer))
      return expect([answer.kind, mayBeUndecided([...both, statement])]).toEqual(["undecided", true]);
    const named = [...withIds(rules, answer.because), ...assumptions];
    expect(isPossible(both)).toBe(answer.kind === "guaranteed");
    expect(implies(named, answer.kind === "guaranteed" ? statement : "false")).toBe(true);
  });
});
