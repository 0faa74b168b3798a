import type { Finding, Severity } from "../../analysis/report";

export const SEVERITY_NOUNS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

/** The severities that occur, the gravest first. */
export function tally(findings: readonly Finding[]): { severity: Severity; amount: number }[] {
  return (["error", "warning", "info"] as const)
    .map((severity) => ({ severity, amount: findings.filter((each) => each.severity === severity).length }))
    .filter(({ amount }) => amount > 0);
}
