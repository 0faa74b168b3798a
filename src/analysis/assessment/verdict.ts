import { present } from "../../common/collections";
import { some } from "../../common/words";
import type { RuleSummary } from "../results";

/** What a study knows, or the studies of all groups. */
interface Known {
  feasible: boolean | null;
  redundant: { size: number };
  undecided: { size: number };
}

/** A sentence or two on the whole set. It says what was left out, so that silence can mean proved. */
export function verdictOn(study: Known, rules: RuleSummary[], isDone: boolean): string {
  const { undecided } = study;
  const counted = (analysed: RuleSummary["analysed"]) =>
    rules.filter((rule) => rule.analysed === analysed).length;
  const [broken, partly] = [counted("no"), counted("partly")];
  if (rules.length === 0) return "There are no rules yet.";
  if (broken === rules.length) return "No rule can be read yet.";
  const leftOut = present([
    broken > 0 && `${some(broken, "rule with an error was", "rules with an error were")} left out.`,
    partly > 0 &&
      `${some(partly, "rule holds", "rules hold")} a statement that was left out of the analysis.`,
    undecided.size > 0 && `For ${some(undecided.size, "rule")} a question was left undecided.`,
  ]);
  return [consistencyOf(study, broken + partly > 0, isDone), ...leftOut].join(" ");
}

function consistencyOf(
  { feasible, redundant, undecided }: Known,
  hasLeftOut: boolean,
  isDone: boolean,
): string {
  if (feasible === null)
    return `It is ${isDone ? "undecided" : "not yet known"} whether any record can pass all rules.`;
  if (!feasible) return "The rules contradict each other: no record can pass them all.";
  const consistent = `The ${hasLeftOut ? "analysed rules" : "rules"} are consistent`;
  if (redundant.size > 0)
    return `${consistent}, and ${some(redundant.size, "rule is", "rules are")} redundant.`;
  return isDone && undecided.size === 0 ? `${consistent}, and none is redundant.` : `${consistent}.`;
}
