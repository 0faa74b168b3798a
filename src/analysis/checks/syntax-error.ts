import { defineCheck } from "../check";
import { fixesFor } from "../fixes";

export const syntaxError = defineCheck({
  help: {
    code: "syntax-error",
    severity: "error",
    title: "The rule can't be read",
    what: "Something is missing or out of place. The rule is kept as it is, and all others are still analysed.",
    flagged: "IF staff > 0 wages > 0",
    corrected: "IF staff > 0 THEN wages > 0",
  },
  readsSteps: true,
  find: ({ set }) =>
    set.rules.flatMap((rule) => (rule.problem ? [{ rule, span: rule.problem, problem: rule.problem }] : [])),
  describe({ rule, problem }, { lines, set }) {
    const { line, endLine } = lines.placeOf(rule.statement);
    const areOwnLines = set.places?.sourceAt(rule.statement.start) === undefined;
    const taken = areOwnLines ? `Lines ${line} to ${endLine}` : `These ${endLine - line + 1} lines`;
    const extent = `${taken} are taken as one rule, so all of them are left out.`;
    return { message: problem.message, notes: endLine > line ? [extent] : [], fixes: fixesFor(problem) };
  },
});
