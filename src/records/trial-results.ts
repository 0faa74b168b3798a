/** A trial as plain data. */
import { spanOfRule } from "../language/rules";
import { LineIndex } from "../language/text";
import { toFloat } from "./evaluation/exact";
import type { RuleResult, TrialResults } from "./results";
import { countsOf, type Trial, type TriedRule } from "./trial";
import { unreadableIn } from "./unreadable";

/** A rule that fails this share of the records that it can judge is more likely wrong than they are. */
const NEARLY_ALL = { share: 0.9, ofAtLeast: 5 };

export function trialResultsOf(trial: Trial): TrialResults {
  return {
    records: countsOf(trial.worst),
    rules: resultsOf(trial),
    variables: [...trial.fields.keys()],
    unmatched: trial.unmatched,
    unreadable: [...trial.needs()]
      .sort(([a], [b]) => a.index - b.index)
      .flatMap(([column, needed]) => unreadableIn(column, needed, trial.dataset) ?? []),
    tolerance: [...new Set(Object.values(trial.tolerance).map(toFloat))].join(" and "),
  };
}

export function resultsOf({ set, rules }: Trial): RuleResult[] {
  const lines = new LineIndex(set.document.text);
  return rules.map((tried) => resultOf(tried, lines));
}

function resultOf({ rule, counts, reach, problem }: TriedRule, lines: LineIndex): RuleResult {
  const span = spanOfRule(rule);
  const judged = counts.pass + counts.fail;
  return {
    id: rule.id,
    name: rule.statement.name ?? null,
    line: lines.lineAt(span.start),
    ...span,
    text: rule.text,
    variables: rule.meaning?.names ?? [],
    ...counts,
    reach,
    problem,
    hasError: !rule.formula,
    failsNearlyAll: judged >= NEARLY_ALL.ofAtLeast && counts.fail >= NEARLY_ALL.share * judged,
  };
}
