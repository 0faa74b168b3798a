/** Where a command's result goes: to the file that -o names, or to standard output. */
import { extensionOf } from "../formats/formats";
import { STANDARD_STREAM, writeBytes } from "./disk";
import { type Flags, UsageError } from "./flags";
import type { Terminal } from "./terminal";

export const OUTPUT_FLAG = {
  output: { value: "OUT", short: "o", help: "Write to this file, and not to standard output" },
} as const satisfies Flags;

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
