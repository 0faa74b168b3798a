/**
 * The phrases whose words are not reserved. Each is told by tokens that can stand side by side in no other way,
 * so a variable may have the name of any word in it.
 */
import { isWord, KEYWORDS, type Token } from "./lexer";
import { isName } from "./names";
import { is, isAny } from "./tokens";
import { VERBS } from "./tree";

/** A word or sign, one of several, or a test for a token that is no part of the wording. */
type Piece = string | string[] | ((token: Token) => boolean);

const isNumber = ({ kind }: Token) => kind === "number";
const isCount = (token: Token) => isNumber(token) || isName(token);
const isText = ({ kind }: Token) => kind === "text";

/** `ask IMPLIES b` is a rule on a variable called ask. */
const isSubject = (token: Token) => isName(token) && !is(token, "implies");

const PHRASES = {
  date: ["date", isText],
  atMost: ["at", "most", isCount, "of"],
  atLeast: ["at", "least", isCount, "of"],
  exactly: ["exactly", isCount, "of"],
  sum: ["sum", "of"],
  share: [isNumber, "%", "of"],
  run: [isName, "to", isName],
  property: ["is", ["missing", "blank", "integer"]],
  negatedProperty: ["is", "not", ["missing", "blank", "integer"]],
  choice: ["has", "chosen"],
  negatedChoice: ["has", "not", "chosen"],
  step: [[...VERBS], isSubject],
  typed: ["as", ["integer", "decimal", "date", "text"]],
  listed: [["one", "some"], "of"],
} satisfies Record<string, Piece[]>;

export type Patterned = keyof typeof PHRASES;

/** Words that are a phrase by themselves where they follow an operand. */
const AFTER_OPERAND = ["implies", "as", "for", "when"] as const;

export type Phrase = Patterned | (typeof AFTER_OPERAND)[number];

/** The words that phrases are told by, and that are free for variables. */
export const PHRASE_WORDS: readonly string[] = [
  ...new Set([...Object.values<Piece[]>(PHRASES).flat(2), ...AFTER_OPERAND]),
]
  .filter((piece) => typeof piece === "string")
  .filter((piece) => isWord(piece) && !KEYWORDS.includes(piece));

const fits = (token: Token | undefined, piece: Piece) =>
  token !== undefined &&
  (typeof piece === "string" ? is(token, piece) : Array.isArray(piece) ? isAny(token, piece) : piece(token));

/** `ahead` gives the tokens from the place in question on. */
export const startsPhrase = (phrase: Patterned, ahead: (steps: number) => Token | undefined): boolean =>
  PHRASES[phrase].every((piece, steps) => fits(ahead(steps), piece));

const NAMES = Object.keys(PHRASES) as Patterned[];

/** The tokens that are words of a phrase where they stand, each with its phrase. */
export function phraseWordsIn(tokens: readonly Token[]): Map<Token, Phrase> {
  const words = new Map<Token, Phrase>();
  tokens.forEach((token, index) => {
    if (token.kind === "operator" || token.kind === "newline") return;
    const alone = AFTER_OPERAND.find((word) => is(token, word));
    if (alone && endsOperand(tokens[index - 1])) words.set(token, alone);
    for (const phrase of NAMES.filter((name) => startsPhrase(name, (steps) => tokens[index + steps])))
      PHRASES[phrase].forEach((piece, steps) => {
        const word = tokens[index + steps];
        if (word?.kind === "word" && typeof piece !== "function") words.set(word, phrase);
      });
  });
  return words;
}

function endsOperand(token: Token | undefined): boolean {
  if (token?.kind === "word")
    return !KEYWORDS.includes(token.value.toLowerCase()) || isAny(token, ["true", "false"]);
  return (
    token !== undefined && (["name", "number", "text"].includes(token.kind) || isAny(token, [")", "]", "}"]))
  );
}
