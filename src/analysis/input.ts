import type { AsRead } from "../language/places";
import type { Codebook } from "./codebook/codebook";

/** What the analyser needs to know besides the text. Plain data, so it can be stored and cross to a worker. */
export interface Settings {
  /**
   * Whether the rules are run on records that may have gaps, or on complete ones. It bears on redundancy,
   * needless parts, cleaning and comparison. Absent where nobody has said, which the analyser takes as complete.
   */
  gaps?: boolean;
  /** Whether each group of rules is a set of its own. */
  eachGroup?: boolean;
  /** With `eachGroup`: the one that the assessment and questions are about. Cleaning and comparison take them all. */
  group?: string;
  /** By it, a rule is named by its place in the user's file. */
  asRead?: AsRead;
  codebook?: Codebook;
}

export type Input = string | ({ text: string } & Settings);

export function partsOf(input: Input): { text: string; settings: Settings } {
  const { text, ...settings } = typeof input === "string" ? { text: input } : input;
  return { text, settings };
}

/** Settings that have crossed to a worker are copies, so they are compared by value. */
export const areSame = (a: Settings, b: Settings): boolean => JSON.stringify(a) === JSON.stringify(b);
