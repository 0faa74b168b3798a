/** The tokens of VTL 2.1. Names are those of its grammar, and may hold letters of any alphabet as well. */
import { count } from "../../common/words";
import { matchAt, type Span } from "../../language/text";
import { FileError } from "../file-error";
import { VTL_LIMITS } from "../limits";

export interface Token extends Span {
  /** A `word` may be a keyword, and a `name` stood in single quotes. `invalid` is a quotation or comment that never ends. */
  kind: "word" | "name" | "number" | "text" | "operator" | "comment" | "invalid" | "end";
  /** Without its quotes or the marks of a comment. */
  value: string;
}

const SPACE = /\s*/y;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*/uy;
const OPERATOR = /:=|<-|<>|<=|>=|\|\||[^]/uy;

const ENCLOSED: [opening: string, closing: string, kind: Token["kind"]][] = [
  ['"', '"', "text"],
  ["'", "'", "name"],
  ["/*", "*/", "comment"],
];

function tokenAt(text: string, start: number): Token {
  if (text.startsWith("//", start)) {
    const line = matchAt(/[^\n]*/y, text, start) ?? "";
    return { kind: "comment", value: line.slice(2), start, end: start + line.length };
  }
  for (const [opening, closing, kind] of ENCLOSED) {
    if (!text.startsWith(opening, start)) continue;
    const close = text.indexOf(closing, start + opening.length);
    if (close < 0) return { kind: "invalid", value: opening, start, end: text.length };
    return { kind, value: text.slice(start + opening.length, close), start, end: close + closing.length };
  }
  const word = matchAt(WORD, text, start);
  const value = word ?? matchAt(OPERATOR, text, start) ?? "";
  const kind = word === undefined ? "operator" : /^\d+(\.\d+)?$/.test(word) ? "number" : "word";
  return { kind, value, start, end: start + value.length };
}

/** The last token is the `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; ;) {
    offset += matchAt(SPACE, text, offset)?.length ?? 0;
    if (offset >= text.length) return [...tokens, { kind: "end", value: "", start: offset, end: offset }];
    if (tokens.length >= VTL_LIMITS.tokens)
      throw new FileError(
        `This file has more than ${count(VTL_LIMITS.tokens)} words and signs, which is the limit.`,
      );
    const token = tokenAt(text, offset);
    tokens.push(token);
    offset = token.end;
  }
}

export const is = ({ kind, value }: Token, ...wanted: string[]): boolean =>
  (kind === "word" || kind === "operator") && wanted.includes(value);

export const isCode = ({ kind }: Token): boolean => kind !== "comment" && kind !== "end";
