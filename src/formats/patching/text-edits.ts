/** Small edits, for texts with Unix line ends. */
import { byKey, gapsBetween, pairUp } from "../../common/pairing";
import { tokenize } from "../../language/lexer";
import {
  beforeSpaces,
  matchAt,
  shift,
  slice,
  type Span,
  startsLine,
  type TextEdit,
} from "../../language/text";

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

export const replacement = ({ start, end }: Span, text = ""): TextEdit => ({ start, end, text });

export const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;

/** Where the next line starts. */
export const lineEndAt = (text: string, offset: number): number =>
  text.indexOf("\n", offset) + 1 || text.length;

/** The spaces and tabs with which the line of this offset starts. */
export const indentAt = (text: string, offset: number): string =>
  matchAt(/[ \t]*/y, text, lineStartAt(text, offset)) ?? "";

/** The whole lines of a span, if nothing stands before it and only what the sticky pattern `rest` matches after it. */
export function ownLinesOf(text: string, { start, end }: Span, rest = /[ \t]*\n/y): Span | undefined {
  const after = startsLine(text, start) ? matchAt(rest, text, end) : undefined;
  return after === undefined ? undefined : { start: beforeSpaces(text, start), end: end + after.length };
}

/** The stretches of two lists of keys that differ. */
function differences(before: string[], after: string[]) {
  const pairs = pairUp([before.length, after.length], [byKey(before, after)]);
  return gapsBetween(pairs, { start: [0, 0], end: [before.length, after.length] });
}

/** Turns the whole lines in `span` into `wanted`, and touches only those that differ. */
export function lineEdits(text: string, span: Span, wanted: string): TextEdit[] {
  const linesOf = (whole: string): string[] => whole.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [before, after] = [linesOf(slice(text, span)), linesOf(wanted)];
  const starts = [span.start];
  for (const line of before) starts.push((starts.at(-1) ?? 0) + line.length);
  return differences(before, after).map(({ start, end }) => ({
    start: starts[start[0]] ?? span.end,
    end: starts[end[0]] ?? span.end,
    text: after.slice(start[1], end[1]).join(""),
  }));
}

const codeInR = (source: string): (Span & { kind: string })[] =>
  tokenize(source).filter(({ kind }) => kind !== "newline" && kind !== "comment" && kind !== "end");

/** Turns the rule in `span` into `wanted`, and keeps the spacing, line breaks and comments between tokens that stay. */
export function tokenEdits(text: string, span: Span, wanted: string, codeOf = codeInR): TextEdit[] {
  const written = slice(text, span);
  const [before, after] = [codeOf(written), codeOf(wanted)];
  const gaps = differences(
    before.map((token) => slice(written, token)),
    after.map((token) => slice(wanted, token)),
  );
  return gaps.map(({ start, end }) => {
    // Tokens that come or go take the spaces around them along. One for one, they leave those as they are.
    const isSwap = end[0] - start[0] === 1 && end[1] - start[1] === 1;
    const isWord = (token?: { kind: string }) => token?.kind !== "operator";
    const keepsSpaces = isSwap && isWord(before[start[0]]) === isWord(after[start[1]]);
    const stretch = (tokens: Span[], first: number, next: number, length: number): Span =>
      (keepsSpaces && tokens[first]) || {
        start: tokens[first - 1]?.end ?? 0,
        end: tokens[next]?.start ?? length,
      };
    return replacement(
      shift(stretch(before, start[0], end[0], written.length), span.start),
      slice(wanted, stretch(after, start[1], end[1], wanted.length)),
    );
  });
}
