/** The flags that say how the rules are used. */
import type { Settings } from "../analysis/input";
import type { CleaningOptions } from "../analysis/results";
import type { Flags } from "./flags";

export const GAPS_FLAG = {
  gaps: { help: "The rules are run on records that may have gaps, not only on complete ones" },
} as const satisfies Flags;

export const CLEANING_FLAGS = {
  ...GAPS_FLAG,
  safe: { help: "--gaps, and no change to a rule with a slip, or because of another severity or group" },
} as const satisfies Flags;

interface Given {
  gaps?: boolean;
  safe?: boolean;
}

export const usageIn = ({ gaps, safe }: Given): Settings => (gaps || safe ? { gaps: true } : {});

export const cleaningIn = ({ safe }: Given): CleaningOptions => ({ spareSuspicious: safe });
