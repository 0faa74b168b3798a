/** Holds a whole assessment against Z3: all that it says is true, and it leaves out nothing that it promises to find. */
import { expect } from "vitest";
import type { Finding, Assessment } from "../results";
import {
  expectGapRecord,
  expectReason,
  expectValues,
  hasValue,
  mayBeUndecided,
  termsOf,
  withIds,
  without,
} from "./claims";
import { type Condition, FIELDS, instancesOf, type Statement, testedBy } from "./model";
import { readRules } from "./read";
import { all, any, alternativesOf, missing, not, passes } from "./terms";
import { definitions } from "./write";
import { implies, isPossible, letBeBlank } from "./z3";

export const isDecided = ({ findings }: Assessment): boolean =>
  findings.every(({ code }) => code !== "undecided");

export function expectTrueAssessment(
  assessment: Assessment,
  { statements, text }: { statements: Statement[]; text: string },
) {
  const instances = statements.flatMap(instancesOf);
  const rules = termsOf(statements);
  letBeBlank(testedBy(statements));
  expect(assessment.rules.map(({ analysed, kept }) => [analysed !== "no", kept])).toEqual(
    instances.map(({ isKept }) => [true, isKept]),
  );
  if (!mayBeUndecided(rules)) expect(isDecided(assessment), "all is decided").toBe(true);
  if (assessment.feasible !== null) expect(assessment.feasible, "feasible").toBe(isPossible(rules));
  for (const finding of assessment.findings) {
    const above = definitions(instances[finding.rule! - 1].member);
    expectTrueFinding(
      finding,
      rules,
      () => readRules(above + text.slice(finding.start, finding.end))[0],
      (id) => ifOf(instances[id - 1].condition),
    );
  }
  if (assessment.feasible === false) expectRepair(assessment, rules);
  if (!assessment.feasible) return;
  const gone = assessment.rules.filter(({ redundant }) => redundant).map(({ id }) => id);
  expect(implies(without(rules, gone), all(withIds(rules, gone))), `rules ${gone} can go together`).toBe(
    true,
  );
  for (const variable of assessment.variables) if (variable.decided) expectValues(rules, variable);
  if (!isDecided(assessment)) return;
  expect(assessment.variables.filter(({ decided }) => !decided)).toEqual([]);
  for (const { id, redundant, impliedBy, kept } of assessment.rules) {
    const { condition } = instances[id - 1];
    const own = assessment.findings.filter(({ rule }) => rule === id);
    // A likely mistake takes the squiggle of what follows from it.
    const isMarked = (as: RegExp) => own.some(({ code, concern }) => concern === "mistake" || as.test(code));
    const others = without(rules, [id, ...gone.filter((other) => other > id)]);
    if (kept || !rules[id - 1].includes("is_int"))
      expect(redundant, `rule ${id} is redundant`).toBe(!kept && implies(others, rules[id - 1]));
    if (redundant) {
      expect(
        impliedBy.filter((reason) => gone.includes(reason)),
        "reasons that go",
      ).toEqual([]);
      expectReason(rules, impliedBy, rules[id - 1], `rule ${id}`);
      expect(isMarked(/redundant-rule/), `rule ${id} is marked`).toBe(true);
    } else if (!kept && !isMarked(/-part/)) {
      expectNoNeedlessPart(condition, rules);
    }
  }
  letBeBlank(FIELDS);
  for (const { id, gapRecord, coveredBy } of withIds(assessment.rules, gone)) {
    const [staying, rule] = [without(rules, gone), rules[id - 1]];
    const covering = coveredBy?.map((other) => rules[other - 1]);
    if (covering) expect(implies([...staying, ...covering], rule), `rule ${id} is covered`).toBe(true);
    if (gapRecord === null) expect(implies(staying, rule), `rule ${id} is redundant with gaps`).toBe(true);
    else if (gapRecord) expectGapRecord(gapRecord, staying, rule);
    else
      expect(mayBeUndecided(rules) || /unjudged/.test(rules.join()), `rule ${id} has no gap record`).toBe(
        true,
      );
  }
  letBeBlank(testedBy(statements));
}

const ifOf = (condition: Condition): Condition => (condition[0] === "not" ? ifOf(condition[1]) : condition);

export function expectNoNeedlessPart(condition: Condition, rules: string[]): void {
  if (condition[0] === "if")
    expect(implies(rules, not(passes(condition[1], false))), "IF always met").toBe(false);
  const alternatives = alternativesOf(condition);
  for (const alternative of alternatives.length > 1 ? alternatives : []) {
    expect(isPossible([...rules, alternative]), `${alternative} is possible`).toBe(true);
    // Where it can be NA, the other alternatives are what lets such a record pass.
    if (isPossible([any(alternative.match(/(missing|unjudged)_\w+/g) ?? [])])) continue;
    expect(implies(rules, alternative), `${alternative} is guaranteed`).toBe(false);
  }
}

/** `marked` reads the text under the squiggle. */
function expectTrueFinding(
  finding: Finding,
  rules: string[],
  marked: () => Condition,
  conditionOf: (id: number) => Condition,
): void {
  const { code, rule, because, message } = finding;
  const proves = (conclusion: string) => expectReason(rules, because, conclusion, message);
  const isPositive = /^[^“]*\bpart “|^Where the IF is not met/.test(message);
  switch (code) {
    case "contradiction":
      return expectReason(rules, [rule!, ...because], "false", message);
    case "redundant-rule":
      return proves(rules[rule! - 1]);
    case "impossible-part":
      return proves(not(passes(marked(), isPositive)));
    case "guaranteed-part":
      return proves(passes(marked(), isPositive));
    case "never-applies":
    case "suspicious-and":
      return proves(passes(marked(), false));
    case "never-filled":
      return proves(missing(message.split(" ")[0]));
    case "never-met": {
      const [, condition, consequence] = conditionOf(rule!) as Condition & ["if", ...unknown[]];
      return proves(any([passes(condition, false), passes(consequence, false)]));
    }
    case "suspicious-or":
      return proves(passes(marked()));
    case "hidden-equality": {
      const [, left, relation, right] = marked() as Condition & ["compare", ...unknown[]];
      return proves(passes(["compare", left, relation === "<=" ? ">=" : "<=", right]));
    }
    case "fixed-variable": {
      const [, name, value] = /^(\w+) can only be "?(.+?)"?: /.exec(message)!;
      // A message shortens a long value, which the variable's own assessment has in full.
      return value.includes("…") ? undefined : proves(all([not(missing(name)), hasValue(name, value)]));
    }
    case "impossible-category": {
      const [, name, value] = /^(\w+) can never be "(.+?)"/.exec(message)!;
      return proves(any([missing(name), not(hasValue(name, value))]));
    }
  }
}

function expectRepair(assessment: Assessment, rules: string[]): void {
  expect(assessment.findings.map(({ code }) => code)).toContain("contradiction");
  if (!assessment.repair?.provedSmallest)
    return expect(mayBeUndecided(rules), "no smallest repair").toBe(true);
  const { drop } = assessment.repair;
  expect(isPossible(without(rules, drop)), `consistent without ${drop}`).toBe(true);
  const weights = assessment.rules.map(({ kept }) => (kept ? rules.length : 1));
  const loss = `(+ 0 ${rules.map((rule, index) => `(ite ${rule} 0 ${weights[index]})`).join(" ")})`;
  const least = drop.reduce((sum, id) => sum + weights[id - 1], 0);
  expect(isPossible([`(< ${loss} ${least})`]), `a smaller repair than ${drop}`).toBe(false);
}
