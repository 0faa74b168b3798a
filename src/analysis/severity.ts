import type { Finding, Severity } from "./results";

/** The gravest first. */
export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

/** What users read. `info` stays in the JSON, where scripts rely on it. */
export const SEVERITY_NOUNS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

export const withSeverity = (findings: readonly Finding[], severity: Severity): Finding[] =>
  findings.filter((finding) => finding.severity === severity);

/** The severities that occur, the gravest first. */
export function tally(findings: readonly Finding[]): { severity: Severity; amount: number }[] {
  const amounts = SEVERITIES.map((severity) => ({
    severity,
    amount: withSeverity(findings, severity).length,
  }));
  return amounts.filter(({ amount }) => amount > 0);
}
