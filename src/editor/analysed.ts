/** Looking things up in an assessment by their place in the text. */
import type { Finding, Assessment, RuleSummary } from "../analysis/results";
import type { Span } from "../language/text";

/** An assessment with the text that its offsets, lines and rule ids belong to. It lags behind typing. */
export interface Analysed {
  text: string;
  assessment: Assessment;
  isComplete: boolean;
}

const touches = (a: Span, b: Span) => a.start <= b.end && b.start <= a.end;

/** The narrowest first. */
export function findingsAt(assessment: Assessment, span: Span): Finding[] {
  return assessment.findings
    .filter((finding) => touches(finding, span))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
}

export const ruleAt = (assessment: Assessment, span: Span): RuleSummary | undefined =>
  assessment.rules.find((rule) => touches(rule, span));

/** The ids of its rules, where the assessment is about one group. */
export const viewedIn = ({ grouping }: Assessment): number[] | undefined =>
  grouping?.groups.find(({ name }) => name === grouping.viewed)?.rules;
