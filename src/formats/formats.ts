/** The formats, and the types that reading, patching and writing share. This loads no library. */
import type { Codebook } from "../analysis/codebook/codebook";
import type { Placement } from "../language/placement";
import type { TableLayout } from "./layout";
import type { SqlOptions } from "./sql/options";

interface FormatEntry {
  label: string;
  /** The first is the usual one. */
  extensions: readonly string[];
  mediaType: string;
  /** It holds the format's `handler.ts`. */
  folder: string;
  /** Whether a file of it is only read and patched, or only written. */
  only?: "read" | "written";
  /** Whether it can hold the steps of a questionnaire. The others get the rules that those stand for. */
  holdsSteps?: boolean;
  /** Whether its groups of rules never hold together, so that nobody need say so. */
  runsGroupsApart?: boolean;
  /** Whether R's validate runs it. A table of rules is one of its ways to hold them. */
  isRunByR?: boolean;
}

const TEXT = "text/plain";
const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const TABLE = {
  rules: {
    label: "Rulewright text",
    extensions: ["rules"],
    mediaType: TEXT,
    folder: "rules",
    holdsSteps: true,
  },
  validate: {
    label: "R validate text",
    extensions: ["R", "txt"],
    mediaType: TEXT,
    folder: "validate",
    isRunByR: true,
  },
  yaml: {
    label: "R validate YAML",
    extensions: ["yaml", "yml"],
    mediaType: "application/yaml",
    folder: "validate",
    isRunByR: true,
  },
  csv: {
    label: "CSV table",
    extensions: ["csv"],
    mediaType: "text/csv",
    folder: "rule-tables",
    isRunByR: true,
  },
  tsv: {
    label: "Tab-separated table",
    extensions: ["tsv", "tab"],
    mediaType: "text/tab-separated-values",
    folder: "rule-tables",
    isRunByR: true,
  },
  xlsx: {
    label: "Excel workbook",
    extensions: ["xlsx"],
    mediaType: WORKBOOK,
    folder: "rule-tables",
    isRunByR: true,
  },
  xlsform: {
    label: "XLSForm",
    extensions: ["xlsx"],
    mediaType: WORKBOOK,
    folder: "xlsform",
    holdsSteps: true,
  },
  banff: { label: "Banff edits", extensions: ["banff"], mediaType: TEXT, folder: "banff" },
  vtl: { label: "VTL rulesets", extensions: ["vtl"], mediaType: TEXT, folder: "vtl", runsGroupsApart: true },
  sql: { label: "SQL", extensions: ["sql"], mediaType: "application/sql", folder: "sql", only: "written" },
  lp: { label: "LP model (CPLEX)", extensions: ["lp"], mediaType: TEXT, folder: "lp", only: "written" },
} satisfies Record<string, FormatEntry>;

export type Format = keyof typeof TABLE;

export const FORMATS: Record<Format, FormatEntry> = TABLE;

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export const READABLE_FORMATS = FORMAT_NAMES.filter((format) => FORMATS[format].only !== "written");

export const WRITABLE_FORMATS = FORMAT_NAMES.filter((format) => FORMATS[format].only !== "read");

export const isWorkbook = (format: Format): boolean => FORMATS[format].mediaType === WORKBOOK;

export const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name);

/** In lower case, and empty where there is none. */
export const extensionOf = (fileName: string): string =>
  /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? "";

export const withoutExtension = (fileName: string): string => fileName.replace(/(?<=.)\.[^./\\]+$/, "");

export const formatOfName = (fileName: string): Format | undefined =>
  FORMAT_NAMES.find((format) =>
    FORMATS[format].extensions.some((each) => each.toLowerCase() === extensionOf(fileName)),
  );

export interface SourceFile {
  /** A path on the command line, and a bare name in the page. */
  name: string;
  bytes: Uint8Array;
}

/** Finds a file that `from` refers to. The same file must always come back under the same name. */
export type FindFile = (reference: string, from: SourceFile) => SourceFile | undefined;

export const COLUMN_ROLES = ["rule", "name", "label", "description", "group"] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Whatever is absent is guessed. */
export interface ReadOptions {
  format?: Format;
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** Counts from 1, and 0 is no header. */
  headerRow?: number;
  /** A header, or a column's letter or number. Null says that there is no such column. */
  columns?: Partial<Record<ColumnRole, string | number | null>>;
  group?: string;
  /** For Banff: add the rule `x >= 0` for each variable, as Banff does by default. */
  nonNegative?: boolean;
}

/** How a table was understood. */
export interface TableView {
  sheets: string[];
  sheet: string;
  separator?: string;
  /** The first rows. */
  rows: string[][];
  headerRow: number;
  /** Counted from 0. A table of Banff edits has none to choose. */
  columns?: Partial<Record<ColumnRole, number>>;
}

export interface Group {
  name: string;
  rules: number;
}

/** All that is needed to read a file again, and so to patch it. The page stores it, so its fields must stay. */
export interface Original {
  file: SourceFile;
  /** The files that were read with it, each with the `reference` by which the file named `from` found it. */
  others: (SourceFile & { reference: string; from: string })[];
  options: ReadOptions;
}

export interface Reading {
  /** The rules in our own language, with the file's other fields as annotations. */
  text: string;
  format: Format;
  /** What was guessed or changed. */
  notes: string[];
  /** One for each statement of `text`. */
  placements: Placement[];
  original: Original;
  /** A file that usually goes with this one, and was not found. */
  wants?: string;
  /** Whether the lines of `text` are the lines of the file. */
  isVerbatim?: boolean;
  groups?: Group[];
  /** Whether the text holds the rules of several groups, and the format leaves open whether they are run apart. */
  mixesGroups?: boolean;
  /** Where the file itself describes its variables. */
  codebook?: Codebook;
  table?: TableView;
  layout?: TableLayout;
}

export const LP_DEFAULTS = { bigM: "1e7", epsilon: "0.001" };

export interface WriteOptions {
  layout?: TableLayout;
  /** For validate text: write definitions and `var_group`s as such, and not into the rules that use them. */
  keepDefinitions?: boolean;
  /** For LP. */
  bigM?: string;
  epsilon?: string;
  sql?: SqlOptions;
}

/** A rule that the written file does not enforce as it stands. */
export interface Loss {
  line: number;
  rule: string;
  /** What became of it, and why. */
  reason: string;
}

export const LOSS_AFTER_CLEANING =
  "Cleaning may have removed rules that follow from these, and the file would then lack those too. The rules as written keep them.";

export interface Writing<Content = string | Uint8Array> {
  content: Content;
  losses: Loss[];
  /** What is wrong with the file as a whole. */
  warnings?: string[];
  /** What else the format can't hold, and what its users must know. */
  notes: string[];
}

export interface PatchedFile extends SourceFile {
  isChanged: boolean;
  /** The text of a changed file, for a diff. For a workbook, that is the rows of its changed sheets. */
  before: string;
  after: string;
  /** What the diff can't show. */
  notes?: string[];
}

export type Patch =
  | {
      kind: "patched";
      /** The opened file, and then those that were read with it. */
      files: PatchedFile[];
      losses: Loss[];
      warnings: string[];
      notes: string[];
      /** The patched files as they read back. */
      reading: Reading;
    }
  | { kind: "refused"; reason: string };
