import { CHECKS } from "./checklist";
import type { Help } from "./results";
import { SEVERITIES } from "./severity";

/** The help entry of each finding, the gravest first. */
export const HELP: Help[] = SEVERITIES.flatMap((severity) =>
  CHECKS.map(({ help }) => help).filter((help) => help.severity === severity),
);
