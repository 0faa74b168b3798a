/** The counts that stand beside the rules in the editor. */
import { groupBy } from "../../common/collections";
import { some } from "../../common/words";
import type { RuleResult, TrialResults } from "../../records/results";
import { describeResult, isNothingEvaluated } from "../../records/wording";
import type { RuleNote } from "./store";

/** The rules of one `var_group` share a statement, and so a note. */
export function notesFor(assessment: TrialResults): RuleNote[] {
  const { rules } = assessment;
  // Records of another survey say nothing about these rules, and one note is enough for that.
  const first = rules.find(({ hasError }) => !hasError);
  if (first && isNothingEvaluated(assessment))
    return [{ end: first.end, text: "the records in the Data tab fit none of these rules", tone: "muted" }];
  const statements = groupBy(
    rules.filter(({ hasError, checksNothing }) => !hasError && !checksNothing),
    ({ end }) => end,
  );
  return [...statements].map(([end, members]) => ({
    end,
    text: describe(members),
    tone: members.some(({ fail, problem }) => fail > 0 || problem !== null) ? "warning" : "muted",
  }));
}

function describe(members: RuleResult[]): string {
  const worst = members.reduce((a, b) => (badness(b) > badness(a) ? b : a));
  const group = members.length > 1 ? `worst of ${some(members.length, "rule")}: ` : "";
  return `${group}${describeResult(worst)}${hintOn(worst)}`;
}

function hintOn({ problem, failsNearlyAll }: RuleResult): string {
  if (problem !== null) return " (see the Data tab)";
  return failsNearlyAll ? " (is the rule right?)" : "";
}

const badness = ({ problem, fail }: RuleResult) => (problem === null ? fail : Infinity);
