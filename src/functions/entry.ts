/** All that Rulewright knows of one of R's functions. To add a function, write its entry in `entries/`. */
import type { Call } from "./call";
import type { Value } from "./values/vectors";

/** What is looked at: each `record` by itself, each record `among-others`, or the `table` as a whole. */
export type Reach = "record" | "among-others" | "table";

export interface Entry {
  /** Its name and parameters as R writes them, with their defaults: `round(x, digits = 0)`. */
  signature: string;
  /** `same` is the kind of what it is given. */
  returns: "number" | "truth" | "text" | "date" | "same" | "frame";
  reach: Reach;
  /** Whether a variable that is passed to it must be a number. */
  takesNumbers?: boolean;
  /** Its line in docs/functions.md. */
  doc: string;
  run(call: Call): Value;
  /** Absent where the analysis knows no more than what it returns. */
  analysis?: Knowledge;
}

/** What the analysis may take for granted of a call. */
export interface Knowledge {
  /** An expression over its parameters that has the same value on every record, blanks included. */
  means?: string;
  /** Rules over its parameters and `result` that no call fails. */
  facts?: string[];
}

/** The entries under one heading of the docs. */
export interface Family {
  title: string;
  entries: Entry[];
}
