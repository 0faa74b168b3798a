import { shorten } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import {
  ancestorsOf,
  isQuestion,
  type Item,
  type Outline,
  type Reference,
  referencesOf,
} from "../../../language/form/outline";
import { defineCheck } from "../../check";
import { keepRule } from "../../fixes";
import { nameOf, verbFor } from "../../questionnaire/grounds";
import { screenEndOf } from "../../questionnaire/interview";
import { isSwitchedOff } from "../../questionnaire/routing";
import { spanOf } from "../../spans";

/** A question after the item's screen that the reference hangs on, by itself or through calculations. */
function laterQuestionBehind(reference: Reference, item: Item, outline: Outline): Item | undefined {
  const around = [item, ...ancestorsOf(item)];
  const seen = new Set([reference]);
  for (const { name, node } of seen) {
    const target = outline.items.get(name);
    // In a repeat, what is not analysed may well look at an earlier entry.
    if (!target || target.circle || (node.kind !== "name" && target.repeat && around.includes(target.repeat)))
      continue;
    if (isQuestion(target) && target.position > screenEndOf(item)) return target;
    if (target.node?.verb !== "calculate" || target.reach <= screenEndOf(item)) continue;
    for (const each of [target, ...ancestorsOf(target)].flatMap((owner) => referencesOf(owner.node)))
      if (![...seen].some((known) => known.name === each.name)) seen.add(each);
  }
  return undefined;
}

export const laterQuestion = defineCheck({
  help: {
    code: "later-question",
    severity: "warning",
    title: "A condition on a question that comes later",
    what: "That question has no answer yet when the interviewer gets here, unless both are on one screen.",
    flagged: "ASK employer AS TEXT WHEN hours > 0\nASK hours AS DECIMAL",
    corrected: "ASK hours AS DECIMAL\nASK employer AS TEXT WHEN hours > 0",
  },
  readsSteps: true,
  isLikelySlip: true,
  *find({ interview }) {
    if (!interview) return;
    for (const rule of interview.steps) {
      const { item, node, form } = rule.step;
      if (item.node?.verb === "calculate" || item.circle || isKept(rule.statement)) continue;
      const found = new Set<Item>();
      for (const reference of referencesOf(node)) {
        const later = laterQuestionBehind(reference, item, form.outline);
        if (!later || found.has(later) || isSwitchedOff(item, interview)) continue;
        found.add(later);
        const because = [interview.placingOf(later) ?? []].flat();
        yield {
          rule,
          span: spanOf(rule, reference.node),
          subject: later.name,
          because,
          through: reference.name,
        };
      }
    }
  },
  describe({ rule, subject, because, through }, study) {
    const { item, node } = rule.step;
    const name =
      through === subject ? shorten(subject) : `${shorten(through)} hangs on ${shorten(subject)}, which`;
    const moment =
      node.verb === "accept"
        ? `${nameOf(item)} is checked`
        : `it is decided whether ${nameOf(item)} is ${node.verb === "require" ? "required" : verbFor(item)}`;
    return {
      message: `${name} is asked later (${study.cite(because)}), so it has no answer yet when ${moment}.`,
      fixes: [keepRule(study, rule)],
    };
  },
});
