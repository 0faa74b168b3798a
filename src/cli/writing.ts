/** The flags of every command that writes rules, and the writing itself. */
import { placeOf } from "../analysis/citing";
import { list, quote, shorten } from "../common/words";
import { FileError } from "../formats/file-error";
import {
  extensionOf,
  type Format,
  formatOfName,
  FORMATS,
  type Loss,
  LOSS_AFTER_CLEANING,
  LP_DEFAULTS,
  type Patch,
  type Reading,
  WRITABLE_FORMATS,
  type Writing,
} from "../formats/formats";
import { patchRules } from "../formats/patch";
import { writeRules } from "../formats/write";
import { parse } from "../language/parser";
import { isSameFile } from "./disk";
import { type Flags, type FlagValues, UsageError } from "./flags";
import { deliver, OUTPUT_FLAG } from "./output";
import { asksForOwnFile, deliveriesOf, writeAll } from "./own-file";
import { SQL_FLAGS, sqlOptionsIn } from "./sql-flags";
import type { Terminal } from "./terminal";

export const WRITING_FLAGS = {
  to: { value: "FORMAT", help: `The format to write: ${WRITABLE_FORMATS.join(", ")}` },
  output: {
    ...OUTPUT_FLAG.output,
    help: "Write to this file. With FILE's extension and no --to, it is FILE, changed only where a rule changed",
  },
  strict: { help: "On a warning, such as a rule that the format can't hold, write nothing and exit with 1" },
  "keep-definitions": {
    help: "With --to validate: keep definitions and var_groups, and do not write them out",
  },
  "big-m": { value: "NUMBER", help: `LP: the constant M (${LP_DEFAULTS.bigM} unless given)` },
  epsilon: {
    value: "NUMBER",
    help: `LP: the margin that stands for < and > (${LP_DEFAULTS.epsilon} unless given)`,
  },
  ...SQL_FLAGS,
} as const satisfies Flags;

type WritingFlags = FlagValues<typeof WRITING_FLAGS>;

/** By `--to`, or else by the extension of the file to write. */
export function formatAskedFor({ to, output = "" }: WritingFlags): Format | undefined {
  if (to === undefined) return formatOfName(output);
  const format = WRITABLE_FORMATS.find((each) => each === to.toLowerCase());
  if (format) return format;
  throw new UsageError(`There is no format ${to}. The formats are ${list(WRITABLE_FORMATS)}.`);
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

/** Says what the file can't hold, and then writes, unless `--strict` forbids it. Returns whether anything was warned of. */
export async function emitRules(rules: RulesToWrite, terminal: Terminal): Promise<boolean> {
  const { path, reading, text, flags } = rules;
  if (!asksForOwnFile(path, flags)) return emitAnew(rules, terminal);
  const patch = await patchRules(reading.original, text);
  if (patch.kind === "patched") return emitPatch(rules, patch, terminal);
  if (isSameFile(path, flags.output ?? "") || FORMATS[rules.format].only === "read")
    throw new FileError(
      `${patch.reason} Nothing is written. To write the rules anew, give --to and another file.`,
    );
  terminal.say("warning", `${patch.reason} The rules are written anew instead.`);
  return emitAnew({ ...rules, hasWarnings: true }, terminal);
}

function emitPatch(
  rules: RulesToWrite,
  patch: Extract<Patch, { kind: "patched" }>,
  terminal: Terminal,
): boolean {
  const { flags } = rules;
  const deliveries = deliveriesOf(patch.files, flags.output ?? "");
  const remarks = (wanted: string) =>
    deliveries.flatMap(({ remark }) => (remark?.severity === wanted ? [remark.message] : []));
  const warnings = [...patch.warnings, ...remarks("warning")];
  return sayAndWrite(rules, { ...patch, warnings }, terminal, () => {
    writeAll(deliveries);
    for (const message of remarks("info")) terminal.say("info", message);
    if (flags.group !== undefined)
      terminal.say("info", "The other groups stay in the file. To write this group alone, give --to.");
  });
}

async function emitAnew(rules: RulesToWrite, terminal: Terminal): Promise<boolean> {
  const { path, reading, text, format, flags } = rules;
  const writing = await writeRules(text, format, {
    layout: reading.layout,
    keepDefinitions: flags["keep-definitions"] ?? (flags.to === undefined && reading.format === format),
    bigM: flags["big-m"],
    epsilon: flags.epsilon,
    sql: sqlOptionsIn(flags),
  });
  const lost = isSameFile(path, flags.output ?? "") && lostByOverwriting(rules, writing.losses);
  if (lost) throw new FileError(`${path}: Writing over this file would lose ${lost}. Name another file.`);
  const warnings = [
    ...(writing.warnings ?? []),
    ...(format === "rules" ? [] : warningsOnRulesThatStart(reading)),
  ];
  return sayAndWrite(rules, { ...writing, warnings }, terminal, () =>
    deliver(writing.content, FORMATS[format], flags.output, terminal),
  );
}

function sayAndWrite(
  { reading, text, flags, ...rules }: RulesToWrite,
  { notes, losses, warnings = [] }: Omit<Writing, "content">,
  terminal: Terminal,
  write: () => void,
): boolean {
  for (const note of notes) terminal.say("info", note);
  const isCleaned = text !== reading.text;
  const placeAt = (line: number) =>
    placeOf({
      line,
      source: reading.isVerbatim
        ? undefined
        : reading.placements.findLast((each) => each.line <= line)?.source,
    });
  for (const { line, rule, reason } of losses)
    terminal.say("warning", `${isCleaned ? "" : `${placeAt(line)}, `}${shorten(rule)}: ${reason}`);
  if (isCleaned && losses.length > 0) terminal.say("warning", LOSS_AFTER_CLEANING);
  for (const warning of warnings) terminal.say("warning", warning);
  const hasWarnings = rules.hasWarnings || losses.length + warnings.length > 0;
  if (flags.strict && hasWarnings) terminal.say("error", "Nothing is written, because of --strict.");
  else write();
  return hasWarnings;
}

function warningsOnRulesThatStart({ text, placements }: Reading): string[] {
  if (!placements.some(({ warnings }) => warnings)) return [];
  const rules = parse(text).statements.filter((_, index) =>
    placements[index]?.warnings?.some(({ fix }) => fix),
  );
  const names = list(rules.map(({ name, source }) => name ?? quote(source)));
  return rules.length > 0
    ? [`R did not run ${names} as written. In the new file it will, so records may start to fail.`]
    : [];
}
