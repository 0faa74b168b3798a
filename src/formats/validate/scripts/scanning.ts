/** As much of R's syntax as it takes to find calls and their arguments. Unlike a rule, a script may have strings of several lines. */
import type { Span } from "../../../language/text";
import { CLOSERS } from "../../../language/tokens";

export interface Piece extends Span {
  kind: "comment" | "string" | "name" | "sign";
  text: string;
}

const PIECE = new RegExp(
  [
    String.raw`(?<comment>#.*)`,
    String.raw`(?<string>[rR](?<quote>["'])(?<dashes>-*)[([{][^]*?[)\]}]\k<dashes>\k<quote>|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')`,
    "(?<name>`[^`\\n]*`|[\\p{L}\\p{M}\\p{N}._]+)",
    String.raw`%[^%\s]*%|<<?-|\|>|:::?|[=!<>:]=|\S`,
  ].join("|"),
  "gu",
);

const KINDS = ["comment", "string", "name"] as const;

export function* piecesOf(code: string, from = 0): Generator<Piece> {
  const pattern = new RegExp(PIECE);
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(code));) {
    const { 0: text, index: start, groups } = match;
    yield { kind: KINDS.find((kind) => groups?.[kind]) ?? "sign", text, start, end: start + text.length };
  }
}

/** Its span holds its code, from its name on. */
export interface Argument extends Span {
  pieces: Piece[];
  /** The comma after it. */
  comma?: Span;
}

/** From the opening bracket to the closing one. */
export interface ArgumentList extends Span {
  list: Argument[];
  comments: Piece[];
}

/** Undefined if the bracket at `start` is never closed. Empty arguments are left out. */
export function argumentsAt(code: string, start: number): ArgumentList | undefined {
  const list: Argument[] = [];
  const comments: Piece[] = [];
  let pieces: Piece[] = [];
  let depth = 0;
  for (const piece of piecesOf(code, start + 1)) {
    const sign = piece.kind === "sign" ? piece.text : "";
    depth += CLOSERS.has(sign) ? 1 : -Number(/^[)\]}]$/.test(sign));
    if (piece.kind === "comment") comments.push(piece);
    else if (depth < 0 || (depth === 0 && sign === ",")) {
      const [first, last] = [pieces[0], pieces.at(-1)];
      if (first && last)
        list.push({ start: first.start, end: last.end, pieces, comma: depth < 0 ? undefined : piece });
      if (depth < 0) return { start, end: piece.end, list, comments };
      pieces = [];
    } else pieces.push(piece);
  }
  return undefined;
}

/** An argument's name as it is written, and the pieces of its value. */
export function partsOf({ pieces }: Argument): { name?: Piece; value: Piece[] } {
  const [first, second] = pieces;
  const isNamed = first?.kind !== "sign" && second?.text === "=" && pieces.length > 2;
  return isNamed ? { name: first, value: pieces.slice(2) } : { value: pieces };
}
