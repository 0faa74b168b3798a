import { list } from "../../common/words";
import { spanOfRule } from "../../language/rules";
import { defineCheck } from "../check";
import { findDomains } from "../variables";

export const undecided = defineCheck({
  help: {
    code: "undecided",
    severity: "warning",
    title: "A question that was not decided",
    what: "The search ran out of its budget, so nothing is claimed and cleaning leaves the rule as it is. It is rare, and nearly always about whole numbers without limits. Giving those variables a lowest and a highest value helps.",
    flagged: "a IS INTEGER\nb IS INTEGER\nc IS INTEGER\na = 2 * b\na = 2 * c + 1",
    corrected: "a IS INTEGER\nb IS INTEGER\nc IS INTEGER\na = 2 * b\na = 2 * c + 2",
  },
  stage: "Working out each variable's range",
  readsSteps: true,
  *find(study) {
    // The ranges are the last questions, and can be left undecided like any other.
    yield* findDomains(study);
    for (const [rule, questions] of study.undecided) yield { rule, span: spanOfRule(rule), questions };
  },
  describe: ({ questions }) => ({
    message: `It could not be decided ${list(questions, "or")}.`,
    notes: [
      "Nothing is removed on a guess. If whole numbers are involved, a lowest and a highest value for them usually settle it.",
    ],
  }),
});
