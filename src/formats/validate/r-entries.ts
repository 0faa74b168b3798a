/** The entries of a text in R's syntax, for the three formats that validate loads: its text, its YAML and tables. */
import { groupBy, present } from "../../common/collections";
import { quote, some } from "../../common/words";
import { tokenize } from "../../language/lexer";
import { parse } from "../../language/parser";
import { printName } from "../../language/printer";
import { type Rule, rulesOf } from "../../language/rules";
import { LINE_BREAK } from "../../language/text";
import { type Expression, isChain, nodesOf, type Statement } from "../../language/tree";
import { asComments, type Entry, lengthOf, looksLikeAnnotation } from "../entries/entry";
import { entriesOf, type WrittenEntry } from "../entries/from-text";
import type { Loss } from "../formats";
import { checkLength } from "../limits";
import { mixUpIn } from "./in-r";
import { hasVariable, ruleInR, valueInR } from "./r-syntax";

export interface REntry extends Entry {
  /** Comments that follow the rule on its line. */
  beside: string;
  isBroken: boolean;
  line: number;
}

export interface REntries {
  entries: REntry[];
  below: string[];
  losses: Loss[];
  warnings: string[];
  notes: string[];
}

/** A statement in R's syntax. It has several sources where a `var_group` is written out. */
interface Translation {
  entry: WrittenEntry;
  sources: string[];
  flaw?: keyof typeof REASONS;
  /** Why validate may evaluate it wrongly. */
  mixUp?: string;
  /** Whether `== TRUE` had to be added. */
  isCompared?: boolean;
}

const REASONS = {
  broken: "Written as it stands, with its error. R will not load the file until it is mended.",
  constant: "Written as a comment, since validate takes no rule without a variable.",
};

export const NO_RULES = "There are no rules, and R's validate stops with an error on a file without any.";

/** With `expand`, definitions become comments and each member of a `var_group` gets a rule of its own. */
export function rEntriesOf(text: string, options: { expand: boolean }): REntries {
  const document = parse(text);
  const { entries, below } = entriesOf(document);
  const all = rulesOf(document);
  const unlikeR = options.expand ? undefined : all.find(usesGroupUnlikeR);
  const expand = options.expand || unlikeR !== undefined;
  const rules = groupBy(all, ({ statement }) => statement);
  const translations = entries.map((entry) => translate(entry, rules.get(entry.statement) ?? [], expand));
  checkLength(translations.reduce((sum, each) => sum + repeatedLength(each), 0));
  const placed = place(translations, expand);
  return {
    entries: placed.entries,
    below: [...placed.below, ...below],
    losses: translations.flatMap(({ entry: { line, source }, flaw, mixUp }) =>
      present([flaw && REASONS[flaw], mixUp]).map((reason) => ({ line, rule: source, reason })),
    ),
    warnings: placed.entries.length === 0 ? [NO_RULES] : [],
    notes: present([
      ...notesOn(translations),
      unlikeR &&
        `Definitions and groups are written out, since R would read the group in ${quote(unlikeR.statement.source)} in another way.`,
    ]),
  };
}

/** In R's syntax the middle of a chain stands twice and so for every pair, and a list is a sum like any other. */
function usesGroupUnlikeR({ expression }: Rule): boolean {
  const below = (node: Expression) => nodesOf(node, { throughShorthands: true });
  return (expression ? below(expression) : [])
    .filter((node) => isChain(node) || (node.kind === "sum" && node.isList))
    .some((node) => below(node).some((each) => each.kind === "shorthand" && each.isMember));
}

/** `rules` are those that the statement stands for. It has none if it is a definition, or past the limit of the set. */
function translate(entry: WrittenEntry, rules: Rule[], expand: boolean): Translation {
  const { statement, source } = entry;
  const isUnread = statement.kind === "rule" && rules.length === 0;
  if (statement.kind === "broken" || isUnread || rules.some(({ problem }) => problem))
    return { entry, sources: [withDefinedName(statement, source)], flaw: "broken" };
  if (statement.kind === "definition")
    return { entry, sources: [withDefinedName(statement, valueInR(statement.expression, source))] };
  const expressions = present(rules.map(({ expression }) => expression));
  if (!expressions.some(hasVariable)) return { entry, sources: [source], flaw: "constant" };
  const sources = (expand ? expressions : [statement.expression]).map((each) => ruleInR(each, source));
  const isCompared = truthsIn(sources[0] ?? "") > truthsIn(rules[0]?.text ?? "");
  return { entry, sources, isCompared, mixUp: present(expressions.map(mixUpIn))[0] };
}

const withDefinedName = ({ kind, name = "" }: Statement, source: string) =>
  kind === "definition" ? `${printName(name)} := ${source}` : source;

const truthsIn = (source: string) =>
  /true/i.test(source) ? tokenize(source).filter(({ value }) => /^true$/i.test(value)).length : 0;

/** Each member of a group repeats the name and the fields of its rule. */
const repeatedLength = ({ entry: { name, fields }, sources }: Translation) =>
  (sources.length - 1) * lengthOf({ name, fields });

/** What becomes a comment joins the lines above the next rule, or those below the last. */
function place(translations: Translation[], expand: boolean): Pick<REntries, "entries" | "below"> {
  const entries: REntry[] = [];
  let waiting: string[][] = [];
  for (const translation of translations) {
    const { entry, flaw } = translation;
    const isWrittenOut = expand && !flaw && entry.statement.kind === "definition";
    waiting.push(entry.above);
    if (flaw === "constant" || isWrittenOut) {
      waiting.push(commentsFor(translation));
    } else {
      for (const member of entriesFor(translation, waiting.flat())) entries.push(member);
      waiting = [];
    }
  }
  return { entries, below: waiting.flat() };
}

/** The comments go with the first member of a group, but a `#@ keep` beside it is about all. */
function entriesFor({ entry, sources, flaw }: Translation, above: string[]): REntry[] {
  const { name, fields, line } = entry;
  const [first = ""] = sources;
  // A source of several lines still holds the comments within it.
  const beside = entry.beside.filter((comment) => !(LINE_BREAK.test(first) && first.includes(comment)));
  return sources.map((source, index) => ({
    source,
    name: name && sources.length > 1 ? `${name}.${index + 1}` : name,
    fields,
    above: index === 0 ? above : [],
    beside: beside.filter((comment) => index === 0 || looksLikeAnnotation(comment)).join("  "),
    isBroken: flaw === "broken",
    line,
  }));
}

function commentsFor({ entry: { name, fields, beside }, sources: [source] }: Translation): string[] {
  const head = [name === undefined ? source : `${name}: ${source}`, ...beside].join("  ");
  return asComments([...fields.map((field) => field.join(": ")), head].join("\n"));
}

function notesOn(translations: Translation[]): string[] {
  const compared = translations.filter(({ isCompared }) => isCompared);
  const [first] = compared;
  if (!first) return [];
  return [
    `validate ignores a rule in which it sees no yes or no, so == TRUE is added in ${some(compared.length, "rule")}, such as ${quote(first.entry.source)}.`,
  ];
}
