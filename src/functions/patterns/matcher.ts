/** R's regular expressions, as `grepl` takes them. */
import { quote } from "../../common/words";
import { LIMITS } from "../../language/limits";
import { CannotEvaluate } from "../cannot-evaluate";
import { EXTENDED, PERL } from "./dialects";
import { type Piece, piecesOf } from "./pieces";
import { matcherByPositions } from "./positions";

/** Each repeat of no fixed length multiplies the ways that JavaScript may try. */
const MOST_LOOSE_REPEATS = 3;

export interface PatternOptions {
  isPerl?: boolean;
  ignoresCase?: boolean;
}

/** Whether a text holds a match of the pattern. Throws `CannotEvaluate` for one that it can't run as R does. */
export function matcherOf(pattern: string, options: PatternOptions = {}): (text: string) => boolean {
  const { pieces, expression, mayBeSlow } = readPattern(pattern, options);
  return mayBeSlow ? matcherByPositions(pieces, expression.flags) : (text) => expression.test(text);
}

export function readPattern(pattern: string, { isPerl, ignoresCase }: PatternOptions) {
  const pieces = piecesOf(pattern, isPerl ? PERL : EXTENDED);
  const expression = depthOf(pieces) <= LIMITS.nesting && compiled(pieces, ignoresCase ? "iu" : "u");
  if (!expression) throw new CannotEvaluate(`The pattern ${quote(pattern)} can't be read.`);
  const mayBeSlow = mayTakeLong(pieces);
  if (!mayBeSlow || !pieces.some(({ kind }) => kind === "backreference"))
    return { pieces, expression, mayBeSlow };
  throw new CannotEvaluate(
    `The pattern ${quote(pattern)} refers back to a group and repeats too much, so it might never finish.`,
  );
}

/** As R's `glob2rx`, which leaves signs such as + their meaning in a regular expression. */
export const fromGlob = (glob: string): string =>
  `^${glob
    .replace(/[.([{]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("?", ".")}$`;

function compiled(pieces: readonly Piece[], flags: string): RegExp | undefined {
  try {
    return new RegExp(pieces.map(({ source }) => source).join(""), flags);
  } catch {
    return undefined;
  }
}

function depthOf(pieces: readonly Piece[]): number {
  let [depth, deepest] = [0, 0];
  for (const { kind } of pieces) {
    if (kind === "open") deepest = Math.max(deepest, ++depth);
    if (kind === "close") depth--;
  }
  return deepest;
}

/** Where it does not, JavaScript's own matching is far quicker. */
function mayTakeLong(pieces: readonly Piece[]): boolean {
  const repeatsGroup = pieces.some(
    (piece, index) => piece.kind === "repeat" && piece.most > 1 && pieces[index - 1]?.kind === "close",
  );
  const loose = pieces.filter((piece) => piece.kind === "repeat" && piece.most > piece.least);
  return repeatsGroup || loose.length > MOST_LOOSE_REPEATS;
}
