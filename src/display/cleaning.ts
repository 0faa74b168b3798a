/** What the review and the report both tell of a cleaning. */
import type { Change, CleaningCounts, RuleSummary } from "../analysis/results";

interface CountGroup {
  heading: string;
  rows: { label: string; count: number; isPart?: boolean }[];
}

/** Table 1 of Daalmans's paper, in the words of the page. */
export function countGroupsOf(counts: CleaningCounts): CountGroup[] {
  const conditional = (count: number) => ({ label: "of which conditional", count, isPart: true });
  const added = counts.rulesAfter - counts.rulesBefore + counts.redundantRules;
  return [
    {
      heading: "Before",
      rows: [
        { label: "Rules", count: counts.rulesBefore },
        conditional(counts.conditionalBefore),
        { label: "Variables", count: counts.variables },
      ],
    },
    {
      heading: "Simplified",
      rows: [
        { label: "Fixed values", count: counts.fixedValues },
        { label: "Impossible parts", count: counts.impossibleParts },
        { label: "Guaranteed parts", count: counts.guaranteedParts },
      ],
    },
    {
      heading: "Removed and added",
      rows: [
        { label: "Redundant rules", count: counts.redundantRules },
        conditional(counts.redundantConditional),
        { label: "Rules added", count: added },
      ],
    },
    {
      heading: "After",
      rows: [{ label: "Rules", count: counts.rulesAfter }, conditional(counts.conditionalAfter)],
    },
  ];
}

/** A rule goes because of the others as they read after cleaning, so its reason quotes them that way too. */
export const rewrittenRules = (changes: Change[]): Map<number, string> =>
  new Map(changes.flatMap(({ rule, after }) => (rule !== null && after !== null ? [[rule, after]] : [])));

export function withCleaned(rule: RuleSummary, rewritten?: Map<number, string>): RuleSummary[] {
  const text = rewritten?.get(rule.id);
  return text === undefined ? [rule] : [rule, { ...rule, name: "as cleaned", text }];
}
