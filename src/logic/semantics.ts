import type { Tolerance } from "../language/tolerance";

/** What a rule's meaning takes from the rest of its set. */
export interface Semantics {
  /** The variables that other rules show to be categories or logicals. */
  notNumbers: ReadonlySet<string>;
  /** The fields that may be blank. A comparison on a blank field is neither true nor false. */
  optional: ReadonlySet<string>;
  /** validate's `na.value: FALSE`. Otherwise a rule need only not be false. */
  mustBeTrue: boolean;
  /** A tolerance that does more than forgive rounding. */
  leeway?: Tolerance;
}

/** Those of a rule that stands alone, on records without blanks. */
export const PLAIN: Semantics = { notNumbers: new Set(), optional: new Set(), mustBeTrue: false };
