import { defineCheck } from "../check";
import { spanOf } from "../spans";
import { isSlipWithNa } from "./missing-values";

export const notAnalysed = defineCheck({
  help: {
    code: "not-analysed",
    severity: "info",
    title: "A statement that is not analysed",
    what: "Products of variables, and functions such as log, grepl and mean, count as an unknown yes or no, the same wherever the text is the same. Such a statement is never rewritten. All findings still hold, but there may be others that only its meaning would show.",
    flagged: "log(turnover) >= 0",
    corrected: "turnover >= 1",
  },
  *find({ rules }) {
    for (const rule of rules) {
      for (const node of rule.meaning.unknowns)
        if (!isSlipWithNa(node)) yield { rule, span: spanOf(rule, node) };
    }
  },
  describe: () => ({
    message: "This goes beyond sums, ratios and categories, so it counts as an unknown yes or no.",
    notes: ["It is kept as written. What follows from its meaning is not looked for."],
  }),
});
