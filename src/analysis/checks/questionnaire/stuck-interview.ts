import { present } from "../../../common/collections";
import { list, shorten } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import { defineCheck, RANK } from "../../check";
import { keepRule } from "../../fixes";
import { sayCondition } from "../../questionnaire/conditions";
import { spanOf } from "../../spans";

export const stuckInterview = defineCheck({
  help: {
    code: "stuck-interview",
    severity: "warning",
    title: "A required question that can't be answered",
    what: "After some earlier answers no answer to this question is accepted, and it can't be left blank. The interviewer can only go back and change an answer that may be true. Often the earlier question lacks a limit, or may be left blank: a comparison with a blank is false.",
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
      const [rule] = accepts;
      // Where every interview ends here, the rules contradict each other, and are marked for that.
      if (!rule || rules.some((each) => !book.counts(each) || isKept(each.statement))) continue;
      const because = rules.filter((each) => each !== rule && each !== interview?.placingOf(item));
      const { condition, subject } = rule.step.node;
      yield { rule, span: spanOf(rule, condition ?? subject), because, way, accepts };
    }
  },
  describe({ rule, way, accepts }, study) {
    const answers = (way?.answers.values ?? []).map(({ name, value }) =>
      value === "NA" ? `${shorten(name)} left blank` : `${shorten(name)} = ${shorten(value)}`,
    );
    const constraints = accepts.flatMap((each) =>
      each.step.node.condition ? sayCondition({ rule: each, written: each.step.node.condition }) : [],
    );
    const lead =
      answers.length > 0 ? `The interviewer is stuck after ${list(answers)}` : "Whoever gets here is stuck";
    return {
      message: `${lead}: ${shorten(rule.step.item.name)} is required, but no answer meets ${list(constraints)}.`,
      notes: present([
        way?.answers.rest,
        way &&
          "Refuse such answers where they are given, skip this question after them, or widen its constraint.",
      ]),
      fixes: [keepRule(study, rule)],
    };
  },
});
