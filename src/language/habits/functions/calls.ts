/** Finds the calls of other tools' functions. What each means is in the files beside this one. */
import { groupBy } from "../../../common/collections";
import { namesIn, runBetween } from "../../runs";
import { styleOf } from "../../style";
import type { Span } from "../../text";
import { type Habit, type Source, sourceOf, split } from "../habit";
import { CONDITIONS } from "./conditions";
import { inCapitals } from "./entry";
import { NUMBERS } from "./numbers";
import { TEXTS_AND_DATES } from "./texts-and-dates";

const CALL = /(?<![\p{L}\p{N}._$@:])(\p{L}[\p{L}\p{N}._]*)\s*\(/gu;

const SAME_IN_LOWER_CASE = inCapitals({
  names:
    "sum min max mean abs sqrt exp log10 floor ceiling trunc sign xor ifelse pmin pmax coalesce nchar is.na is.integer in_range",
  say: "Functions are written in lower case, so $0 is not known, here or in R.",
  write: (_, { name, written }) => `${name}(${written.join(", ")})`,
});

const ENTRIES = groupBy(
  [...CONDITIONS, ...NUMBERS, ...TEXTS_AND_DATES, SAME_IN_LOWER_CASE].flatMap((entry) =>
    entry.names.split(" ").map((name) => ({ name, entry })),
  ),
  ({ name }) => name,
);

export const FUNCTIONS: Habit = {
  isSilent: true,
  *sightingsIn(source) {
    for (const { 0: opening, 1: spelled = "", index: start } of source.masked.matchAll(CALL)) {
      // SPSS's SUM.2 asks for two values at least, which tells only where fields are blank.
      const name = spelled.toLowerCase().replace(/(?<=^(?:sum|mean|min|max))\.\d+$/, "");
      const entries = ENTRIES.get(name) ?? [];
      const end = entries.length > 0 ? closerOf(source, start + opening.length) : -1;
      if (end < 0) continue;
      const written = argumentsIn(source, { start: start + opening.length, end });
      const isLowerCase = spelled === name;
      const [before, after] = [source.text.slice(0, start), source.text.slice(end + 1)];
      const mayBeR = isLowerCase && !styleOf(source.text).inWords;
      const call = { name, isLowerCase, mayBeR, written, before, after };
      for (const { entry } of entries) {
        const meant = entry.write(
          entry.takesList ? written.flatMap((each) => itemsOf(each, name)) : written,
          call,
        );
        const message = entry.say.replace("$0", spelled);
        if (meant) yield { start, end: end + 1, message, meanings: [meant].flat(), isBracketed: true };
      }
    }
  },
};

/** Where the decimal mark is a comma, a spreadsheet parts arguments by semicolons. */
function argumentsIn(source: Source, inside: Span): string[] {
  const bySemicolon = split(source, /;/, inside);
  const all = bySemicolon.length > 1 ? bySemicolon : split(source, /,/, inside);
  return all.length === 1 ? all.filter(Boolean) : all;
}

/** -1 where the bracket is never closed. */
function closerOf({ masked }: Source, inside: number): number {
  for (let at = inside, depth = 1; at < masked.length; at++) {
    depth += Number(masked[at] === "(") - Number(masked[at] === ")");
    if (depth === 0) return at;
  }
  return -1;
}

const LONGEST_RUN = 200;

/** The variables in SPSS's `x1 TO x9`, SAS's `OF x1-x9`, Stata's `a b x1-x9`, or a spreadsheet's `B2:F2`. */
function itemsOf(argument: string, name: string): string[] {
  const isSpaced = /^of\s/i.test(argument) || /^row/i.test(name);
  const text = argument.replace(/^of\s+/i, "").replace(isSpaced ? /\s*-\s*|\s+to\s+/gi : /\s+to\s+/gi, ":");
  const items = isSpaced ? split(sourceOf(text), /\s/).filter(Boolean) : [text];
  return items.flatMap((item) => {
    const [, first, last] =
      /^([\p{L}][\p{L}\p{N}._]*):([\p{L}][\p{L}\p{N}._]*)$/u.exec(item.replace(/\$(?=\w+[$:]|\w+$)/g, "")) ??
      [];
    if (!first || !last) return isSpaced ? item : argument;
    const run = runBetween(first, last);
    // Which variables lie between two others is known only to the file, so that is left for the parser to refuse.
    return (
      (run && run.length <= LONGEST_RUN ? namesIn(run) : cellsBetween(first, last)) ?? `${first} TO ${last}`
    );
  });
}

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const COLUMNS = ["", ...LETTERS].flatMap((first) => LETTERS.map((second) => first + second));

function cellsBetween(first: string, last: string): string[] | undefined {
  const [, from = "", row, to = ""] = /^([A-Z]{1,2})(\d+) ([A-Z]{1,2})\2$/.exec(`${first} ${last}`) ?? [];
  const columns = COLUMNS.slice(COLUMNS.indexOf(from), COLUMNS.indexOf(to) + 1);
  return columns.length > 1 && columns.length <= LONGEST_RUN
    ? columns.map((column) => column + row)
    : undefined;
}
