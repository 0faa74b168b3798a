/** The flags that say how the rules are used. */
import type { Settings } from "../analysis/input";
import type { CleaningOptions } from "../analysis/results";
import type { Flags } from "./flags";

export const USAGE_FLAGS = {
  gaps: { help: "The rules are run on records that may have gaps, not only on complete ones" },
  "each-group": { help: "Each group of rules is run apart, and so is a set of its own" },
} as const satisfies Flags;

export const CLEANING_FLAGS = {
  ...USAGE_FLAGS,
  safe: {
    help: "--gaps, and no change to a rule with a likely mistake, or because of another severity or group",
  },
} as const satisfies Flags;

interface Given {
  gaps?: boolean;
  safe?: boolean;
  "each-group"?: boolean;
}

export const usageIn = ({ gaps, safe, "each-group": eachGroup }: Given): Settings => ({
  gaps: gaps || safe,
  ...(eachGroup && { eachGroup }),
});

export const cleaningIn = ({ safe }: Given): CleaningOptions => ({ spareSuspicious: safe });
