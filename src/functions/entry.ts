/** All that Rulewright knows of one of R's functions. To add a function, write its entry in `entries/`. */
import type { Expression } from "../language/tree";
import type { Call } from "./call";
import type { Matched } from "./signature";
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
  /** The parameter at which a name stands for a function, as `median` does in `do_by(x, by, median)`. */
  takesFunction?: string;
  /** The parameter at which a name may stand for a further table. */
  takesTable?: string;
  /** Its line in docs/functions.md. */
  doc: string;
  run(call: Call): Value;
  /** Absent where the analysis knows no more than what it returns. */
  analysis?: Knowledge;
}

/**
 * What the analysis may take for granted of a call. Its texts are R over the parameters. Only `is.na`, `is.integer`,
 * `abs`, `pmin`, `pmax` and `ifelse` are built into the logic, and the others are told in their terms.
 */
export interface Knowledge {
  /** What has the same value on every record, blanks included. A function gives undefined for a call that it can't tell. */
  means?: string | ((given: Matched) => string | Expression | undefined);
  /** It is NA where its first argument is blank, whatever `means` is there. */
  isStrict?: boolean;
  /** Rules over its parameters and `result` that no call fails. */
  facts?: string[];
  /** Whether the facts settle its `value`, or leave it just the `range` that it really has. */
  extent?: "value" | "range";
  /** Where it is not NA, given arguments that are not. Without this it may be NA or infinite anywhere. */
  domain?: string;
  canBeInfinite?: boolean;
  /** A parameter with which the facts and the domain don't hold. */
  unless?: string;
  /** It gives back a number or a date as it is. */
  converts?: boolean;
  /** It tests a column for being of one of these classes. */
  classes?: string[];
}

/** The entries under one heading of the docs. */
export interface Family {
  title: string;
  entries: Entry[];
}
