/** A file that is text, as readers and patchers see it. */
import { type Decoded, decode, withUnixLineEnds } from "./decoding";
import type { SourceFile } from "./formats";

export interface TextFile extends SourceFile {
  /** With a Unix line end after every line, the last too. Spans and edits count in this. */
  text: string;
  decoded: Decoded;
}

export function textFileOf({ name, bytes }: SourceFile, encoding?: string): TextFile {
  const decoded = decode(bytes, encoding);
  return { name, bytes, decoded, text: inWholeLines(decoded.text) };
}

export function inWholeLines(written: string): string {
  const text = withUnixLineEnds(written);
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
