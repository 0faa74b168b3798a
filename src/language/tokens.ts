/** Questions about one token. */
import type { Token } from "./lexer";

/** Whether a token is this operator, or this keyword in any letter case. */
export function is(token: Token, value: string): boolean {
  if (token.kind === "operator") return token.value === value;
  return token.kind === "word" && token.value.length === value.length && token.value.toLowerCase() === value;
}

export const isAny = (token: Token, values: readonly string[]): boolean =>
  values.some((value) => is(token, value));

export const endsLine = (token: Token): boolean => token.kind === "newline" || token.kind === "end";

export const endsStatement = (token: Token): boolean => endsLine(token) || is(token, ";");

export const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

/** How a token changes the number of open brackets. */
export function bracketStep(token: Token): number {
  if (token.kind !== "operator") return 0;
  return CLOSERS.has(token.value) ? 1 : ")]}".includes(token.value) ? -1 : 0;
}

export const JUNCTIONS = { or: ["|", "or"], and: ["&", "and"] };
