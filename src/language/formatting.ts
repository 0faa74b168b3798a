/** Formatting evens out the white space. Words, signs, comments and the line breaks inside a rule stay as written. */
import { type Token, tokenize } from "./lexer";
import { isName } from "./names";
import { parse } from "./parser";
import { phraseWordsIn } from "./phrases";
import { LINE_BREAK, lineBreakOf, slice, type Span, type TextEdit } from "./text";
import type { Statement } from "./tree";

const CONTINUATION = "  ";
const TIGHT = [":", "^", "$", "@", "::", ":::"];

export function format(text: string): TextEdit[] {
  const { statements } = parse(text);
  const tokens = tokenize(text).filter(({ kind }) => kind !== "newline");
  const phraseWords = phraseWordsIn(tokens);
  const lineBreak = lineBreakOf(text);
  const edits: TextEdit[] = [];
  let current = 0;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const gap = { start: before?.end ?? 0, end: token.start };
    while ((statements[current]?.end ?? Infinity) <= gap.start) current++;
    const statement = statements[current];
    const around = statement && statement.start < gap.start ? statement : undefined;
    if (around && (isLeftAlone(around) || (before && isMeaningful(before, token, around)))) return;
    // Where a broken rule ends is guessed from the indenting around it.
    if (!around && [statements[current - 1], statement].some((each) => each?.kind === "broken")) return;
    const breaks = slice(text, gap).split(LINE_BREAK).length - 1;
    let wanted: string;
    if (!before) wanted = "";
    else if (token.kind === "end") wanted = breaks > 0 ? lineBreak : "";
    else if (breaks > 0) wanted = lineBreak.repeat(Math.min(breaks, 2)) + (around ? CONTINUATION : "");
    else if (token.kind === "comment") wanted = "  ";
    else if (phraseWords.has(before) && isOperator(token, ["("])) wanted = " ";
    else wanted = isTight(tokens[index - 2], before, token, around) && !merge(text, before, token) ? "" : " ";
    if (wanted !== slice(text, gap)) edits.push({ ...gap, text: wanted });
  });
  return edits;
}

/** Spacing is the evidence for what a broken rule or `profit<-10` was meant to say. */
const isLeftAlone = ({ kind, arrows }: Statement) => kind === "broken" || arrows.length > 0;

/** The spacing makes `R-12: …` a name and `12 : …` a range, `1i` one number and `"f"(x)` a call. */
function isMeaningful(left: Token, right: Token, { start, nameSpan }: Statement): boolean {
  if (nameSpan && right.start < nameSpan.end) return true;
  if (left.kind === "number" && left.start === start && isOperator(right, [":"])) return true;
  const isOneValue =
    left.kind === "number" ? right.value === "i" : left.kind === "text" && isOperator(right, ["("]);
  return isOneValue && left.end === right.start;
}

const isOperator = (token: Token | undefined, values: string[]) =>
  token?.kind === "operator" && values.includes(token.value);

const endsValue = (token: Token) =>
  isName(token) || ["number", "text"].includes(token.kind) || isOperator(token, [")", "]", "}"]);

function isTight(
  earlier: Token | undefined,
  left: Token,
  right: Token,
  statement: Statement | undefined,
): boolean {
  if (isOperator(right, [")", "]", ",", ";", "%"]) || isOperator(left, ["(", "[", "!", "\\"])) return true;
  if (!statement || right.start === statement.sourceStart) return false;
  if (isOperator(left, TIGHT) || isOperator(right, TIGHT)) return true;
  if (isOperator(right, ["["])) return true;
  if (isOperator(right, ["("])) return isName(left);
  const isFirst = !earlier || left.start === statement.sourceStart;
  return isOperator(left, ["-", "+"]) && (isFirst || !endsValue(earlier));
}

/** Whether two tokens would read as others without a space between them, as `!` and `=` do. */
function merge(text: string, left: Span, right: Span): boolean {
  return tokenize(slice(text, left) + slice(text, right))[0]?.end !== left.end - left.start;
}
