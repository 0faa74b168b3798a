import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import { applyEdits } from "../../language/text";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import {
  expectReason,
  expectRecord,
  hasValue,
  mayBeUndecided,
  termsIn,
  termsOf,
  withIds,
  without,
} from "../testing/claims";
import { ruleSets, setsWithProducts } from "../testing/generate";
import { expectTrueAssessment, isDecided } from "../testing/assessment-claims";
import { FIELDS, testedBy } from "../testing/model";
import { any, missing, not, real } from "../testing/terms";
import { areEquivalent, implies, isPossible, letBeBlank } from "../testing/z3";

test("Z3 agrees with every finding, reason, range and repair, and finds none missing", () => {
  forAll(ruleSets(), 60, ([set]) => expectTrueAssessment(finish(coldAnalyser().analyse(set.text)), set));
});

test("Z3 agrees with what is found of products", () => {
  forAll(setsWithProducts(), 30, ({ text, statements }) => {
    const { feasible, rules, variables } = finish(coldAnalyser().analyse(text));
    const terms = termsOf(statements);
    letBeBlank([]);
    if (feasible === false) return expect(isPossible(terms)).toBe(false);
    for (const { id, impliedBy } of rules.filter(({ redundant }) => redundant))
      expect(implies(withIds(terms, impliedBy), terms[id - 1]), `rule ${id}`).toBe(true);
    for (const { name, lower, upper } of variables) {
      if (lower !== null) expect(implies(terms, `(>= ${name} ${real(lower)})`), name).toBe(true);
      if (upper !== null) expect(implies(terms, `(<= ${name} ${real(upper)})`), name).toBe(true);
    }
  });
});

test("every fix can be read, and after a safe one the same records pass", () => {
  forAll(ruleSets(), 50, ([{ text, statements }]) => {
    letBeBlank(FIELDS);
    for (const { fixes } of finish(coldAnalyser().analyse(text)).findings) {
      for (const { edits, safe } of fixes) {
        const fixed = applyEdits(text, edits);
        const rules = termsIn(fixed);
        expect(fixed).not.toBe(text);
        if (safe) expect(areEquivalent(rules, termsOf(statements)), fixed).toBe(true);
      }
    }
  });
});

test("a finding has the derivation that it offers", () => {
  forAll(ruleSets(), 70, ([{ text, statements }]) => {
    const analyser = coldAnalyser();
    for (const { key } of finish(analyser.analyse(text)).findings.filter((each) => each.hasDerivation)) {
      const derivation = finish(analyser.derive(text, key));
      if (derivation || !mayBeUndecided(termsOf(statements)))
        expect(derivation?.steps.length, key).toBeGreaterThan(0);
      expect(JSON.stringify(derivation)).not.toMatch(/undefined|NaN|\[object/);
    }
  });
});

test("a needed rule comes with a record that only it catches", () => {
  forAll(ruleSets(), 40, ([{ text, statements }]) => {
    const analyser = coldAnalyser();
    const assessment = finish(analyser.analyse(text));
    const rules = termsOf(statements);
    letBeBlank(testedBy(statements));
    const gone = assessment.rules.filter(({ redundant }) => redundant).map(({ id }) => id);
    for (const { id, redundant, kept } of assessment.rules) {
      const { record } = finish(analyser.explainRule(text, id))!;
      if (!assessment.feasible) continue;
      if (record) expectRecord(record, without(rules, [id, ...gone]), rules[id - 1]);
      else expect(redundant || kept || mayBeUndecided(rules), `rule ${id} has no record`).toBe(true);
    }
  });
});

const RELATIONS = {
  "At least": ">=",
  "At most": "<=",
  "On or before": "<=",
  "On or after": ">=",
  "More than": ">",
  "Less than": "<",
};

test("each limit of a variable comes with the rules behind it", () => {
  forAll(ruleSets(), 40, ([{ text, statements }]) => {
    const analyser = coldAnalyser();
    const assessment = finish(analyser.analyse(text));
    letBeBlank(testedBy(statements));
    for (const variable of assessment.variables) {
      const { name } = variable;
      const explanation = finish(analyser.explainVariable(text, name))!;
      expect(explanation.variable).toEqual(variable);
      for (const limit of assessment.feasible && isDecided(assessment) ? explanation.limits : []) {
        const [, words, value] = /^(.+) "?(\S+?)"?$/.exec(limit.text)!;
        const named = [...(variable.categories?.possible ?? []), ...(variable.categories?.impossible ?? [])];
        const claim =
          words in RELATIONS
            ? `(${RELATIONS[words]} ${name} ${real(value)})`
            : words === "Always"
              ? hasValue(name, value)
              : words === "Never"
                ? not(hasValue(name, value))
                : any(named.map((label) => hasValue(name, label)));
        const onBlanks = { "Never blank": not(missing(name)), "Always blank": missing(name) }[limit.text];
        expectReason(
          termsOf(statements),
          limit.because,
          onBlanks ?? any([missing(name), claim]),
          `${name}: ${limit.text}`,
        );
      }
    }
  });
});
