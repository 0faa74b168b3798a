/** What comes of trying rules on records. All of it is plain data, so it can cross to and from a worker. */
import type { Citable } from "../analysis/citing";
import type { AsRead } from "../language/places";
import type { Span } from "../language/text";
import type { Reach } from "../functions/entry";

/** The limit that Daalmans's paper sets on one record. */
export const DEFAULT_SECONDS = 10;

export interface RuleText {
  text: string;
  /** By it, a rule is named by its place in the user's file. */
  asRead?: AsRead;
}

/** The rules, and how to hold them against the records. */
export interface Setup extends RuleText {
  /** A number that is not negative, as a rule would write it. It overrules any that the text sets. */
  tolerance?: string;
  /** Variables, each with the name of a column that holds it under another name. */
  matches: [variable: string, column: string][];
}

export interface LocatingOptions {
  /** What it costs to change a variable, above 0. The others weigh 1. */
  weights: [variable: string, weight: number][];
  /** The time for one record. */
  seconds: number;
}

export interface DataSummary {
  size: number;
  columns: string[];
  /** For each column, the longest of its first cells, and whether they are mostly numbers. */
  looks: { longest: string; isNumeric: boolean }[];
  /** Empty for a CSV file. */
  sheets: string[];
  sheet: string;
  separator?: string;
  /** What was guessed or passed over. */
  notes: string[];
}

export interface Counts {
  pass: number;
  fail: number;
  /** Can't be judged. */
  missing: number;
}

/** The span is the rule without its name. A rule on the whole table counts once, and one with a problem not at all. */
export interface RuleResult extends Counts, Span, Citable {
  id: number;
  variables: string[];
  reach: Reach;
  /** Why it could not be evaluated. */
  problem: string | null;
  /** Whether that is an error in the rule itself, whatever the records. */
  hasError: boolean;
  failsNearlyAll: boolean;
  /** A step of a form, such as a note, that asks nothing of any record. */
  checksNothing: boolean;
  /** The records that R would judge otherwise, since it rounds to floats. For a rule on the whole table only the count says anything. */
  otherwiseInR: SomeRows;
  /** Where the system that runs the file does not take the rule as it was counted. */
  warnings: string[];
}

export type Needed = "number" | "logical" | "date";

/** A name in the rules that stands for nothing. */
export interface Unmatched {
  variable: string;
  /** A column whose name is near. */
  suggestion: string | null;
  /** Whether the rules use it as they would a further table. */
  isTable: boolean;
}

/** Cells of one column that were taken as missing, since they are not what the rules need. */
export interface Unreadable {
  column: string;
  needed: Needed;
  count: number;
  /** The first few. `address` is the cell's place in the file, such as `D5`. */
  cells: { row: number; address: string; text: string }[];
}

export interface TrialResults {
  /** A record fails if it fails any rule, and passes if it passes all. */
  records: Counts;
  rules: RuleResult[];
  /** The variables that have a column. */
  variables: string[];
  unmatched: Unmatched[];
  /** Columns of dates that are needed, in which the day or the month may come first. */
  ambiguous: { column: string; example: string }[];
  /** How columns were matched and read, where that is not plain. */
  notes: string[];
  unreadable: Unreadable[];
  /** As it was counted with: one number, or those for equalities and inequalities. */
  tolerance: string;
}

/** Which fields of a record to change. */
export interface ErrorLocation {
  /**
   * - `smallest`: proved to be the lightest choice.
   * - `not-proved`: enough, but the budget ran out before a lighter choice was ruled out.
   * - `unconfirmed`: nothing lighter will do, but no values were found that pass the rules that are not analysed.
   * - `none`: no choice was found.
   */
  status: "smallest" | "not-proved" | "unconfirmed" | "none";
  change: string[];
  /** For the fields to change and the gaps that matter. Null is a value that no rule pins down. */
  values: [variable: string, value: string | null][];
  /** Other choices that are just as light. Each mends one of the record's faults in another way. */
  ties?: string[][];
  /** Whether the search for those stopped early. */
  mayTieFurther?: true;
}

export interface LocatingResults {
  /** How many records have been looked at, of those that fail a rule or can't be judged by one. */
  done: number;
  total: number;
  /** How many of them need a change. */
  changed: number;
  /** How many of those fail no rule, since their gaps hide the fault. */
  hidden: number;
  /** How many have any status but `smallest`. */
  unproved: number;
  /** How many can be mended in several ways that are equally light. */
  tied: number;
  /** The variables by how often they are to change. Choices that tie share the blame, so a count may have a fraction. */
  blamed: { variable: string; count: number }[];
  /** Rules that were not evaluated, or that are about more than one record. */
  leftOut: number[];
}

/** Rules that contradict each other are refused, since no record can be made to pass them. */
export type Locating = { kind: "located"; results: LocatingResults } | { kind: "refused"; reason: string };

/** Which records to list: those that fail or need a change, all, or those that fail one rule. */
export type RecordSelection = "failing" | "all" | { rule: number };

export interface ListedRecord {
  row: number;
  /** One for each column. */
  cells: string[];
  failed: number[];
  /** The columns, by index, that the failed rules read. */
  marked: number[];
  /** The columns whose cell is not what the rules need. */
  unreadable: number[];
  location: ErrorLocation | null;
}

export interface Listing {
  total: number;
  /** The place in the list of the first of `records`. */
  from: number;
  records: ListedRecord[];
  /** For each column, the variable that it holds. */
  variables: (string | null)[];
}

/** Rows are the first few of `count`. */
export interface SomeRows {
  count: number;
  rows: number[];
}

/** The records that one version of the rules flags and another does not. */
export interface Flagged extends SomeRows {
  /** The rules that catch them, each with how many of its records have gaps. */
  rules: (SomeRows & Citable & { rule: number; withGaps: number })[];
}

/** How two versions of the rules judge the same records. */
export interface RecordComparison {
  size: number;
  flaggedByBoth: number;
  onlyOld: Flagged;
  onlyNew: Flagged;
  /** Those that pass one version, and that the other can't judge. */
  unjudgedByOne: SomeRows;
  /** How many rules were not evaluated, in the version that has most of those. */
  notEvaluated: number;
}
