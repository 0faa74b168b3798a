/** The formats, and the types that reading and writing share. This loads no library. */
import type { Codebook } from "../analysis/codebook/codebook";
import type { TableLayout } from "./layout";

export const FORMATS = {
  rules: { label: "Rulewright text", extensions: ["rules"], mediaType: "text/plain" },
  validate: { label: "R validate text", extensions: ["R", "txt"], mediaType: "text/plain" },
  yaml: { label: "R validate YAML", extensions: ["yaml", "yml"], mediaType: "application/yaml" },
  csv: { label: "CSV table", extensions: ["csv"], mediaType: "text/csv" },
  tsv: { label: "Tab-separated table", extensions: ["tsv", "tab"], mediaType: "text/tab-separated-values" },
  xlsx: {
    label: "Excel workbook",
    extensions: ["xlsx"],
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
  banff: { label: "Banff edits", extensions: ["banff"], mediaType: "text/plain" },
  lp: { label: "LP model (CPLEX)", extensions: ["lp"], mediaType: "text/plain" },
} as const;

export type Format = keyof typeof FORMATS;

type ReadableFormat = Exclude<Format, "lp">;

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export const READABLE_FORMATS = FORMAT_NAMES.filter((format) => format !== "lp");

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

export interface TextFile extends SourceFile {
  text: string;
}

/** Finds a file that `from` refers to. The same file must always come back under the same name. */
export type FindFile = (reference: string, from: SourceFile) => SourceFile | undefined;

export const COLUMN_ROLES = ["rule", "name", "label", "description", "group"] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Whatever is absent is guessed. */
export interface ReadOptions {
  format?: ReadableFormat;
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

export interface Reading {
  /** The rules in our own language, with the file's other fields as annotations. */
  text: string;
  format: ReadableFormat;
  /** What was guessed or changed. */
  notes: string[];
  /** Whether the lines of `text` are the lines of the file. */
  isVerbatim?: boolean;
  groups?: Group[];
  /** Whether the text holds the rules of several groups. */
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
}

/** A rule that the written file does not enforce as it stands. */
export interface Loss {
  line: number;
  rule: string;
  /** What became of it, and why. */
  reason: string;
}

export interface Writing<Content = string | Uint8Array> {
  content: Content;
  losses: Loss[];
  /** What else the format can't hold, and what its users must know. */
  notes: string[];
}
