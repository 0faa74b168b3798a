import { list } from "../../common/words";
import { spanOfRule } from "../../language/rules";
import { defineCheck } from "../check";
import type { Study } from "../study";
import { findDomains } from "../variables";

const COUNTS = "a IS INTEGER AND a >= 0\nb IS INTEGER AND b >= 0\nc IS INTEGER AND c >= 0";

const leftUndecided = ({ undecided }: Study) =>
  [...undecided].map(([rule, questions]) => ({ rule, span: spanOfRule(rule), questions }));

export const undecided = defineCheck({
  help: {
    code: "undecided",
    severity: "warning",
    title: "A question that was not decided",
    what: "The search ran out of its budget, so nothing is claimed and cleaning leaves the rule as it is. It is rare, and nearly always about whole numbers in an equation with large multiples. Narrower limits on those variables help, and so does an inequality.",
    flagged: `${COUNTS}\n12223 * a + 12224 * b + 36671 * c = 49800001`,
    corrected: `${COUNTS}\n12223 * a + 12224 * b + 36671 * c <= 49800001`,
  },

  readsSteps: true,
  find: leftUndecided,
  refinement: {
    stage: "Working out each variable's range",
    *find(study) {
      // The ranges are the last questions, and can be left undecided like any other.
      yield* findDomains(study);
      yield* leftUndecided(study);
    },
  },
  describe: ({ questions }) => ({
    message: `It could not be decided ${list(questions, "or")}.`,
    notes: [
      "Nothing is removed on a guess. If whole numbers are involved, a lowest and a highest value for them usually settle it.",
    ],
  }),
});
