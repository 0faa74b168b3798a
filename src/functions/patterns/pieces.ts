/** Cuts one of R's patterns into pieces, each written as JavaScript would. */
import { hexCodeOf, quote } from "../../common/words";
import { CannotEvaluate } from "../cannot-evaluate";
import type { Dialect } from "./dialects";

/** An `atom` matches one character, or a place such as the end. */
export type Piece = { source: string } & (
  | { kind: "atom" | "open" | "close" | "or" | "backreference" }
  | { kind: "repeat"; least: number; most: number }
);

const BRACKETS = /\[\^?(?:\]|(?!\]))(?:\[:\w+:\]|[^\]])*\]/;
const BRACKETS_WITH_ESCAPES = /\[\^?(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]/;
const OPEN = /\((?:\?(?:[:=!]|<[=!]|<\w+>))?/;
const REPEAT = /(?:[*+?]|\{(?<least>\d+)(?:,(?<most>\d*))?\})\??/;
const BACKREFERENCE = /\\(?:[1-9]|k<\w+>)/;
const SIGN = /\\(?:[pP]\{[^}]*\}|x\w\w|.)|./;

export function piecesOf(pattern: string, dialect: Dialect): Piece[] {
  const brackets = dialect.hasEscapesInBrackets ? BRACKETS_WITH_ESCAPES : BRACKETS;
  const forms = Object.entries({
    brackets,
    open: OPEN,
    repeat: REPEAT,
    backreference: BACKREFERENCE,
    sign: SIGN,
  });
  const anyPiece = new RegExp(forms.map(([name, { source }]) => `(?<${name}>${source})`).join("|"), "gsu");
  return [...pattern.matchAll(anyPiece)].map(({ 0: source, groups = {} }): Piece => {
    if (groups.brackets) return { kind: "atom", source: bracketsOf(source, dialect) };
    if (groups.open) return { kind: "open", source };
    if (groups.repeat) return { kind: "repeat", source, ...timesOf(source, groups) };
    if (groups.backreference) return { kind: "backreference", source };
    if (source === ")") return { kind: "close", source };
    if (source === "|") return { kind: "or", source };
    return { kind: "atom", source: dialect.specials.get(source) ?? signOf(source) };
  });
}

function timesOf(source: string, { least, most = least }: Record<string, string | undefined>) {
  if (least !== undefined) return { least: Number(least), most: most === "" ? Infinity : Number(most) };
  return { least: source.startsWith("+") ? 1 : 0, most: source.startsWith("?") ? 1 : Infinity };
}

const literal = (character: string) => `\\u{${hexCodeOf(character)}}`;

/** R lets any sign be escaped, and takes a closing bracket for itself. */
function signOf(source: string): string {
  if (/^\\[^\p{L}\d]$/u.test(source)) return literal(source.slice(1));
  return source === "]" || source === "}" ? literal(source) : source;
}

function bracketsOf(source: string, { classes, hasEscapesInBrackets }: Dialect): string {
  const inside = source
    .slice(1, -1)
    .replace(/\[:(\w+):\](-?)|\\.|[[\]\\]/gsu, (part, name?: string, dash?: string) => {
      if (name) {
        const members = classes.get(name);
        if (!members) throw new CannotEvaluate(`Rulewright does not run the class ${quote(`[:${name}:]`)}.`);
        return dash ? members + literal(dash) : members;
      }
      if (part.length === 1) return literal(part);
      if (hasEscapesInBrackets) return signOf(part);
      if (/\p{L}/u.test(part)) {
        throw new CannotEvaluate(
          `Between square brackets, R takes ${quote(part)} for a backslash and a letter. Add perl = TRUE, or use a class such as [:digit:].`,
        );
      }
      return part.replace(/[[\]\\]/g, literal);
    });
  return `[${inside}]`;
}
