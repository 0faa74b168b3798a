import type { CleaningCounts } from "../../analysis/report";

export interface CountGroup {
  heading: string;
  rows: { label: string; count: number; isPart?: boolean }[];
}

/** Table 1 of Daalmans's paper, in the words of the page. */
export function countGroupsOf(counts: CleaningCounts): CountGroup[] {
  const conditional = (count: number) => ({ label: "of which conditional", count, isPart: true });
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
        { label: "Parts that never hold", count: counts.impossibleParts },
        { label: "Parts that always hold", count: counts.guaranteedParts },
      ],
    },
    {
      heading: "Removed",
      rows: [
        { label: "Redundant rules", count: counts.redundantRules },
        conditional(counts.redundantConditional),
      ],
    },
    {
      heading: "After",
      rows: [{ label: "Rules", count: counts.rulesAfter }, conditional(counts.conditionalAfter)],
    },
  ];
}
