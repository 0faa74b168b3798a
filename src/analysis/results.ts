/** What the analyser hands out. All of it is plain data, so it can cross to and from a worker. */
import type { Source } from "../language/placement";
import type { Place, Span, TextEdit } from "../language/text";
import type { Citable, Placed } from "./citing";
import type { Codebook, CodebookVariable } from "./codebook/codebook";

export type Severity = "error" | "warning" | "info";

/** What a finding asks of the user. Lists of findings are in this order. */
export type Concern = "error" | "mistake" | "simplification" | "note";

export type FindingCode =
  | "syntax-error"
  | "type-conflict"
  | "contradiction"
  | "redundant-rule"
  | "fixed-variable"
  | "impossible-part"
  | "guaranteed-part"
  | "impossible-category"
  | "suspicious-or"
  | "suspicious-and"
  | "never-applies"
  | "never-met"
  | "never-filled"
  | "never-asked"
  | "unknown-choice"
  | "unknown-question"
  | "circle"
  | "later-question"
  | "stuck-interview"
  | "never-fails"
  | "guaranteed-condition"
  | "never-picked"
  | "undecided"
  | "compared-with-na"
  | "na-in-list"
  | "unknown-category"
  | "unknown-name"
  | "unknown-code"
  | "shared-error-code"
  | "less-than-minus"
  | "misread-notation"
  | "swallowed-if"
  | "ignored-in-r"
  | "misread-in-r"
  | "every-pair"
  | "misspelt-name"
  | "similar-categories"
  | "stray-guard"
  | "comparison-in-is-na"
  | "calculation-as-condition"
  | "compared-with-itself"
  | "assignment-in-r"
  | "odd-one-out"
  | "hidden-equality"
  | "mixed-and-or"
  | "similar-names"
  | "not-analysed";

export interface Fix {
  title: string;
  /** Safe means that the same records pass afterwards: with gaps too, unless the settings say that there are none. */
  safe: boolean;
  edits: TextEdit[];
}

/** Every string here is plain text that may quote the user: never render one as HTML or Markdown. */
export interface Finding extends Span, Place, Placed {
  /** Unique within one assessment. */
  key: string;
  code: FindingCode;
  severity: Severity;
  concern: Concern;
  /** The same for findings that repeat one cause. */
  cause: string;
  /** Heads the findings of its cause. */
  title: string;
  /** Null for a finding on a definition. */
  rule: number | null;
  /** The rules that prove it. */
  because: number[];
  /** Stands alone: the problem, then its evidence by name and place. */
  message: string;
  /** The next step, a caution about records with gaps, and the like. */
  notes: string[];
  /** The one of the notes that shows at a glance. */
  aside?: string;
  fixes: Fix[];
  /** Whether `Analyser.derive` has steps for it. */
  hasDerivation: boolean;
}

/** The span is the rule without its name. */
export interface RuleSummary extends Span, Citable {
  id: number;
  redundant: boolean;
  impliedBy: number[];
  /**
   * For a redundant rule: null if it is so with gaps too, or else the filled fields of a record that it rejects and
   * the rules that stay don't. Absent where neither is known.
   */
  gapRecord?: Record<string, string> | null;
  /** Where it has such a record, and can go all the same: the redundant rules that must then stay. */
  coveredBy?: number[];
  kept: boolean;
  conditional: boolean;
  /** `partly` where it holds a term or statement that counts as an unknown, `no` where it has an error. */
  analysed: "fully" | "partly" | "no";
  /** Whether it looks at other records or tables, as `is_unique(id)` and `x <= 2 * mean(x)` do. */
  isOnTable: boolean;
  variables: string[];
  /** Rules in different blocks share no variable. Blocks count from 1; null for a rule with an error. */
  block: number | null;
}

/** `unknown` is a variable that stands only in `is.na` or in statements that are not analysed. */
export type VariableKind = "number" | "date" | "category" | "logical" | "unknown";

