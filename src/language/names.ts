import { KEYWORDS, type Token, tokenize } from "./lexer";

export const isName = ({ kind, value }: Token): boolean =>
  kind === "name" || (kind === "word" && !KEYWORDS.includes(value.toLowerCase()));

/** The name that touches this offset of a line. */
export function nameAt(line: string, offset: number): Token | undefined {
  return tokenize(line).find((token) => isName(token) && token.start <= offset && offset <= token.end);
}
