/** A habit is a way of writing from a spreadsheet, SPSS, Stata, SAS, SQL or everyday English, with what it means here. */
import { slice, type Span } from "../text";

/** A statement's text, and the same with the insides of quotes and all comments blanked out. */
export interface Source {
  text: string;
  masked: string;
}

/** One place where a habit shows. */
export interface Sighting extends Span {
  message: string;
  /** What to write for the span, the likeliest first. Empty where only the user can tell. */
  meanings: string[];
  /** Whether the meanings are in more brackets than they need, to be safe wherever they stand. */
  isBracketed?: boolean;
}

export interface Habit {
  /** Whether the parser takes it, for something else than was meant. The others count only where the parser is stuck. */
  isSilent?: boolean;
  sightingsIn(source: Source): Iterable<Sighting>;
}

const QUOTED =
  /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|`(?:\\.|[^`\\\r\n])*`|[“”„][^“”"\r\n]*[“”"]|[‘‚][^’'\r\n]*[’']|#.*/g;

export function sourceOf(text: string): Source {
  const masked = text.replace(QUOTED, (quoted) => {
    const mark = quoted.startsWith("`") ? "`" : '"';
    return quoted.startsWith("#") ? " ".repeat(quoted.length) : mark + "_".repeat(quoted.length - 2) + mark;
  });
  return { text, masked };
}

/** What the patterns of habits may use besides the usual. A space in a pattern stands for white space,
 * of a bounded length so that no run of it is searched over and over. */
const PIECES: Record<string, string> = {
  NAME: String.raw`(?:(?<![\p{L}\p{N}._])\p{L}[\p{L}\p{M}\p{N}._]*(?![\p{L}\p{M}\p{N}._])|\x60_+\x60)`,
  NUMBER: String.raw`(?:(?<![\p{L}\p{N}._])-?\d+(?:\.\d+)?)`,
  TEXT: '(?:"_*")',
  /** Behind the end of an operand, and not of a keyword. */
  AFTER: String.raw`(?<=[\p{L}\p{N}._"\x60)\]]\s{0,9})(?<!(?:^|[^\p{L}\p{N}._])(?:if|then|else|and|or|not|in|is|between)\s{0,9})`,
};

export const pattern = (written: string): RegExp =>
  new RegExp(
    written
      .replace(/ \?/g, "\\s{0,9}")
      .replaceAll(" ", "\\s{1,9}")
      .replace(/\b[A-Z]{4,}(?![a-z])|(?<=\\[a-z])[A-Z]{4,}/g, (piece) => PIECES[piece] ?? piece),
    "dgisu",
  );

/** The groups of a match in the masked text, as they read in the text itself. */
const groupsOf = ({ indices = [] }: RegExpExecArray, text: string): string[] =>
  Array.from(indices, (range?: [number, number]) => (range ? text.slice(...range) : ""));

const filled = (template: string, groups: string[], meaning = "") =>
  template.replace(/\$([\d>])/g, (_, at: string) => (groups[Number(at)] ?? meaning).trim());

type Meanings = string | string[] | undefined;

interface Description extends Pick<Habit, "isSilent">, Pick<Sighting, "isBracketed"> {
  /** Matched against the masked text, in any letter case. */
  find: string;
  /** `$0` is the match, `$1` a group and `$>` the first meaning. */
  say: string;
  /** A template with `$1` for a group, or a function of the groups that gives undefined where this is no such habit. */
  write: string | string[] | ((groups: string[], around: { before: string; after: string }) => Meanings);
}

export function habit({ find, say, write, isSilent, isBracketed }: Description): Habit {
  let compiled: RegExp | undefined;
  return {
    isSilent,
    *sightingsIn({ text, masked }) {
      // Nearly all texts have no match, and `matchAll` would copy the pattern for each of them.
      if (masked.search((compiled ??= pattern(find))) < 0) return;
      for (const match of masked.matchAll(compiled)) {
        const groups = groupsOf(match, text);
        const [start, end] = [match.index, match.index + match[0].length];
        const written =
          typeof write === "function"
            ? write(groups, { before: masked.slice(0, start), after: masked.slice(end) })
            : [write].flat().map((template) => filled(template, groups));
        if (written === undefined) continue;
        const meanings = [written].flat();
        yield { start, end, message: filled(say, groups, meanings[0]), meanings, isBracketed };
      }
    },
  };
}

/** Whether a piece of a rule compares or tests something, as opposed to naming a value. */
export const looksLikeCondition = (text: string): boolean =>
  /[<>=≤≥≠]|%v?in%|\b(?:is|in|between|and|or|not|like|eq|ne|[gl][te]|true|false|isblank|missing|sysmis)\b|\b(?:(?:in)?range|inlist|any|mi)\(/i.test(
    sourceOf(text).masked,
  );

/** The pieces of a span between the separators that stand outside all brackets. */
export function split(
  { text, masked }: Source,
  separator: RegExp,
  span: Span = { start: 0, end: text.length },
): string[] {
  const pieces: string[] = [];
  let [start, depth] = [span.start, 0];
  for (let at = start; at < span.end; at++) {
    const character = masked.charAt(at);
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    if (depth > 0 || !separator.test(character)) continue;
    pieces.push(slice(text, { start, end: at }));
    start = at + 1;
  }
  return [...pieces, slice(text, { start, end: span.end })].map((piece) => piece.trim());
}
