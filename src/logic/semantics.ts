import type { Tolerance } from "../language/tolerance";
import { dateVariable, type FieldKind, type Variable, variable } from "./variable";

/** What a rule's meaning takes from the rest of its set. */
export interface Semantics {
  /** The variables that the set shows to be no plain numbers. */
  kinds: ReadonlyMap<string, "category" | "logical" | "date">;
  /** The fields that hold a number or one of these words. */
  codes: ReadonlyMap<string, readonly string[]>;
  /** The values that some rule lists for a category. */
  lists: ReadonlyMap<string, readonly string[]>;
  /** The fields that may be blank. A comparison on a blank field is neither true nor false. */
  optional: ReadonlySet<string>;
  /** validate's `na.value: FALSE`. Otherwise a rule need only not be false. */
  mustBeTrue: boolean;
  /** A tolerance that does more than forgive rounding. */
  leeway?: Tolerance;
  /** No variable stands for a term: a statement that would need one is an unknown yes or no. */
  keepsTermsWhole?: boolean;
}

/** Those of a rule that stands alone, on records without blanks. */
export const PLAIN: Semantics = {
  kinds: new Map(),
  codes: new Map(),
  lists: new Map(),
  optional: new Set(),
  mustBeTrue: false,
};

export const fieldOf = (name: string, kind: FieldKind, { kinds }: Semantics): Variable =>
  kind === "number" && kinds.get(name) === "date" ? dateVariable(name) : variable(kind, name);

/** Whether the set takes it for a category or a logical. */
export const isLabel = (name: string, { kinds }: Semantics): boolean =>
  (kinds.get(name) ?? "date") !== "date";