/** Numbers are exact strings, such as `0.25` and `1/3`, and dates are as `2024-01-31`. A null limit is no limit. */
export interface VariableSummary {
  name: string;
  kind: VariableKind;
  /** Whether a rule declares it a whole number. */
  integer: boolean;
  /** Whether a complete record that passes can have it blank. The values below are those when it is filled in. */
  canBeMissing: boolean;
  isAlwaysMissing: boolean;
  fixed: string | null;
  lower: string | null;
  lowerOpen: boolean;
  upper: string | null;
  upperOpen: boolean;
  /** The words that a field of numbers may hold instead of a number. */
  codes: string[];
  /** For a category or a logical: the named values that can and can't occur, and whether others can. */
  categories: { possible: string[]; impossible: string[]; others: boolean } | null;
  /** False where the values above are not worked out: not yet, for lack of budget, or through a contradiction. */
  decided: boolean;
  /** Whether one of its rules is not analysed in full, so that the rules may leave it fewer values. */
  isRough?: boolean;
  rules: number[];
  /** What the codebook says of it. Only an assessment gives this. */
  entry?: CodebookVariable;
}

export interface Assessment {
  /** Null when undecided, or not yet known. */
  feasible: boolean | null;
  /** One or two sentences on the whole set, which say what was left out. */
  verdict: string;
  rules: RuleSummary[];
  variables: VariableSummary[];
  /** In the order of the text. */
  findings: Finding[];
  /** For a contradictory set: as few rules as possible to drop, sparing those kept on purpose. */
  repair: { drop: number[]; provedSmallest: boolean } | null;
  /** Absent unless the text has two groups or more. */
  grouping?: Grouping;
  /** Where the set has one. `unchecked` are its variables that no rule names. */
  codebook?: { source: string; unchecked: CodebookVariable[] };
  /** Absent unless the text holds a questionnaire. */
  outline?: OutlineItem[];
}

/** `sometimes` is at least once, and `off` is never, on purpose. */
export type Asked = "sometimes" | "never" | "off";

/** A row of a questionnaire. */
export interface OutlineItem {
  name: string;
  kind: "question" | "note" | "group" | "repeat" | "calculation";
  label: string | null;
  /** The step that places it, then its REQUIRE and ACCEPT. */
  rules: number[];
  /** The group or repeat that it is in, and how many it is in. */
  group: string | null;
  depth: number;
  /** Its own condition, as written. */
  when: string | null;
  /** The items that its condition or calculation names. */
  needs: string[];
  /** Null when undecided, or not yet known. */
  asked: Asked | null;
}

export interface RemainingQuestion {
  name: string;
  /** `sometimes` where neither of the others is proved. */
  asked: "always" | "sometimes" | "never";
}

export interface Grouping {
  /** False where all rules were taken as one set. */
  isApart: boolean;
  /** The one group that the verdict, variables and findings are about. `rules` always holds all. */
  viewed?: string;
  /** The rules in no group have the empty name. `feasible` is known only of groups that are apart. */
  groups: { name: string; rules: number[]; feasible?: boolean | null }[];
}

/** One step of a derivation. It opens to `steps`: its own reason, or the rules that it sums up. */
export interface Step {
  text: string;
  rules: number[];
  steps: Step[];
  /** What the codebook calls the variables that this step is the first to name. */
  labels?: Label[];
}

export interface Label {
  name: string;
  label: string;
}

export interface Derivation {
  /** A handful, which can be read without opening any. */
  steps: Step[];
}

/** Values are written as in a rule: `12`, `"small"`, `TRUE`. */
export interface ExampleRecord {
  values: { name: string; value: string }[];
  /** Says what the fields that are not listed hold, where there are any. */
  rest: string | null;
}

export interface RuleExplanation {
  message: string;
  /** A record that only this rule catches, or the answers that lead to a step. Null where there is none. */
  record: ExampleRecord | null;
}

export interface VariableExplanation {
  variable: VariableSummary;
  /** Such as "staff is a number, at least 0 and less than 250." */
  summary: string;
  /** Each limit, fixed value or excluded category, with the rules behind it. */
  limits: { text: string; because: number[] }[];
}

