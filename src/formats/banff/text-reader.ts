/** Banff edits as text, with a semicolon after each. */
import { LineIndex } from "../../language/text";
import { CommentQueue } from "../entries/comment-queue";
import { asComments } from "../entries/entry";
import { unlessRefused } from "../file-error";
import type { Reading, ReadOptions } from "../formats";
import { checkEntries } from "../limits";
import { parseEdit } from "./edit";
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

export function readBanffText(text: string, options: ReadOptions): Reading {
  const { edits, below } = editsIn(text);
  return readEdits(edits, below, options);
}

export function banffTraits(text: string): BanffTraits {
  const code = text.replace(COMMENT, " ");
  const edits = code.includes(";")
    ? unlessRefused(() => editsIn(text).edits.map(({ written }) => parseEdit(written)))
    : [];
  if (!edits) {
    const hasModifier = /(?:^|;)[ \t]*(?:pass|fail)[ \t]*:/im.test(code);
    return { isValid: false, isRelaxed: false, isCertain: hasModifier };
  }
  return {
    isValid: edits.length > 0 && code.trimEnd().endsWith(";") && !code.includes("=="),
    isRelaxed: edits.some((edit) => edit.isRelaxed),
    isCertain: edits.some((edit) => edit.hasModifier || edit.hasProrating),
  };
}

function editsIn(text: string): { edits: WrittenEdit[]; below: string[] } {
  const lines = new LineIndex(text);
  const comments = new CommentQueue(
    Array.from(text.matchAll(COMMENT), ({ 0: written, index }) => ({ start: index, written })),
  );
  const code = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
  const matches = [...code.matchAll(/[^;\s][^;]*/g)];
  checkEntries(matches.length);
  const edits = matches.map(({ 0: written, index }) => ({
    written: written.trim(),
    place: `Line ${lines.lineAt(index)}`,
    fields: [],
    above: comments.takeBefore(index + written.length).flatMap(commentLines),
  }));
  return { edits, below: comments.takeRest().flatMap(commentLines) };
}

const commentLines = ({ written }: { written: string }) =>
  asComments(written.replace(/^\/\*|\*\/$/g, "").trim());
