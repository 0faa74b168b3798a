/** An OR that is true, or an AND that is false, whatever the values: equation 1 of Daalmans's paper and its mirror image. */
import { ensure, present, withNoneToSpare } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { junction } from "../../language/build";
import type { Step } from "../../language/form/form";
import { type Expression, type ExpressionOf, isChain, nodesOf, unwrap } from "../../language/tree";
import { whereFilled } from "../../logic/blanks";
import { and, FALSE, type Formula, not, or, TRUE } from "../../logic/formula";
import { isStep, type Meaning, type SoundRule, type StepRule } from "../../logic/rule-set";
import type { Semantics } from "../../logic/semantics";
import { fieldTestedBy } from "../../logic/shapes";
import { type Part, translate } from "../../logic/translate";
import { defineCheck, type Flaw, RANK, type Wording } from "../check";
import { rewriteRule } from "../fixes";
import { formulaIn } from "../questionnaire/conditions";
import type { Interview } from "../questionnaire/interview";
import { negate, printFor, withNode } from "../rewriting";
import { spanOf, writtenOf } from "../spans";
import type { Study } from "../study";
import type { Pause } from "../task";

interface Candidate {
  node: ExpressionOf<"junction">;
  /** For an OR, that each operand holds, and for an AND that it does not. Either is suspicious if one of these must. */
  escapes: Formula[];
  any: Formula;
}

const candidates = new WeakMap<Meaning | Step, Candidate[]>();

function candidatesIn({ expression }: Meaning, semantics: Semantics): Candidate[] {
  return nodesOf(expression, { throughShorthands: true }).flatMap((node) => {
    if (node.kind !== "junction") return [];
    const options = { ...semantics, isPositive: node.operator === "or" };
    const escapes = node.operands.map((operand) => translate(operand, options).root.formula);
    return [{ node, escapes, any: or(escapes) }];
  });
}

/**
 * In a questionnaire a blank makes a comparison false, which would excuse `age >= 0 OR age <= 120`. So an OR is judged
 * on answers that are given. A part that is true or false by itself, as with an unknown choice, is marked for that.
 */
function candidatesInStep(rule: StepRule, interview: Interview): Candidate[] {
  const roots = present([
    rule.step.node.condition,
    rule.step.node.verb === "calculate" && rule.step.node.value,
  ]);
  return roots
    .flatMap((root) => nodesOf(root, { throughShorthands: true }))
    .flatMap((node) => {
      if (node.kind !== "junction") return [];
      const escapes = node.operands.map((operand) => {
        const formula = formulaIn(rule, operand, interview);
        if (formula.variables.length === 0) return FALSE;
        if (node.operator === "and") return not(formula);
        const isOnBlanks = nodesOf(operand, { throughShorthands: true }).some((each) => fieldTestedBy(each));
        return isOnBlanks || whereFilled(formula) === TRUE ? formula : whereFilled(formula);
      });
      return [{ node, escapes, any: or(escapes) }];
    });
}

const finding = (operator: "and" | "or") =>
  function* ({ rules, set, engine, interview }: Study): Generator<(Suspicion & Flaw) | Pause> {
    for (const rule of rules) {
      if (!candidates.has(rule.step ?? rule.meaning)) yield;
      const all =
        interview && isStep(rule)
          ? ensure(candidates, rule.step, () => candidatesInStep(rule, interview))
          : ensure(candidates, rule.meaning, () => candidatesIn(rule.meaning, set.semantics));
      const suspicious = all.filter(({ any }) => engine.isAlwaysTrue(any));
      for (const { node, escapes } of suspicious.filter((each) => each.node.operator === operator)) {
        const inside = nodesOf(node, { throughShorthands: true }).slice(1);
        if (suspicious.some((other) => inside.includes(other.node))) continue;
        const culprits = withNoneToSpare(
          escapes.map((escape, index) => ({ escape, index })),
          (some) => engine.isAlwaysTrue(or(some.map(({ escape }) => escape))),
        );
        const goal = not(or(culprits.map(({ escape }) => escape)));
        // Two opposites, such as x < 0 and x >= 0, are no better with the other operator.
        const canSwitch =
          culprits.length > 1 &&
          !isChain(node) &&
          !engine.isAlwaysTrue(not(and(culprits.map(({ escape }) => escape))));
        yield {
          rule,
          span: spanOf(rule, node),
          node,
          culprits: culprits.map(({ index }) => index),
          goal,
          canSwitch,
          guard: rule.step
            ? undefined
            : guardAmong(culprits.flatMap(({ index }) => node.operands[index] ?? [])),
        };
      }
    }
  };

interface Suspicion {
  rule: SoundRule;
  node: ExpressionOf<"junction">;
  culprits: number[];
  goal: Formula;
  canSwitch: boolean;
  guard?: Guard;
}

/** A test for a blank that points the wrong way, as in `!is.na(x) | x > 0`, and the statement beside it. */
interface Guard {
  name: string;
  test: Expression;
  statement: Expression;
}

