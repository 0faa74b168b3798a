import { withNoneToSpare } from "../../../common/collections";
import { isQuestion } from "../../../language/form/outline";
import { and } from "../../../logic/formula";
import { defineCheck } from "../../check";
import { sayStrays, strayChoicesIn } from "../../questionnaire/choices";
import { conditionsOf, sayConditions } from "../../questionnaire/conditions";
import { groundsFor, subjectOf, verbFor } from "../../questionnaire/grounds";
import { route } from "../../questionnaire/routing";
import { spanOf } from "../../spans";
import { some } from "../../../common/words";
import { choiceFixes } from "./unknown-choice";

export const neverAsked = defineCheck({
  help: {
    code: "never-asked",
    severity: "error",
    title: "A question that is never asked",
    what: "No earlier answers make it come up, so its data is lost. WHEN FALSE switches one off on purpose.",
    flagged:
      'ASK age AS INTEGER\nASK works AS ONE OF ("yes", "no") WHEN age >= 15\nASK chores AS DECIMAL WHEN works = "no" AND age < 12',
    corrected:
      'ASK age AS INTEGER\nASK works AS ONE OF ("yes", "no") WHEN age >= 15\nASK chores AS DECIMAL WHEN works = "no" OR age < 12',
  },
  readsSteps: true,
  isLikelySlip: true,
  *find({ interview, meter }) {
    if (!interview) return;
    meter.begin("Going through the questionnaire", 0.3);
    yield* route(interview);
    for (const [item, asked] of interview.asked) {
      const rule = interview.placingOf(item);
      if (!rule || asked !== "never" || (item.parent && interview.asked.get(item.parent) === "never"))
        continue;
      const shown = interview.shown(item);
      const excerpt = interview.at(item, shown);
      const all = conditionsOf(item, interview);
      const together = (conditions: typeof all) => and(conditions.map(({ formula }) => formula));
      const needed = withNoneToSpare(all, (conditions) => excerpt.forbids(together(conditions)));
      const goal = excerpt.forbids(together(needed)) ? together(needed) : shown;
      const grounds = groundsFor(goal, (yield* excerpt.book.whyNot(goal)) ?? [], interview);
      const groups = needed.flatMap((each) => (each.rule === rule ? [] : each.rule));
      const because = [...groups, ...grounds.because];
      yield { rule, span: spanOf(rule, rule.step.node.subject), because, interview, needed, grounds };
    }
  },
  describe({ rule, interview, needed, grounds }, study) {
    const { item } = rule.step;
    const strays = strayChoicesIn(
      needed.map(({ written }) => written),
      interview.form,
    );
    const obstacles = [sayStrays(strays), grounds.words].filter(Boolean).join(", and ");
    const alone = needed.length > 1 ? "which can't hold together" : "which never holds";
    const inside = interview.items.slice(item.position + 1, item.end + 1).filter(isQuestion).length;
    return {
      message: `${subjectOf(item)} is never ${verbFor(item)}: it needs ${sayConditions(needed, interview, rule)}, ${obstacles ? `but ${obstacles}` : alone}.`,
      notes: inside > 0 ? [`So nobody is asked the ${some(inside, "question")} in it.`] : [],
      fixes: choiceFixes(rule, strayChoicesIn([rule.step.node.condition], interview.form), study),
    };
  },
});
