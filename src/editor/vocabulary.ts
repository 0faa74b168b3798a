/** What the editor says of the language's phrases and functions, in completion and in hovers. */
import { tokenize } from "../language/lexer";
import { type Phrase, phraseWordsIn } from "../language/phrases";
import type { Span } from "../language/text";
import { is } from "../language/tokens";
import type { Verb } from "../language/tree";

export interface Term {
  label: string;
  /** How it is written. */
  usage: string;
  meaning: string;
  /** In Monaco's snippet syntax. Without it, the label is inserted. */
  snippet?: string;
}

const counting = (words: string): Term => ({
  label: `${words} … OF`,
  usage: `${words} 1 OF (a > 0, b > 0)`,
  meaning: "How many conditions hold",
  snippet: `${words} \${1:1} OF (\${2:a > 0}, \${3:b > 0})`,
});

export const PHRASES = {
  date: {
    label: "DATE",
    usage: 'DATE "2024-12-31"',
    meaning: "A day, year first",
    snippet: 'DATE "${1:2024-12-31}"',
  },
  atMost: counting("AT MOST"),
  atLeast: counting("AT LEAST"),
  exactly: counting("EXACTLY"),
  sum: { label: "SUM OF", usage: "SUM OF (a, b)", meaning: "Blank if any part is", snippet: "SUM OF ($1)" },
  run: { label: "TO", usage: "x1 TO x9", meaning: "Each variable from the first to the last" },
  share: { label: "OF", usage: "80% OF costs", meaning: "A share of an amount" },
  implies: { label: "IMPLIES", usage: "a IMPLIES b", meaning: "The same as IF a THEN b" },
  choice: {
    label: "HAS CHOSEN",
    usage: 'crops HAS CHOSEN "rice"',
    meaning: "One of the answers to a multiple choice",
    snippet: 'HAS CHOSEN "$1"',
  },
} satisfies Partial<Record<Phrase, Term>>;

const step = (usage: string, meaning: string, snippet: string): Term => ({
  label: usage.slice(0, usage.indexOf(" ")),
  usage,
  meaning,
  snippet,
});

export const STEPS: Record<Verb, Term> = {
  ask: step(
    "ASK job AS TEXT WHEN age >= 15",
    "A question, blank where it is not shown",
    "ASK ${1:name} AS ${2|INTEGER,DECIMAL,DATE,TEXT,ONE OF,SOME OF|}",
  ),
  require: step("REQUIRE job", "Not blank where it is shown", "REQUIRE ${1:name}"),
  accept: step("ACCEPT age WHEN age <= 120", "What an answer must meet", "ACCEPT ${1:name} WHEN $2"),
  show: step("SHOW work WHEN age >= 15", "A group of questions, or a note", "SHOW ${1:name} WHEN $2"),
  repeat: step("REPEAT member FOR size", "A group that is asked several times", "REPEAT ${1:name} FOR $2"),
  calculate: step("CALCULATE total AS a + b", "A value worked out from answers", "CALCULATE ${1:name} AS $2"),
};

/** The table holds each function's evaluation too, so it is loaded only when it is asked for. */
export async function functionTerms(): Promise<Term[]> {
  const { FUNCTIONS } = await import("../functions/table");
  const known = Array.from(FUNCTIONS, ([label, { signature, doc }]) => ({
    label,
    usage: signature,
    meaning: doc.replaceAll("`", ""),
  }));
  const group = { label: "var_group", usage: "var_group(a, b)", meaning: "One rule for each member" };
  return [...known, group].map((term) => ({ ...term, snippet: `${term.label}($1)` }));
}

/** The phrase or function whose word touches this offset of a line. */
export async function termAt(line: string, offset: number): Promise<(Span & Term) | undefined> {
  const tokens = tokenize(line);
  const index = tokens.findIndex(
    ({ kind, start, end }) => kind === "word" && start <= offset && offset <= end,
  );
  const [word, next] = [tokens[index], tokens[index + 1]];
  if (!word || !next) return undefined;
  const phrase = phraseWordsIn(tokens).get(word);
  const terms: Partial<Record<Phrase, Term>> = {
    ...PHRASES,
    negatedChoice: PHRASES.choice,
    step: STEPS[word.value.toLowerCase() as Verb],
  };
  const isCalled = !phrase && is(next, "(");
  const term = isCalled
    ? (await functionTerms()).find(({ label }) => label === word.value)
    : phrase && terms[phrase];
  return term && { ...term, start: word.start, end: word.end };
}
