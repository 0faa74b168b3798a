/** Looking things up in a report by their place in the text. */
import type { Finding, Report, RuleReport } from "../analysis/report";
import type { Span } from "../language/text";

/** A report with the text that its offsets, lines and rule ids belong to. It lags behind typing. */
export interface Analysed {
  text: string;
  report: Report;
  isComplete: boolean;
}

const touches = (a: Span, b: Span) => a.start <= b.end && b.start <= a.end;

/** The narrowest first. */
export function findingsAt(report: Report, span: Span): Finding[] {
  return report.findings
    .filter((finding) => touches(finding, span))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
}

export const ruleAt = (report: Report, span: Span): RuleReport | undefined =>
  report.rules.find((rule) => touches(rule, span));
