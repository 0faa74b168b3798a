import { CHECKS } from "./checklist";
import type { Help, Severity } from "./report";

const SEVERITIES: Severity[] = ["error", "warning", "info"];

/** The help entry of each finding, the gravest first. The page and docs/findings.md both show these. */
export const HELP: Help[] = SEVERITIES.flatMap((severity) =>
  CHECKS.map(({ help }) => help).filter((help) => help.severity === severity),
);
