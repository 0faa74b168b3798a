/** The counts that stand beside the rules in the editor. */
import { ensure } from "../../common/collections";
import { some } from "../../common/words";
import type { RuleResult, TrialReport } from "../../records/report";
import { describeResult, isNothingEvaluated } from "../../records/wording";
import type { RuleNote } from "./store";

/** The rules of one `var_group` share a statement, and so a note. */
export function notesFor(report: TrialReport): RuleNote[] {
  const { rules } = report;
  // Records of another survey say nothing about these rules, and one note is enough for that.
  const first = rules.find(({ hasError }) => !hasError);
  if (first && isNothingEvaluated(report))
    return [{ end: first.end, text: "the records in the Data tab fit none of these rules", tone: "muted" }];
  const statements = new Map<number, RuleResult[]>();
  for (const rule of rules) if (!rule.hasError) ensure(statements, rule.end, () => []).push(rule);
  return [...statements].map(([end, members]) => ({
    end,
    text: describe(members),
    tone: members.some(({ fail, problem }) => fail > 0 || problem !== null) ? "warning" : "muted",
  }));
}

function describe(members: RuleResult[]): string {
  const worst = members.reduce((a, b) => (severity(b) > severity(a) ? b : a));
  const group = members.length > 1 ? `worst of ${some(members.length, "rule")}: ` : "";
  const hint =
    worst.problem !== null ? " (see the Data tab)" : worst.failsNearlyAll ? " (is the rule right?)" : "";
  return `${group}${describeResult(worst)}${hint}`;
}

const severity = ({ problem, fail }: RuleResult) => (problem === null ? fail : Infinity);
