/** What the reader of a file for R has noticed: R does not run a rule as it is analysed here. */
import { spanOfRule } from "../../language/rules";
import type { Help } from "../results";
import { defineCheck } from "../check";

const defineFor = (help: Help) =>
  defineCheck({
    help,
    // Cleaning could otherwise remove a rule that runs, because of one that does not.
    isLikelySlip: true,
    find: ({ set: { rules, places } }) =>
      rules.flatMap((rule) =>
        (places?.warningsOn(rule.statement) ?? []).flatMap((warning, subject) =>
          warning.code === help.code ? { rule, span: spanOfRule(rule), subject, warning } : [],
        ),
      ),
    describe: ({ span, warning: { message, fix } }) => ({
      message,
      fixes: fix ? [{ title: fix.title, safe: false, edits: [{ ...span, text: fix.rule }] }] : [],
    }),
  });

export const ignoredInR = defineFor({
  code: "ignored-in-r",
  severity: "warning",
  title: "A rule that R ignores",
  what: "R's validate passes over this rule in your file, so it has never flagged a record. Once it is changed or exported anew, it runs.",
  flagged: "if (staff > 0) { wages > 0 }",
  corrected: "if (staff > 0) wages > 0",
  fileName: "rules.R",
});

export const misreadInR = defineFor({
  code: "misread-in-r",
  severity: "warning",
  title: "A rule that R reads otherwise",
  what: "R runs this rule of your file, but not as it is written, so its results differ from those here.",
  flagged: "staff > 0 || wages == 0",
  corrected: "staff > 0 | wages == 0",
  fileName: "rules.R",
});
