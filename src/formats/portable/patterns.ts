/** R's regular expressions, in the forms that PostgreSQL, DuckDB and VTL's engines all read alike. */
import { allOf } from "../../common/collections";

const { raw } = String;

const SIGNS = raw`\\[\](){}|*+?^$.`;

/** An anchor or the like, or else a character, escape, class or closing bracket with how often it comes. */
const PIECE = new RegExp(
  raw`([(|^$])|([^${SIGNS}]|[.)]|\\.|\[\^?(?:[^\\[\]]|\\.|\[:\w+:\])+\])([*+?]|\{\d\d?(?:,\d?\d?)?\})?`,
  "uy",
);

const DIGITS = { "\\d": "0-9", "[:digit:]": "0-9" };

/** What an escape or a named class holds. Without `perl = TRUE`, letters and spaces are those of the locale. */
const MEMBERS: Record<"extended" | "perl", Record<string, string>> = {
  extended: DIGITS,
  perl: {
    ...DIGITS,
    ...{ "\\s": raw` \t-\r`, "\\w": "A-Za-z0-9_", "[:alpha:]": "A-Za-z", "[:alnum:]": "A-Za-z0-9" },
    ...{ "[:upper:]": "A-Z", "[:lower:]": "a-z" },
  },
};

/** R's default reads `\<` and `\>` as the ends of a word. */
const isEscapedSign = (part: string) => /^\\[^\p{L}\p{N}<>]$/u.test(part);

/** A pattern for the whole of each text in which `pattern` finds a match. Undefined where systems may differ on it. */
export function wholeMatchOf(pattern: string, isPerl: boolean): string | undefined {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (let offset = 0; offset < pattern.length; offset = PIECE.lastIndex) {
    PIECE.lastIndex = offset;
    const [, mark, atom = "", repeat = ""] = PIECE.exec(pattern) ?? [];
    const piece = mark ?? (atom && portable(atom, isPerl));
    depth += Number(mark === "(") - Number(atom === ")");
    if (!piece || depth < 0) return undefined;
    if (piece === "|" && depth === 0) alternatives.push([]);
    // To Perl, a text also ends before a last line break.
    else alternatives.at(-1)?.push(...(piece === "$" && isPerl ? [raw`\n?`] : []), piece + repeat);
  }
  return depth === 0 ? alternatives.map(wholeOf).join("|") : undefined;
}

function portable(atom: string, isPerl: boolean): string | undefined {
  const members = MEMBERS[isPerl ? "perl" : "extended"];
  if (atom === ".") return isPerl ? raw`[^\n]` : atom;
  if (isEscapedSign(atom)) return atom;
  if (atom.startsWith("\\")) return members[atom] && `[${members[atom]}]`;
  if (!atom.startsWith("[")) return atom;
  // Only Perl has escapes in a class, and Java reads && there as an intersection.
  if (atom.includes("&&") || (!isPerl && atom.includes("\\"))) return undefined;
  const parts = atom.match(/\[:\w+:\]|\\?./gsu) ?? [];
  return allOf(
    parts.map((part) => ([...part].length === 1 || isEscapedSign(part) ? part : members[part])),
  )?.join("");
}

function wholeOf(pieces: string[]): string {
  const [isAtStart, isAtEnd] = [pieces[0] === "^", pieces.at(-1) === "$"];
  const inner = pieces.slice(Number(isAtStart), pieces.length - Number(isAtEnd));
  return [isAtStart ? "" : ".*", ...inner, isAtEnd ? "" : ".*"].join("");
}
