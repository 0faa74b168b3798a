/** Banff edits as text, with a semicolon after each. */
import { LineIndex, type Span } from "../../language/text";
import { CommentQueue } from "../entries/comment-queue";
import { asComments } from "../entries/entry";
import type { Slot } from "../entries/passage";
import { unlessRefused } from "../file-error";
import type { ReadOptions } from "../formats";
import type { Opened } from "../handlers";
import { checkEntries } from "../limits";
import type { TextFile } from "../text-file";
import { MODIFIERS, parseEdit } from "./edit";
import { readEdits, type WrittenEdit } from "./reading";

const COMMENT = /#[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*(?:\*\/|$)/g;

/** What a text that does not say its format has of Banff's. */
interface BanffTraits {
  /** Banff would take it. */
  isValid: boolean;
  /** It has a `<` or `>`, which Banff reads differently. */
  isRelaxed: boolean;
  /** It has something that only Banff has. */
  isCertain: boolean;
}

/** Its span holds the edit without its semicolon. */
export interface TextSlot extends Slot, Span {}

export function readBanffText(file: TextFile, options: ReadOptions): Opened {
  const { edits, below } = editsIn(file.text);
  const reading = readEdits(edits, below, options);
  return {
    ...reading,
    patch: async (text) => (await import("./text-patcher")).patchBanffText(file, reading, text, options),
  };
}

export const withoutComments = (text: string): string =>
  text.replace(COMMENT, (comment) => " ".repeat(comment.length));

export function banffTraits(text: string): BanffTraits {
  const code = text.replace(COMMENT, " ");
  const edits = code.includes(";")
    ? unlessRefused(() => editsIn(text).edits.map(({ written }) => parseEdit(written)))
    : [];
  if (!edits) {
    const hasModifier = new RegExp(`(?:^|;)[ \\t]*(?:${MODIFIERS})[ \\t]*:`, "im").test(code);
    return { isValid: false, isRelaxed: false, isCertain: hasModifier };
  }
  return {
    isValid: edits.length > 0 && code.trimEnd().endsWith(";") && !code.includes("=="),
    isRelaxed: edits.some((edit) => edit.isRelaxed),
    isCertain: edits.some((edit) => edit.modifier !== undefined || edit.hasProrating),
  };
}

function editsIn(text: string): { edits: WrittenEdit<TextSlot>[]; below: string[] } {
  const lines = new LineIndex(text);
  const comments = new CommentQueue(
    Array.from(text.matchAll(COMMENT), ({ 0: written, index }) => ({ start: index, written })),
  );
  const code = withoutComments(text);
  const matches = [...code.matchAll(/[^;\s][^;]*/g)];
  checkEntries(matches.length);
  const edits = matches.map(({ 0: written, index }) => ({
    written: written.trim(),
    place: `Line ${lines.lineAt(index)}`,
    fields: [],
    slot: { source: { line: lines.lineAt(index) }, start: index, end: index + written.trimEnd().length },
    above: comments.takeBefore(index + written.length).flatMap(commentLines),
  }));
  return { edits, below: comments.takeRest().flatMap(commentLines) };
}

const commentLines = ({ written }: { written: string }) =>
  asComments(written.replace(/^\/\*|\*\/$/g, "").trim());
