import { present } from "../../../common/collections";
import { list, shorten } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import { defineCheck, RANK } from "../../check";
import { keepRule, removeRule } from "../../fixes";
import { sayCondition } from "../../questionnaire/conditions";
import { nameOf } from "../../questionnaire/grounds";
import { isNote } from "../../questionnaire/interview";
import { spanOf } from "../../spans";

export const stuckInterview = defineCheck({
  help: {
    code: "stuck-interview",
    severity: "warning",
    title: "A required question that can't be answered",
    what: "After some earlier answers, no answer is accepted. Often an earlier question lacks a limit, or may be blank.",
    flagged:
      "ASK born AS INTEGER\nASK alive AS INTEGER\nREQUIRE alive\nACCEPT alive WHEN alive >= 0 AND alive <= born",
    corrected:
      "ASK born AS INTEGER\nASK alive AS INTEGER WHEN born > 0\nREQUIRE alive\nACCEPT alive WHEN alive >= 0 AND alive <= born",
  },
  readsSteps: true,
  isLikelySlip: true,
  rank: RANK.neverApplies,
  *find({ interview, book }) {
    for (const [item, { way }] of interview?.deadEnds ?? []) {
      const rules = interview?.rulesOf(item) ?? [];
      const accepts = interview?.rulesOf(item, "accept") ?? [];
      const rule = accepts[0] ?? interview?.rulesOf(item, "require")[0];
      // Where every interview ends here, the rules contradict each other, and are marked for that.
      if (!rule || rules.some((each) => !book.counts(each) || isKept(each.statement))) continue;
      const because = rules.filter((each) => each !== rule && each !== interview?.placingOf(item));
      const { condition, subject } = rule.step.node;
      yield { rule, span: spanOf(rule, condition ?? subject), because, way, accepts };
    }
  },
  describe({ rule, way, accepts }, study) {
    const { item } = rule.step;
    if (item.parent && isNote(item))
      return {
        message: `Whoever gets to ${nameOf(item.parent)} is stuck: ${nameOf(item)} is required, and a note can't be answered.`,
        notes: ["To stop only some interviews, give the note a condition."],
        fixes: [removeRule(study, rule, false), keepRule(study, rule)],
      };
    const answers = (way?.answers.values ?? []).map(({ name, value }) =>
      value === "NA" ? `${shorten(name)} left blank` : `${shorten(name)} = ${shorten(value)}`,
    );
    const constraints = accepts.flatMap((each) =>
      each.step.node.condition ? sayCondition({ rule: each, written: each.step.node.condition }) : [],
    );
    const lead =
      answers.length > 0 ? `The interviewer is stuck after ${list(answers)}` : "Whoever gets here is stuck";
    return {
      message: `${lead}: ${shorten(item.name)} is required, but no answer meets ${list(constraints)}.`,
      notes: present([
        way?.answers.rest,
        way &&
          "Refuse such answers where they are given, skip this question after them, or widen its constraint.",
      ]),
      fixes: [keepRule(study, rule)],
    };
  },
});
