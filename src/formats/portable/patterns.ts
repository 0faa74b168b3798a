/** The regular expressions that R, PostgreSQL, DuckDB and VTL's engines all read alike. */
import { allOf } from "../../common/collections";

const CHARACTER = String.raw`[^\\[\](){}|*+?^$]|\\[\\[\](){}|*+?^$.]`;
const CLASS = String.raw`\[\^?[^\\[\]&^][^\\[\]&]*\]`;
const REPEAT = String.raw`(?:[*+?]|\{\d\d?(?:,\d?\d?)?\})?`;
const PIECE = new RegExp(String.raw`(?:${CHARACTER}|${CLASS}|\))${REPEAT}|[(|^$]`, "uy");

/** A pattern for the whole of each text in which `pattern` finds a match. Undefined where systems may differ on it. */
export function wholeMatchOf(pattern: string): string | undefined {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (let offset = 0; offset < pattern.length; offset = PIECE.lastIndex) {
    PIECE.lastIndex = offset;
    const [piece] = PIECE.exec(pattern) ?? [];
    if (piece === undefined) return undefined;
    depth += Number(piece === "(") - Number(piece.startsWith(")"));
    if (depth < 0) return undefined;
    if (piece === "|" && depth === 0) alternatives.push([]);
    else alternatives.at(-1)?.push(piece);
  }
  return depth === 0 ? allOf(alternatives.map(withoutAnchors))?.join("|") : undefined;
}

/** Undefined where an anchor stands elsewhere than at an end. */
function withoutAnchors(pieces: string[]): string | undefined {
  const [isAtStart, isAtEnd] = [pieces[0] === "^", pieces.at(-1) === "$"];
  const inner = pieces.slice(Number(isAtStart), pieces.length - Number(isAtEnd));
  if (inner.includes("^") || inner.includes("$")) return undefined;
  return [isAtStart ? "" : ".*", ...inner, isAtEnd ? "" : ".*"].join("");
}
