import { allOf } from "../../../common/collections";
import { list, shorten } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import { hasChosen } from "../../../language/choices";
import { isQuestion, type Item } from "../../../language/form/outline";
import { and, or, YES } from "../../../logic/formula";
import { type Label, Values } from "../../../logic/values";
import { fieldsIn, type Variable } from "../../../logic/variable";
import { defineCheck, RANK } from "../../check";
import { keepRule } from "../../fixes";
import { codesOf, sayCode } from "../../questionnaire/choices";
import { formulaIn } from "../../questionnaire/conditions";
import { groundsFor } from "../../questionnaire/grounds";
import type { Interview } from "../../questionnaire/interview";
import { spanOf } from "../../spans";

/** Whether a constraint on nothing but its own choices takes this one as the whole answer, which needs no search. */
function isAcceptedAlone(item: Item, code: string, interview: Interview): boolean {
  const accepted = interview.accepted(item);
  const valueOf = ({ kind, definition }: Variable): Label | undefined => {
    if (definition) return definition.choice && (definition.choice.codes.includes(code) ? YES : null);
    return kind === "category" ? code : kind === "missing" ? null : undefined;
  };
  const values = allOf(accepted.variables.map(valueOf));
  if (!values || !interview.isAboutOnly(item, accepted)) return false;
  return new Values(
    new Map(accepted.variables.map((each, index) => [each, values[index] ?? null])),
  ).satisfies(accepted);
}

export const neverPicked = defineCheck({
  help: {
    code: "never-picked",
    severity: "info",
    title: "A choice that can never be picked",
    what: "The constraint always refuses it. One of two choices is taken for a confirmation, and not marked.",
    flagged:
      'ASK age AS INTEGER\nASK school AS ONE OF ("none", "primary", "university") WHEN age < 12\nACCEPT school WHEN school <> "university" OR age >= 16',
    corrected:
      'ASK age AS INTEGER\nASK school AS ONE OF ("none", "primary", "university")\nACCEPT school WHEN school <> "university" OR age >= 16',
  },
  readsSteps: true,
  rank: RANK.part,
  *find(study) {
    const { interview } = study;
    if (!interview) return;
    const constraints = interview.items.flatMap(
      (item) => (isQuestion(item) && interview.rulesOf(item, "accept").at(-1)) || [],
    );
    for (const rule of study.asking("whether each choice can be picked", constraints)) {
      const { item, node, form } = rule.step;
      const accepted = interview.accepted(item);
      const isOpen = interview.asked.get(item) === "sometimes" && fieldsIn(accepted).includes(item.name);
      const codes = (isOpen && !isKept(rule.statement) && codesOf(item, form)) || [];
      const picking = (code: string) => formulaIn(rule, hasChosen(node.subject, code), interview);
      const doubtful = codes.filter((code) => !/\s/.test(code) && !isAcceptedAlone(item, code, interview));
      // "Is this right?" with a constraint that asks for yes is the usual way to have something confirmed.
      const isConfirmation = item.node?.answer === "one of" && codes.length === 2 && doubtful.length === 1;
      if (doubtful.length === 0 || isConfirmation) continue;
      const excerpt = interview.at(item, accepted);
      const refused: string[] = [];
      for (const code of doubtful) {
        if (excerpt.forbids(and([picking(code), accepted]))) refused.push(code);
        yield;
      }
      // Where none can be picked, the question can't be answered at all, which has a finding of its own.
      if (refused.length === 0 || refused.length === codes.length) continue;
      const goal = and([or(refused.map(picking)), accepted]);
      const grounds = groundsFor(goal, (yield* excerpt.book.whyNot(goal)) ?? [], interview);
      yield { rule, span: spanOf(rule, node.condition ?? node), refused, ...grounds };
    }
  },
  describe({ rule, refused, words }, study) {
    const [noun, pronoun] = refused.length > 1 ? ["choices", "them"] : ["choice", "it"];
    return {
      message: `The ${noun} ${list(refused.map(sayCode))} of ${shorten(rule.step.item.name)} can never be picked: the constraint refuses ${pronoun}${words && `, since ${words}`}.`,
      fixes: [keepRule(study, rule)],
    };
  },
});
