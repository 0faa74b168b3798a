/** What the folder of a format provides, in its `handler.ts`. A handler loads its libraries only when it needs them. */
import type { Passage } from "./entries/passage";
import {
  type FindFile,
  type Format,
  FORMATS,
  type Loss,
  type PatchedFile,
  type Reading,
  type ReadOptions,
  type SourceFile,
  type WriteOptions,
  type Writing,
} from "./formats";
import type { TableFile } from "./tables/sheet-edits";
import type { TextFile } from "./text-file";

type Awaitable<Result> = Result | Promise<Result>;

export type Workbook = SourceFile & TableFile;

/** What a patcher made of the edited text. `patchRules` reads it back before anyone sees it. */
export interface Patching {
  /** Those that may have changed. */
  files: PatchedFile[];
  losses?: Loss[];
  warnings?: string[];
  notes?: string[];
  /** Whether the file has no place for the field with this key, or for names if the key is `name`. */
  lacksField?(key: string): boolean;
  /** Whether reading may add this rule by itself, so that it need not be written. */
  isImplicit?(source: string): boolean;
}

/** A file as its reader understood it. */
export interface Opened extends Passage, Omit<Reading, "placements" | "original" | "mixesGroups"> {
  /** Gets the edited text, with Unix line ends. Throws a `FileError` that says why the file can't take it. */
  patch(text: string): Awaitable<Patching>;
}

export interface Handler {
  /** Whether a text whose name does not tell its format is of this one. Asked in the order of `FORMATS`. */
  claimsText?(file: TextFile): Awaitable<boolean>;
  /** Whether a workbook is of this format, and not a plain table of rules. */
  claimsWorkbook?(workbook: Workbook): Awaitable<boolean>;
  readText?(file: TextFile, options: ReadOptions, findFile: FindFile, format: Format): Awaitable<Opened>;
  readWorkbook?(workbook: Workbook, options: ReadOptions): Awaitable<Opened>;
  write?(text: string, options: WriteOptions, format: Format): Awaitable<Writing>;
}

/** Found by their folder, so that the page can import `FORMATS` without the code of any format. */
const HANDLERS = import.meta.glob<Handler>("./*/handler.ts", { eager: true, import: "handler" });

export function handlerOf(format: Format): Handler {
  const handler = HANDLERS[`./${FORMATS[format].folder}/handler.ts`];
  if (!handler) throw new Error(`The folder of ${format} has no handler.`);
  return handler;
}
