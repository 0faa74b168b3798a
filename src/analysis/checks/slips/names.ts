/** How the names of variables are built, and when two look alike. */
import type { Study } from "../../study";

/** Shorter ones differ by a letter on purpose. */
export const SHORTEST_WORD = 4;

/** The words and numbers of a name at the odd indexes, and what parts them at the even ones. */
export const splitName = (name: string): string[] =>
  name.split(/(\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll})|\d+)/u);

export const piecesOf = (name: string): string[] => splitName(name).filter((_, index) => index % 2 === 1);

/** Whether two names have a word in common, as `form` and `last_form` do, or `x1` and `x2`. */
export function areOfOneFamily(first: string, second: string): boolean {
  const [a = [], b = []] = [first, second].map((name) => piecesOf(name).map((piece) => piece.toLowerCase()));
  return a.some((piece) => !/\d/.test(piece) && b.includes(piece));
}

/** Separators count between digits, since q1_11 and q11_1 are different questions. */
export const outlineOfName = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/(?<!\d)[._\s]+|[._\s]+(?!\d)/g, "")
    .replace(/[._\s]+/g, "_");

/** Whether two names that differ only in capitals or separators are marked as a slip, and not just as alike. */
export const isRareBeside = (name: string, usual: string, { users }: Study): boolean =>
  users.get(name)?.length === 1 && (users.get(usual)?.length ?? 0) > 1 && name.length >= SHORTEST_WORD;
