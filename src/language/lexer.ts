import { hexCodeOf } from "../common/words";
import { LIMITS } from "./limits";
import { matchAt, type Span } from "./text";

export interface Token extends Span {
  /** A `word` may be a keyword, depending on where it stands; a `name` is in backticks. */
  kind: "word" | "name" | "number" | "text" | "operator" | "comment" | "newline" | "invalid" | "end";
  /** An operator in its R spelling, a name or text without quotes, or what is wrong with an invalid token. */
  value: string;
}

export const KEYWORDS = ["if", "then", "else", "and", "or", "not", "in", "between", "is", "true", "false"];

export const R_CONSTANT = /^(NA(_(integer|real|character)_)?|NULL|NaN|Inf)$/;

/** Other ways to write an operator, a word processor's included. */
const SPELLINGS = new Map(
  Object.entries({
    "==": ["="],
    "!=": ["<>", "≠"],
    "<=": ["≤", "⩽"],
    ">=": ["≥", "⩾"],
    "&": ["&&"],
    "|": ["||"],
    "-": ["−", "–", "—", "‐", "‑", "‒"],
    "*": ["×", "∗", "⋅"],
    "/": ["÷"],
    "^": ["**"],
    "<-": ["<<-"],
  }).flatMap(([operator, spellings]) => spellings.map((spelling) => [spelling, operator])),
);

const WORD = /(?:\p{L}|[._])[\p{L}\p{M}\p{N}._]*/uy;
const SPACE = /(?:[^\S\r\n]|[\u200b\u2060\u00ad])+/y;

const PATTERNS: [Token["kind"], RegExp][] = [
  ["newline", /\r\n|\r|\n/y],
  ["number", /0[xX][\da-fA-F]+L?|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?L?/y],
  ["text", /[rR](["'])(-*)(?:\([^\r\n]*?\)|\[[^\r\n]*?\]|\{[^\r\n]*?\})\2\1/y],
  ["word", WORD],
  [
    "operator",
    /%[^%\s]*%|%[a-zA-Z][a-zA-Z ._]*%|<<-|:::?|:=|<-|<=|>=|==|!=|<>|&&|\|\||\|>|\*\*|[-+*/%^<>=!&|~(){}[\],;:$@\\≠≤⩽≥⩾−–—‐‑‒×∗⋅÷]/y,
  ],
  ["comment", /#[^\r\n]*/y],
];

/** Each opening quote with those that may close it. */
const QUOTES = new Map(
  Object.entries({
    '"': '"',
    "'": "'",
    "`": "`",
    "“": '”“"',
    "”": '”"',
    "„": '“”"',
    "‘": "’‘'",
    "’": "’'",
    "‚": "‘’'",
  }),
);

const ESCAPES = new Map(Object.entries({ n: "\n", r: "\r", t: "\t", a: "\x07", b: "\b", f: "\f", v: "\v" }));

export function isWord(text: string): boolean {
  return !/^\.\d/.test(text) && matchAt(WORD, text, 0) === text;
}

/** Never fails: what is no token becomes an `invalid` one. The last token is the `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = matchAt(SPACE, text, 0)?.length ?? 0;
  while (at < text.length) {
    const token = readToken(text, at);
    tokens.push(token);
    at = token.end + (matchAt(SPACE, text, token.end)?.length ?? 0);
  }
  tokens.push({ kind: "end", value: "", start: text.length, end: text.length });
  return tokens;
}

function readToken(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const written = matchAt(pattern, text, start);
    if (written === undefined) continue;
    const end = start + written.length;
    const problem = kind === "number" ? numberProblem(written) : undefined;
    return problem
      ? { kind: "invalid", value: problem, start, end }
      : { kind, value: valueOf(kind, written), start, end };
  }
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const closers = QUOTES.get(character);
  if (closers) return readQuoted(text, start, closers);
  return { kind: "invalid", value: characterProblem(character), start, end: start + character.length };
}

function valueOf(kind: Token["kind"], written: string): string {
  if (kind === "operator") return SPELLINGS.get(written) ?? written;
  if (kind !== "text") return written;
  const opening = written.search(/[([{]/) + 1;
  return written.slice(opening, 1 - opening);
}

function readQuoted(text: string, start: number, closers: string): Token {
  let at = start + 1;
  const isLineEnd = (offset: number) => offset >= text.length || "\r\n".includes(text.charAt(offset));
  while (!isLineEnd(at) && !closers.includes(text.charAt(at))) {
    at += text[at] === "\\" && !isLineEnd(at + 1) ? 2 : 1;
  }
  if (isLineEnd(at)) {
    const value = `This opens with ${text.charAt(start)} and is never closed. Add ${closers.charAt(0)} where it ends.`;
    return { kind: "invalid", value, start, end: at };
  }
  const value = unescape(text.slice(start + 1, at));
  if (closers !== "`") return { kind: "text", value, start, end: at + 1 };
  if (value) return { kind: "name", value, start, end: at + 1 };
  return { kind: "invalid", value: "There is no name between these backticks.", start, end: at + 1 };
}

function unescape(written: string): string {
  const escape =
    /\\(?:[uU]\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|x([\da-fA-F]{1,2})|([0-7]{1,3})|(.))/gs;
  return written.replace(escape, (whole, ...groups: (string | undefined)[]) => {
    const [braced, short, long, byte, octal, other] = groups;
    if (other !== undefined) return ESCAPES.get(other) ?? other;
    const code = octal ? parseInt(octal, 8) : parseInt(braced ?? short ?? long ?? byte ?? "", 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

function numberProblem(written: string): string | undefined {
  const [digits = "", exponent = "0"] = /^0x/i.test(written)
    ? [written]
    : written.replace("L", "").split(/e/i);
  if (digits.length > LIMITS.digits)
    return `This number has more than ${LIMITS.digits} digits, which is the limit.`;
  if (Math.abs(Number(exponent)) <= LIMITS.exponent) return undefined;
  return `The exponent of this number must lie between -${LIMITS.exponent} and ${LIMITS.exponent}.`;
}

function characterProblem(character: string): string {
  const code = hexCodeOf(character).toUpperCase();
  const shown = /\p{C}|\p{M}/u.test(character)
    ? `The invisible character U+${code}`
    : `The character ${character}`;
  return `${shown} has no meaning in a rule. If it is part of a name, put the name in \`backticks\`.`;
}