function guardAmong(operands: Expression[]): Guard | undefined {
  const testedBy = (written: Expression): string | undefined => {
    const node = unwrap(written);
    return node.kind === "not" ? testedBy(node.operand) : fieldTestedBy(node);
  };
  const [test, ...otherTests] = operands.filter((each) => testedBy(each) !== undefined);
  const [statement, ...others] = operands.filter((each) => each !== test);
  const name = test && testedBy(test);
  return test && statement && name !== undefined && otherTests.length + others.length === 0
    ? { name, test, statement }
    : undefined;
}

function switched({ node, culprits }: Suspicion): Expression {
  const group = junction(
    node.operator === "or" ? "and" : "or",
    node.operands.filter((_, index) => culprits.includes(index)),
  );
  const operands = node.operands.flatMap((operand, index) =>
    index === culprits[0] ? [group] : culprits.includes(index) ? [] : [operand],
  );
  return junction(node.operator, operands);
}

/** What follows for the rule, where it is the whole rule or the whole of its IF. */
function effectOf({ rule, node, guard }: Suspicion, { interview }: Study): string {
  const { root } = rule.meaning;
  const isOr = node.operator === "or";
  if (rule.step) {
    if (interview?.idle.has(rule)) return " So the constraint refuses no answer.";
    const { verb, condition } = rule.step.node;
    const isConstraint = verb === "accept" && condition !== undefined && unwrap(condition) === node;
    return isConstraint ? ` So the constraint refuses ${isOr ? "no" : "every"} answer.` : "";
  }
  const isAllOf = (part?: Part) => part?.node === node && part.written.kind !== "not";
  if (isAllOf(root)) return ` So ${isOr ? "the rule catches no record" : "every record fails the rule"}.`;
  const isCondition = root.node.kind === "if" && isAllOf(root.parts[0]) && !(guard && isOr);
  return isCondition ? ` So the rule ${isOr ? "applies to all records" : "never applies"}.` : "";
}

function causeOf({ rule, node, culprits, guard }: Suspicion): string {
  const say = (operand: Expression) => quote(printFor(rule, operand));
  const isOr = node.operator === "or";
  if (guard) {
    const name = shorten(guard.name);
    return `This is never ${isOr ? "false" : "true"}: where ${name} is filled in, ${say(guard.test)} ${isOr ? "holds" : "fails"}, and where it is blank, ${say(guard.statement)} can't be judged.`;
  }
  const parts = node.operands.filter((_, index) => culprits.includes(index)).map(say);
  const together = parts.length > 1 ? " together" : "";
  if (rule.step)
    return isOr
      ? `This is true for any answers: once they are given, ${list(parts, "or")} holds.`
      : `This is never true: no answers make ${list(parts)} true${together}.`;
  return isOr
    ? `This is true for every record: whatever the values, ${list(parts, "or")} holds.`
    : `This is false for every record: no values make ${list(parts)} true${together}.`;
}

function describe(suspicion: Suspicion, study: Study): Wording {
  const { rule, node, goal, canSwitch, guard } = suspicion;
  const [expression, { unknowns }] = [writtenOf(rule), rule.meaning];
  const isOr = node.operator === "or";
  const other = isOr ? "AND" : "OR";
  const replacing = (old: Expression, meant: Expression, title?: string) =>
    rewriteRule(study, rule, withNode(expression, old, meant), false, title);
  const turned = guard && negate(guard.test, unknowns);
  const guesses = present([turned && quote(printFor(rule, turned)), canSwitch && other]);
  return {
    message:
      causeOf(suspicion) +
      effectOf(suspicion, study) +
      (guesses.length > 0 ? ` Did you mean ${guesses.join(", or ")}?` : ""),
    fixes: present([
      guard && turned && replacing(guard.test, turned),
      canSwitch && replacing(node, switched(suspicion), `Change ${node.operator.toUpperCase()} to ${other}`),
    ]),
    claim: {
      goal,
      supposing: `it is ${isOr ? "false" : "true"} for a record`,
      conclusion: `So it is ${isOr ? "false" : "true"} for no record.`,
    },
  };
}

export const suspiciousOr = defineCheck({
  help: {
    code: "suspicious-or",
    severity: "warning",
    title: "An OR that is always true",
    what: "Whatever the values, one of its parts holds: any number differs from 1 or from 2. Everyday speech says “or” here, but the rule needs AND.",
    flagged: "IF form <> 1 OR form <> 2 THEN capital = 0",
    corrected: "IF form <> 1 AND form <> 2 THEN capital = 0",
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  readsSteps: true,
  find: finding("or"),
  describe,
});

export const suspiciousAnd = defineCheck({
  help: {
    code: "suspicious-and",
    severity: "warning",
    title: "An AND that is always false",
    what: "No values meet all of its parts: nobody is both under 15 and over 75. Everyday speech says “and” here, but the rule needs OR.",
    flagged: "IF age < 15 AND age > 75 THEN hours = 0",
    corrected: "IF age < 15 OR age > 75 THEN hours = 0",
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  readsSteps: true,
  find: finding("and"),
  describe,
});
