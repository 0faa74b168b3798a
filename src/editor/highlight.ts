/** Colours come from the language's own lexer, in the editor and in quoted rules alike. */
import { KEYWORDS, type Token, tokenize } from "../language/lexer";
import { phraseWordsIn } from "../language/phrases";
import type { Span } from "../language/text";
import { statementNames } from "./statement-names";

export type Colour =
  "keyword" | "number" | "text" | "comment" | "annotation" | "label" | "function" | "plain";

/** Each colour in the light and in the dark theme. All reach a contrast of 4.5 on the page's surfaces. */
export const PALETTE: Record<Colour, { light: string; dark: string }> = {
  keyword: { light: "#6236b8", dark: "#c0a6ff" },
  number: { light: "#0a6468", dark: "#6fd3cf" },
  text: { light: "#96400f", dark: "#f0ae84" },
  comment: { light: "#5d6775", dark: "#939eae" },
  annotation: { light: "#46690f", dark: "#a8c97a" },
  label: { light: "#1f56b8", dark: "#86b4ff" },
  function: { light: "#6236b8", dark: "#c0a6ff" },
  plain: { light: "#1c2430", dark: "#e1e6ee" },
};

const WORD_OPERATORS = /^(?:[&|!]|%v?in%)$/;

export function highlight(text: string): (Span & { colour: Colour })[] {
  const tokens = tokenize(text);
  const names = statementNames(text, tokens);
  const phraseWords = phraseWordsIn(tokens);
  let next = 0;
  return tokens.slice(0, -1).map((token, index) => {
    const { start, end } = token;
    while ((names[next]?.end ?? Infinity) <= start) next++;
    const isInName = (names[next]?.start ?? Infinity) <= start;
    if (isInName) return { start, end, colour: "label" };
    return { start, end, colour: phraseWords.has(token) ? "keyword" : colourOf(token, tokens[index + 1]) };
  });
}

function colourOf({ kind, value }: Token, after: Token | undefined): Colour {
  if (kind === "number" || kind === "text") return kind;
  if (kind === "comment") return value.startsWith("#@") ? "annotation" : "comment";
  if (kind === "operator") return WORD_OPERATORS.test(value) ? "keyword" : "plain";
  if (kind !== "word") return "plain";
  if (KEYWORDS.includes(value.toLowerCase())) return "keyword";
  return after?.value === "(" ? "function" : "plain";
}
