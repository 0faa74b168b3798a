import { groupBy } from "../../common/collections";
import { quote } from "../../common/words";
import { errorCodeOf } from "../../language/annotations";
import { spanOfRule } from "../../language/rules";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck } from "../check";

/** A repeat of a rule is redundant instead, and the members of a `var_group` are one statement. */
const differ = (a: SoundRule, b: SoundRule) => a.formula !== b.formula && a.statement !== b.statement;

export const sharedErrorCode = defineCheck({
  help: {
    code: "shared-error-code",
    severity: "warning",
    title: "Two rules with one error code",
    what: "Different rules of one set report their failures under the same code, so the code does not tell which of them a record failed. Often a rule was copied, and its code was not changed.",
    flagged: "#@ errorcode: E1\nstaff >= 0\n#@ errorcode: E1\nwages >= 0",
    corrected: "#@ errorcode: E1\nstaff >= 0\n#@ errorcode: E2\nwages >= 0",
  },
  find: ({ rules }) =>
    [...groupBy(rules, ({ statement }) => errorCodeOf(statement))].flatMap(([code, [first, ...others]]) =>
      code && first
        ? others
            .filter((rule) => differ(rule, first))
            .map((rule) => ({ rule, span: spanOfRule(rule), code, first }))
        : [],
    ),
  describe: ({ code, first }, study) => ({
    message: `This rule has the error code ${quote(code)}, and so has ${study.cite([first])}. The code will not tell which of them failed.`,
  }),
});
