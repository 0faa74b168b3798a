import type { Finding, Assessment } from "../../../analysis/results";
import { SEVERITY_NOUNS } from "../../../analysis/severity";
import { ensure } from "../../../common/collections";

/** Gravest first. Each has a shape of its own, so that none rests on colour. */
export const MARKS = {
  error: { label: SEVERITY_NOUNS.error, path: "M-5-12H5L12-5V5L5 12H-5L-12 5V-5Z" },
  warning: { label: SEVERITY_NOUNS.warning, path: "M0-14L14 0L0 14L-14 0Z" },
  redundant: { label: "redundant", path: "M-7-11H7L13 0L7 11H-7L-13 0Z" },
  info: { label: SEVERITY_NOUNS.info, path: "M-10-10H10V10H-10Z" },
  fine: { label: "no finding", path: "M-11 0a11 11 0 1 0 22 0a11 11 0 1 0-22 0Z" },
};

type Mark = keyof typeof MARKS;

/** A contradiction belongs to every rule in it. */
export function findingsByRule({ findings }: Pick<Assessment, "findings">): Map<number, Finding[]> {
  const byRule = new Map<number, Finding[]>();
  for (const finding of findings) {
    const rules = new Set([finding.rule, ...(finding.code === "contradiction" ? finding.because : [])]);
    for (const rule of rules) if (rule !== null) ensure(byRule, rule, () => []).push(finding);
  }
  return byRule;
}

const markOf = ({ code, severity }: Finding): Mark => (code === "redundant-rule" ? "redundant" : severity);

export function gravest(findings: Finding[] = []): { mark: Mark; finding?: Finding } {
  for (const mark of Object.keys(MARKS) as Mark[]) {
    const finding = findings.find((each) => markOf(each) === mark);
    if (finding) return { mark, finding };
  }
  return { mark: "fine" };
}
