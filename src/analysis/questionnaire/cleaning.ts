/** The safe fixes of a questionnaire's steps, as changes of a cleaning. */
import { retireStatement } from "../../language/edits";
import type { TextEdit } from "../../language/text";
import type { ReadRule } from "../../logic/rule-set";
import type { Analysis } from "../analysis";
import { guaranteedCondition } from "../checks/questionnaire/guaranteed-condition";
import { neverFails } from "../checks/questionnaire/never-fails";
import { keyOfRule } from "../cleaning/changes";
import { REMOVED } from "../cleaning/edits";
import type { Change } from "../results";

/** All their fixes can be made together: each rests on earlier steps only, and leaves its own step as it was. */
export const STEP_CLEANERS = [neverFails, guaranteedCondition];

export function stepChanges(
  { found, study }: Analysis,
  isSpared: (rule: ReadRule) => boolean,
): { change: Change; edits: TextEdit[] }[] {
  return [...found.values()].flatMap(({ check, rule, because = [], describe }) => {
    if (!rule || !STEP_CLEANERS.includes(check) || isSpared(rule)) return [];
    const { message, fixes = [] } = describe();
    const edits = fixes.find(({ safe }) => safe)?.edits ?? [];
    const after = edits[0]?.text || null;
    const { text, ...place } = study.citable(rule);
    const change: Change = {
      key: keyOfRule(rule),
      kind: after === null ? "removed" : "rewritten",
      rule: rule.id,
      ...place,
      before: text,
      after,
      reasons: [{ text: message, because: study.idsOf(because) }],
      mattersWithGaps: false,
    };
    return { change, edits: after === null ? retireStatement(study.text, rule.statement, REMOVED) : edits };
  });
}
