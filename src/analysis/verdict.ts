import { some } from "../common/words";
import type { RuleReport } from "./report";
import type { Study } from "./study";

/** A sentence or two on the whole set. It says what was left out, so that silence can mean proved. */
export function verdictOn(
  { feasible, redundant, undecided }: Study,
  rules: RuleReport[],
  isDone: boolean,
): string {
  const counted = (analysed: RuleReport["analysed"]) =>
    rules.filter((rule) => rule.analysed === analysed).length;
  const [broken, partly] = [counted("no"), counted("partly")];
  if (rules.length === 0) return "There are no rules yet.";
  if (broken === rules.length) return "No rule can be read yet.";
  const leftOut = [
    broken > 0 && `${some(broken, "rule with an error was", "rules with an error were")} left out.`,
    partly > 0 &&
      `${some(partly, "rule holds", "rules hold")} a statement that was left out of the analysis.`,
    undecided.size > 0 && `For ${some(undecided.size, "rule")} a question was left undecided.`,
  ].filter(Boolean);
  const redundancy =
    redundant.size > 0
      ? `, and ${some(redundant.size, "rule is", "rules are")} redundant`
      : isDone && undecided.size === 0
        ? ", and none is redundant"
        : "";
  const verdict = feasible
    ? `The ${broken + partly > 0 ? "analysed rules" : "rules"} are consistent${redundancy}.`
    : feasible === false
      ? "The rules contradict each other: no record can pass them all."
      : `It is ${isDone ? "undecided" : "not yet known"} whether any record can pass all rules.`;
  return [verdict, ...leftOut].join(" ");
}
