import { present } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import { COUNT_CHOSEN } from "../../../language/choices";
import { isQuestion, nameIn } from "../../../language/form/outline";
import { childrenOf, functionOf, nodesOf, unwrap } from "../../../language/tree";
import { filled } from "../../../logic/blanks";
import { and, not } from "../../../logic/formula";
import type { StepRule } from "../../../logic/rule-set";
import { defineCheck, RANK } from "../../check";
import { keepRule, removeRule } from "../../fixes";
import { sayStrays, strayChoicesIn } from "../../questionnaire/choices";
import { groundsFor } from "../../questionnaire/grounds";
import { spanOf } from "../../spans";
import { choiceFixes } from "./unknown-choice";

/** Whether the constraint calls this function on its own question. */
const asksOfItself = ({ step: { node, item } }: StepRule, name: string) =>
  nodesOf(node, { throughShorthands: true }).some(
    (each) =>
      functionOf(each) === name && childrenOf(each).some((child) => nameIn(unwrap(child)) === item.name),
  );

export const neverFails = defineCheck({
  help: {
    code: "never-fails",
    severity: "warning",
    title: "A constraint that can never fail",
    what: "Every answer that can be given meets it. Often it was pasted from another question.",
    flagged:
      'ASK crops AS SOME OF ("maize", "rice", "nothing")\nACCEPT crops WHEN crops HAS NOT CHOSEN "none" OR count_chosen(crops) = 1',
    corrected:
      'ASK crops AS SOME OF ("maize", "rice", "nothing")\nACCEPT crops WHEN crops HAS NOT CHOSEN "nothing" OR count_chosen(crops) = 1',
  },
  readsSteps: true,
  isLikelySlip: true,
  rank: RANK.neverApplies,
  *find(study) {
    const { interview } = study;
    if (!interview) return;
    const constraints = interview.steps.filter(
      ({ step }) => step.node.verb === "accept" && isQuestion(step.item),
    );
    for (const rule of study.asking("whether it ever fails", constraints)) {
      const { item, node, condition } = rule.step;
      const isOff = !node.condition || unwrap(node.condition).kind === "logical";
      const asked = interview.asked.get(item);
      if (isOff || !asked || asked === "off" || isKept(rule.statement)) continue;
      const goal = and([filled(item.name), not(interview.formulaOf(condition))]);
      // Most constraints are on their own answer, and fail or not whatever came before.
      const alone = and([goal, interview.formulaOf(interview.form.contentOf(item))]);
      const needsOwnFault = asked === "never" || interview.isAboutOnly(item, goal);
      if (needsOwnFault && !study.engine.isAlwaysTrue(not(alone))) continue;
      const excerpt = interview.at(item, goal);
      const because = asked === "never" ? [] : excerpt.forbids(goal) && (yield* excerpt.book.whyNot(goal));
      if (!because) continue;
      interview.idle.add(rule);
      yield {
        rule,
        span: spanOf(rule, node.condition ?? node),
        ...(because.length > 0 ? groundsFor(goal, because, interview) : { because, words: "" }),
      };
    }
  },
  describe({ rule, words }, study) {
    const { item, node, form } = rule.step;
    const name = shorten(item.name);
    const strays = strayChoicesIn([node.condition], form);
    const isOneChoice = item.node?.answer === "one of" && asksOfItself(rule, COUNT_CHOSEN);
    const reasons = present([sayStrays(strays), isOneChoice && `${name} takes only one choice`, words]);
    return {
      message: `This constraint never fails: ${reasons.join(", and ") || `any answer to ${name} meets it`}.`,
      notes: asksOfItself(rule, "is.na")
        ? [`A constraint is skipped on a blank. To insist on an answer, write REQUIRE ${name}.`]
        : [],
      cause: strays.length > 0 ? "Constraints on choices that their question does not have" : undefined,
      fixes: [...choiceFixes(rule, strays, study), removeRule(study, rule, true), keepRule(study, rule)],
    };
  },
});
