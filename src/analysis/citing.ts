/** How a rule is named to the user, wherever that is: by its name, and by its place in the user's own file. */
import { groupBy, present } from "../common/collections";
import { list, numbered, quote } from "../common/words";
import type { Source } from "../language/placement";

export interface Placed {
  /** In the text. It stands for the place where there is no `source`. */
  line: number;
  /** Null for what is not in the file, such as a rule that was typed since. */
  source?: Source | null;
}

export interface Citable extends Placed {
  name: string | null;
  text: string;
}

export const sourceOf = ({ line, source = { line } }: Placed): Source | null => source;

const nounOf = ({ row }: Source) => (row === undefined ? "line" : "row");

const numberOf = ({ row, line = 0 }: Source) => row ?? line;

/** For places of one kind in one file. */
function wordsFor([first = {}, ...others]: Source[]): string {
  const numbers = [first, ...others].map(numberOf).sort((a, b) => a - b);
  return numbered(nounOf(first), numbers) + (first.file === undefined ? "" : ` of ${first.file}`);
}

/** A label, such as "row 5", "line 3 of base.yaml" or "added". */
export function placeOf(placed: Placed): string {
  const source = sourceOf(placed);
  return source ? wordsFor([source]) : "added";
}

/** What a margin or a table has room for: "5", or "+". */
export function shortPlaceOf(placed: Placed): string {
  const source = sourceOf(placed);
  return source ? String(numberOf(source)) : "+";
}

/** For a sentence: "lines 1, 2 and 7", or "“balance” in row 4 and row 9". */
export function cite(rules: readonly Citable[]): string {
  const inOrder = rules.toSorted((a, b) => a.line - b.line);
  const sources = present(inOrder.map((rule) => rule.name === null && sourceOf(rule)));
  if (sources.length < rules.length) return list([...new Set(inOrder.map(citeOne))], "and", "other rules");
  return list([...groupBy(sources, ({ file }) => file).values()].map(wordsFor));
}

/** By place alone, where names would be too many. */
export const citePlaces = (rules: readonly Citable[]): string =>
  cite(rules.map((rule) => ({ ...rule, name: null })));

/** What a column of short places is headed with. */
export const kindOfPlace = (all: readonly Placed[]): string => nounOf(present(all.map(sourceOf))[0] ?? {});

function citeOne(rule: Citable): string {
  const source = sourceOf(rule);
  if (!source) return `the added rule ${quote(rule.name ?? rule.text)}`;
  const place = wordsFor([source]);
  return rule.name === null
    ? place
    : `${quote(rule.name)} ${source.row === undefined ? "on" : "in"} ${place}`;
}

/** A sentence in pieces. A piece that cites one of the rules, alone or as a number in a list, comes with that rule. */
export function splitAtCitations<Rule extends Citable>(
  sentence: string,
  rules: readonly Rule[],
): { words: string; rule?: Rule }[] {
  if (rules.length === 0) return [{ words: sentence }];
  const cited = new Map(rules.map((rule) => [citeOne(rule).toLowerCase(), rule]));
  const numbers = new Map(rules.map((rule) => [shortPlaceOf(rule), rule]));
  const patterns = [...cited.keys()]
    .sort((a, b) => b.length - a.length)
    .map((words) => words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return sentence
    .split(new RegExp(`(${patterns.join("|")}|${IN_A_LIST})(?!\\d)`, "i"))
    .map((words) => ({ words, rule: cited.get(words.toLowerCase()) ?? numbers.get(words) }));
}

/** A number in "lines 1, 2 and 7". */
const IN_A_LIST = String.raw`(?<=\b(?:lines|rows) (?:\d+(?:, | and ))*)\d+`;