export interface CleaningOptions {
  /** Whether the same records with gaps must be rejected too. Absent, it is as the settings say. */
  gaps?: boolean;
  /** The keys of changes to do without. */
  declined?: readonly string[];
  /**
   * Leave rules with a likely slip as they are, and change no other rule because of them.
   * Nor change a rule because of one of another severity or group.
   */
  spareSuspicious?: boolean;
}

/** All that cleaning does to one rule. Rule ids are those of the text before cleaning. */
export interface Change {
  /** The same for the same text, whatever else is declined. */
  key: string;
  kind: "removed" | "rewritten" | "added";
  /** Null for an added rule. */
  rule: number | null;
  name: string | null;
  line: number | null;
  source?: Source | null;
  before: string | null;
  after: string | null;
  reasons: { text: string; because: number[] }[];
  /** Whether it may change which records with gaps are rejected. A reason then shows one. */
  mattersWithGaps: boolean;
}

/** The rows of Table 1 in Daalmans's paper. */
export interface CleaningCounts {
  rulesBefore: number;
  conditionalBefore: number;
  variables: number;
  fixedValues: number;
  impossibleParts: number;
  guaranteedParts: number;
  redundantRules: number;
  redundantConditional: number;
  rulesAfter: number;
  conditionalAfter: number;
}

export type Cleaning =
  | {
      /** `text` is proved to accept exactly the records that the original accepts. */
      kind: "cleaned";
      /** Whether that is proved of records with gaps too. */
      holdsWithGaps: boolean;
      text: string;
      /** From the original to `text`. */
      edits: TextEdit[];
      changes: Change[];
      counts: CleaningCounts;
      /** Errors, and likely slips that cleaning would bury. Show them before exporting. */
      warnings: Finding[];
      /** Whether a change rests on a rule of another severity or group. */
      crossesScopes: boolean;
      /** The rules that are left as they are, since their change would. */
      spared: number[];
      /** What was left undone, such as questions that ran out of budget. */
      notes: string[];
    }
  | { kind: "refused"; reason: string };

/** Assumptions and statements are written like rules, and may use the set's definitions. */
export type WhatIf =
  | { kind: "unreadable"; message: string }
  | { kind: "undecided"; message: string }
  | { kind: "conflict"; message: string; because: number[]; derivation: Derivation }
  | {
      kind: "follows";
      /** Only the variables whose values the assumptions narrow. */
      narrowed: { before: VariableSummary; after: VariableSummary }[];
      /** The rules that still say something, as they read under the assumptions. */
      remaining: { rule: number; text: string }[];
      /** Of a questionnaire, each question in order. Otherwise empty. */
      questions: RemainingQuestion[];
      /** A rule file: the assumptions and the remaining rules. */
      text: string;
      /** Cautions: what was left out or not fully analysed, likely slips, and changes across severities or groups. */
      notes: string[];
    };

export type Guarantee =
  | { kind: "unreadable"; message: string }
  | { kind: "undecided"; message: string }
  | { kind: "conflict"; message: string; because: number[] }
  | { kind: "guaranteed"; message: string; because: number[]; derivation: Derivation }
  | { kind: "not-guaranteed"; message: string; record: ExampleRecord };

/** A rule of one version that the other version does not imply. */
export interface Difference extends Citable {
  rule: number;
  /** Passes the other version and fails this rule. */
  record: ExampleRecord;
}

export interface Comparison {
  /** Said of the new version. Null when undecided, or when a version has errors. */
  relation: "same" | "stricter" | "looser" | "different" | null;
  message: string;
  /** Rules of the new version that reject records which the old one accepts. */
  stricter: Difference[];
  /** Rules of the old version that reject records which the new one accepts. */
  looser: Difference[];
  /** Present where a difference hangs on an unknown, and no record was found that shows it. */
  uncertain?: true;
}

export interface Help {
  code: FindingCode;
  severity: Severity;
  title: string;
  what: string;
  /** Rules that draw the finding, and the same rules put right. */
  flagged: string;
  corrected: string;
  /** Present where the examples draw the finding only when they are opened as such a file. */
  fileName?: string;
  /** The one that the examples need. */
  codebook?: Codebook;
}
