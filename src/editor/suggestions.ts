/** What to offer at the cursor. It reads one line and the latest assessment, so it costs little in a long file. */
import type { Code } from "../analysis/codebook/codebook";
import { isNumeral } from "../analysis/codebook/codes";
import type { RuleSummary, VariableSummary } from "../analysis/results";
import { type Token, tokenize } from "../language/lexer";
import { isName } from "../language/names";
import { printName, printText } from "../language/printer";
import type { Span } from "../language/text";
import type { Analysed } from "./analysed";
import { definedNames } from "./statement-names";
import { PHRASES, STEPS, type Term } from "./vocabulary";

export interface Suggestion {
  kind: "variable" | "definition" | "category" | "keyword" | "function" | "snippet";
  label: string;
  detail?: string;
  /** In Monaco's snippet syntax. Without it, the label is inserted. */
  snippet?: string;
  /** What typing must match, where that is more than the label. */
  keywords?: string;
}

/** A variable of the rules, or of the codebook alone. */
interface Known {
  name: string;
  label?: string;
  kind?: string;
}

export const SNIPPETS = [
  { label: "balance", detail: "A total and its parts", snippet: "${1:total} = ${2:part1} + ${3:part2}" },
  {
    label: "ratio band",
    detail: "A ratio between two limits",
    snippet: "IF ${1:staff} > 0 THEN ${2:wages} / $1 BETWEEN ${3:10} AND ${4:100}",
  },
  { label: "IF … THEN", detail: "A rule for some records", snippet: "IF ${1:staff > 0} THEN ${2:wages > 0}" },
];

const WORDS = [
  ..."IF,THEN,ELSE,AND,OR,NOT,IN,BETWEEN,TRUE,FALSE".split(","),
  ..."IS MISSING,IS NOT MISSING,IS BLANK,IS NOT BLANK,IS INTEGER,MISSING,BLANK,INTEGER".split(","),
];
const MOST_VARIABLES = 200;
const MOST_READ = 200;
const COMPARING = ["==", "!=", "%in%", "%vin%", "in"];

/** `replace` is the stretch of the line that a suggestion takes the place of. */
export function suggestionsAt(
  line: string,
  offset: number,
  analysed: Analysed | null,
  lineNumber?: number,
  functions: Term[] = [],
): { replace: Span; suggestions: Suggestion[] } {
  const tokens = tokenize(line);
  const typed = tokens.find(({ kind, start, end }) => kind !== "operator" && start < offset && offset <= end);
  const before = tokens.filter(({ kind, end }) => kind !== "end" && end <= (typed?.start ?? offset));
  const opening = typed ? line.charAt(typed.start) : "";
  const isQuoted = /["'`]/.test(opening);
  const replace = {
    start: typed?.start ?? offset,
    end: typed && isQuoted && typed.kind !== "invalid" ? typed.end : offset,
  };
  if (typed?.kind === "comment" || typed?.kind === "number") return { replace, suggestions: [] };

  const { variables = [], rules = [], codebook } = analysed?.assessment ?? {};
  const unchecked = codebook?.unchecked ?? [];
  const compared = comparedName(tokens, replace.start);
  const subject = variables.find(({ name }) => name === compared);
  const entry = subject?.entry ?? unchecked.find(({ name }) => name === compared);
  const codes = entry?.codes ?? (subject?.kind === "category" ? categoriesOf(subject, rules) : []);
  const isText = isQuoted || subject?.kind === "category";
  const categories = codes
    .filter(({ code }) => code !== typed?.value)
    .map(({ code, label }): Suggestion => ({
      kind: "category",
      label: isNumeral(code) && !isText ? code : printText(code),
      detail: label ?? compared,
    }));
  if (isQuoted && opening !== "`") return { replace, suggestions: categories };

  // The word being typed has become a variable of the assessment by now, and is no use as a suggestion.
  const isHalfTyped = ({ name, entry, rules: uses }: VariableSummary) =>
    !entry && name === typed?.value && uses.every((id) => rules[id - 1]?.line === lineNumber);
  const begun = line.slice(replace.start, offset).replace("`", "").toLowerCase();
  // There are many of these and most are seldom needed, so they wait for their first letters.
  const isBegun = ({ label }: Term) => begun.length > 1 && label.toLowerCase().startsWith(begun);
  const steps = startsRule(before) ? Object.values(STEPS).filter(isBegun) : [];
  const suggestions: Suggestion[] = [
    ...categories,
    ...likeliest([...variables.filter((each) => !isHalfTyped(each)).map(asKnown), ...unchecked], begun).map(
      suggestVariable,
    ),
    ...definedNames(analysed?.text ?? "").map((label) => ({
      kind: "definition" as const,
      label,
      detail: "definition",
    })),
    ...WORDS.map((label) => ({ kind: "keyword" as const, label })),
    ...[...Object.values(PHRASES), ...steps].map(suggestAs("keyword")),
    ...functions.filter(isBegun).map(suggestAs("function")),
    ...(startsRule(before) ? SNIPPETS.map((snippet) => ({ kind: "snippet" as const, ...snippet })) : []),
  ];
  return { replace, suggestions };
}

/**
 * Those that start as typed, then those that hold it in their name or label.
 * The editor takes its time over each one that it is given.
 */
function likeliest(variables: Known[], begun: string): Known[] {
  const foundAt = ({ name, label = "" }: Known) => `${name} ${label}`.toLowerCase().indexOf(begun);
  const matching = variables.filter((variable) => foundAt(variable) >= 0);
  return matching
    .sort((a, b) => foundAt(a) - foundAt(b) || a.name.length - b.name.length)
    .slice(0, MOST_VARIABLES);
}

const startsRule = (before: Token[]) => [":", ";"].includes(before.at(-1)?.value ?? ";");

const suggestAs =
  (kind: Suggestion["kind"]) =>
  ({ label, meaning, snippet }: Term): Suggestion => ({ kind, label, detail: meaning, snippet });

const asKnown = ({ name, kind, entry }: VariableSummary): Known => ({
  name,
  label: entry?.label,
  kind: kind === "unknown" ? entry?.kind : kind,
});

const suggestVariable = ({ name, label, kind }: Known): Suggestion => ({
  kind: "variable",
  label: printName(name),
  detail: label ?? kind,
  ...(label && { keywords: `${printName(name)} ${label}` }),
});

/** The `size` of `size = `, `size NOT IN ("a", ` and `size %in% c(`. */
function comparedName(tokens: Token[], before: number): string | undefined {
  const isInList = ({ kind, value }: Token) => kind === "text" || ["(", ",", "c"].includes(value);
  const at = tokens.findLastIndex((token) => token.end <= before && token.kind !== "end" && !isInList(token));
  if (!COMPARING.includes(tokens[at]?.value.toLowerCase() ?? "")) return undefined;
  return tokens.slice(Math.max(0, at - 2), at).findLast(isName)?.value;
}

/** A half-typed category can make the rules contradict each other. The assessment then has none, but the rules still do. */
function categoriesOf({ name, categories, rules: uses }: VariableSummary, rules: RuleSummary[]): Code[] {
  if (categories?.possible.length)
    return [...categories.possible, ...categories.impossible].map((code) => ({ code }));
  const named = uses.slice(0, MOST_READ).flatMap((id) => {
    const tokens = tokenize(rules[id - 1]?.text ?? "").slice(0, MOST_READ);
    return tokens.filter(({ kind, start }) => kind === "text" && comparedName(tokens, start) === name);
  });
  return [...new Set(named.map(({ value }) => value))].map((code) => ({ code }));
}
