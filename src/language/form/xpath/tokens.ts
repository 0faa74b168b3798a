/** The words and signs of XPath 1.0, with XLSForm's `${name}`. */
import { matchAt, type Span } from "../../text";

export interface Token extends Span {
  kind: "reference" | "number" | "text" | "word" | "sign" | "invalid" | "end";
  /** As written, but a text without its quotes and a reference without its braces. */
  value: string;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.-]*`;

const PATTERNS: [Token["kind"], RegExp][] = [
  ["reference", /\$\{[^\s{}]+\}/y],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y],
  ["text", /'[^']*'|"[^"]*"/y],
  ["word", new RegExp(`${NAME}(?::${NAME})?`, "uy")],
  ["sign", /!=|<=|>=|\/\/|::|\.\.|[-+*=<>()[\],./@|]/y],
  ["invalid", /[^]/uy],
];

export const isName = (text: string): boolean => new RegExp(`^${NAME}$`, "u").test(text);

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const pastSpace = (at: number) => at + (matchAt(/\s+/y, source, at)?.length ?? 0);
  for (let start = pastSpace(0); start < source.length; start = pastSpace(tokens.at(-1)?.end ?? 0))
    tokens.push(tokenAt(source, start));
  return [...tokens, { kind: "end", value: "", start: source.length, end: source.length }];
}

function tokenAt(source: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const written = matchAt(pattern, source, start);
    if (written === undefined) continue;
    const value =
      kind === "text" ? written.slice(1, -1) : kind === "reference" ? written.slice(2, -1) : written;
    return { kind, value, start, end: start + written.length };
  }
  throw new Error("The last pattern takes any character.");
}
