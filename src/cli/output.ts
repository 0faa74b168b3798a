/** The flags of every command that writes rules, and the writing itself. */
import { list, shorten } from "../common/words";
import { FileError } from "../formats/file-error";
import {
  extensionOf,
  type Format,
  FORMAT_NAMES,
  formatOfName,
  FORMATS,
  isFormat,
  type Loss,
  LP_DEFAULTS,
  type Reading,
} from "../formats/formats";
import { LOSS_AFTER_CLEANING, writeRules } from "../formats/write";
import { isSameFile, STANDARD_STREAM, writeBytes } from "./disk";
import { type Flags, type FlagValues, UsageError } from "./flags";
import type { Terminal } from "./terminal";

export const OUTPUT_FLAG = {
  output: { value: "OUT", short: "o", help: "Write to this file, and not to standard output" },
} as const satisfies Flags;

export const WRITING_FLAGS = {
  to: { value: "FORMAT", help: `The format to write: ${FORMAT_NAMES.join(", ")}` },
  ...OUTPUT_FLAG,
  strict: { help: "On a warning, such as a rule that the format can't hold, write nothing and exit with 1" },
  "keep-definitions": {
    help: "With --to validate: keep definitions and var_groups, and do not write them out",
  },
  "big-m": { value: "NUMBER", help: `LP: the constant M (${LP_DEFAULTS.bigM} unless given)` },
  epsilon: {
    value: "NUMBER",
    help: `LP: the margin that stands for < and > (${LP_DEFAULTS.epsilon} unless given)`,
  },
} as const satisfies Flags;

type WritingFlags = FlagValues<typeof WRITING_FLAGS>;

/** By `--to`, or else by the extension of the file to write. */
export function formatAskedFor({ to, output = "" }: WritingFlags): Format | undefined {
  if (to === undefined) return formatOfName(output);
  const format = to.toLowerCase();
  if (isFormat(format)) return format;
  throw new UsageError(`There is no format ${to}. The formats are ${list(FORMAT_NAMES)}.`);
}

/** By these, people and programs expect one kind of content. */
const TELLING_EXTENSIONS = new Set("csv tsv xlsx xls ods xml json yaml yml html htm pdf doc docx".split(" "));

/** What is written, in words, and the extensions that go with it. */
interface ContentKind {
  label: string;
  extensions: readonly string[];
}

export function deliver(
  content: string | Uint8Array,
  kind: ContentKind,
  output: string | undefined,
  terminal: Terminal,
): void {
  if (output !== undefined && output !== STANDARD_STREAM) {
    writeBytes(output, content);
    return warnOfExtension(output, kind, terminal);
  }
  if (typeof content !== "string" && terminal.isScreen)
    throw new UsageError("A workbook can't be shown here. Name a file with -o.");
  terminal.content(content);
}

function warnOfExtension(output: string, { label, extensions }: ContentKind, terminal: Terminal): void {
  const extension = extensionOf(output);
  if (!TELLING_EXTENSIONS.has(extension) || extensions.includes(extension)) return;
  terminal.say(
    "warning",
    `${output} is written as ${label}, though its name ends in .${extension}. The usual ending is .${extensions[0]}.`,
  );
}

/** `path` and `reading` are the file that came in, and `text` is the rules that go out. */
interface RulesToWrite {
  path: string;
  reading: Reading;
  text: string;
  format: Format;
  flags: WritingFlags & { group?: string };
  hasWarnings: boolean;
}

function lostByOverwriting(
  { path, reading, format, flags }: RulesToWrite,
  losses: Loss[],
): string | undefined {
  if (flags.group !== undefined || (reading.table?.sheets.length ?? 0) > 1)
    return "its other sheets or groups";
  // Banff edits are read from XML and tables too, but written as text.
  const isOtherBanff = format === "banff" && (reading.table || extensionOf(path) === "xml");
  if (format !== reading.format || isOtherBanff) return "the rules in their present format";
  return losses.length > 0 ? "rules that can't be written in full" : undefined;
}

/** Says what the format can't hold, and then writes, unless `--strict` forbids it. Returns whether anything was warned of. */
export async function emitRules(rules: RulesToWrite, terminal: Terminal): Promise<boolean> {
  const { path, reading, text, flags } = rules;
  const isOverInput = isSameFile(path, flags.output ?? "");
  // A name such as rules.txt says less about the format than the file did.
  const format = isOverInput && flags.to === undefined ? reading.format : rules.format;
  const { content, losses, notes } = await writeRules(text, format, {
    layout: reading.layout,
    keepDefinitions: flags["keep-definitions"] ?? (flags.to === undefined && reading.format === format),
    bigM: flags["big-m"],
    epsilon: flags.epsilon,
  });
  const lost = isOverInput && lostByOverwriting({ ...rules, format }, losses);
  if (lost) throw new FileError(`${path}: Writing over this file would lose ${lost}. Name another file.`);
  for (const note of notes) terminal.say("info", note);
  const isCleaned = text !== reading.text;
  for (const { line, rule, reason } of losses)
    terminal.say("warning", `${isCleaned ? "" : `line ${line}, `}${shorten(rule)}: ${reason}`);
  if (isCleaned && losses.length > 0) terminal.say("warning", LOSS_AFTER_CLEANING);
  const hasWarnings = rules.hasWarnings || losses.length > 0;
  if (flags.strict && hasWarnings) terminal.say("error", "Nothing is written, because of --strict.");
  else deliver(content, FORMATS[format], flags.output, terminal);
  return hasWarnings;
}
