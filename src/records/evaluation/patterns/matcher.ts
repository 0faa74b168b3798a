/** R's regular expressions, as `grepl` takes them. */
import { quote } from "../../../common/words";
import { LIMITS } from "../../../language/limits";
import { CannotEvaluate } from "../vectors";
import { EXTENDED, PERL } from "./dialects";
import { type Piece, piecesOf } from "./pieces";
import { matcherByPositions } from "./positions";

/** Each repeat of no fixed length multiplies the ways that JavaScript may try. */
const MOST_LOOSE_REPEATS = 3;

/** Whether a text holds a match of the pattern. Throws `CannotEvaluate` for one that it can't run as R does. */
export function matcherOf(
  pattern: string,
  { isPerl = false, ignoresCase = false } = {},
): (text: string) => boolean {
  const pieces = piecesOf(pattern, isPerl ? PERL : EXTENDED);
  const flags = ignoresCase ? "iu" : "u";
  const expression = depthOf(pieces) <= LIMITS.nesting && compiled(pieces, flags);
  if (!expression) throw new CannotEvaluate(`The pattern ${quote(pattern)} can't be read.`);
  if (!mayTakeLong(pieces)) return (text) => expression.test(text);
  if (!pieces.some(({ kind }) => kind === "backreference")) return matcherByPositions(pieces, flags);
  throw new CannotEvaluate(
    `The pattern ${quote(pattern)} refers back to a group and repeats too much, so it might never finish.`,
  );
}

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
