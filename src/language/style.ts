import { type Token, tokenize } from "./lexer";
import { phraseWordsIn } from "./phrases";
import { slice } from "./text";
import { is } from "./tokens";

/** How a rule is spelled. */
export interface Style {
  /** `IF … THEN`, `IN`, `BETWEEN` and `IS MISSING`, or their R twins. */
  inWords: boolean;
  /** Keywords by their lower-case form, and operators by their R form, where they are spelled otherwise. */
  spellings: Readonly<Record<string, string>>;
}

/** The keywords that R has no use for. */
const PLAIN_WORDS = ["and", "or", "not", "in", "between", "is"];
const WORDS = ["if", "then", "else", ...PLAIN_WORDS];
const PHRASE_WORDS = [
  "missing",
  "integer",
  "date",
  "at",
  "most",
  "least",
  "exactly",
  "sum",
  "of",
  "to",
  "has",
  "chosen",
];
const WORD_FOR: Record<string, string> = { "&": "and", "|": "or", "!": "not" };

export const R_STYLE: Style = { inWords: false, spellings: { and: "&", or: "|", not: "!" } };

export const WORDS_STYLE: Style = {
  inWords: true,
  spellings: {
    ...Object.fromEntries([...WORDS, ...PHRASE_WORDS].map((word) => [word, word.toUpperCase()])),
    "==": "=",
    "!=": "<>",
  },
};

function startsArgument(tokens: Token[], index: number): boolean {
  const [callee, sign] = [tokens[index - 2], tokens[index - 1]];
  const isKeyword = (token: Token) => [...WORDS, ...PHRASE_WORDS].some((word) => is(token, word));
  return sign?.value === "," || (sign?.value === "(" && callee?.kind === "word" && !isKeyword(callee));
}

/** The style that a rule, or a whole text, is written in. Where it gives no sign of words, that is R's. */
export function styleOf(source: string): Style {
  const tokens = tokenize(source);
  const written: Record<string, string> = {};
  tokens.forEach((token, index) => {
    const isArgumentName = slice(source, token) === "=" && startsArgument(tokens, index - 1);
    if (token.kind === "operator" && !isArgumentName)
      written[WORD_FOR[token.value] ?? token.value] ??= slice(source, token);
    if (WORDS.some((word) => is(token, word))) written[token.value.toLowerCase()] ??= token.value;
  });
  const phraseWords = [...phraseWordsIn(tokens).keys()];
  for (const token of phraseWords)
    written[is(token, "blank") ? "missing" : token.value.toLowerCase()] ??= token.value;
  const word =
    PLAIN_WORDS.map((each) => written[each] ?? "").find((each) => /\w/.test(each)) ??
    written.then ??
    phraseWords[0]?.value;
  const inWords = written.if
    ? "then" in written
    : word !== undefined || written["=="] === "=" || written["!="] === "<>";
  if (!inWords) return { inWords, spellings: { ...R_STYLE.spellings, ...written } };
  const isLowerCase = word !== undefined && word === word.toLowerCase();
  return {
    inWords,
    spellings: { ...(isLowerCase ? { "==": "=", "!=": "<>" } : WORDS_STYLE.spellings), ...written },
  };
}
