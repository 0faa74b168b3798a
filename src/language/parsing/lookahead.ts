/** The places where the two spellings clash, settled by looking at the tokens ahead. */
import type { Token } from "../lexer";
import { isName } from "../names";
import { matchAt } from "../text";
import { endsLine, endsStatement, is, isAny } from "../tokens";
import type { Cursor } from "./cursor";

const JOINING_WORDS = ["then", "else", "and", "or", "in", "between", "is"];
const OPERAND_SIGNS = ["(", "{", "-", "+", "!", "~", "\\"];

/** Words and signs that no rule starts with, so a line that starts with one goes on from the line above. */
const CONTINUATIONS = ["then", "else", "and", "or", "&", "|"];

export function startsOperand(token: Token): boolean {
  if (token.kind === "operator") return OPERAND_SIGNS.includes(token.value);
  return !endsLine(token) && !isAny(token, JOINING_WORDS);
}

/** R does not reserve our keywords: in `or > 1` and `between(x, 1, 2)` they are names. */
export function keywordIsName(cursor: Cursor, index: number): boolean {
  const [token, next] = [cursor.at(index), cursor.at(index + 1)];
  if (token.kind !== "word" || token.value === "else") return false;
  if (isAny(token, ["between", "is"]) && is(next, "(")) return next.start === token.end;
  if (endsStatement(next)) return !isAny(token, CONTINUATIONS);
  return next.kind === "operator" && !startsOperand(next);
}

/** `|a - b| <= 2`, whose first bar is no OR. */
const DISTANCE = /\|[^|\r\n"'`#]{1,200}\|(?: *[<=]| +>)/y;

/** Whether the line that starts at this index goes on from the line above. */
export function continuesAbove(cursor: Cursor, index: number): boolean {
  const next = cursor.at(index + 1);
  if (is(cursor.at(index), "implies")) return isName(next) || next.kind === "number";
  if (isAny(cursor.at(index), ["and", "or"]) && cursor.opensList(index + 1)) return false;
  if (matchAt(DISTANCE, cursor.text, cursor.at(index).start)) return false;
  return isAny(cursor.at(index), CONTINUATIONS) && !keywordIsName(cursor, index);
}

const TOKENS_IN_CASE = 1000;

/** The END of SQL's `CASE WHEN … END` that starts at this index. Its lines are no rules of their own. */
export function endOfCase(cursor: Cursor, index: number): number | undefined {
  if (!is(cursor.at(index), "case")) return undefined;
  const hasSubject = isName(cursor.at(index + 1)) && !is(cursor.at(index + 1), "when");
  const when = cursor.pastNewlines(index + (hasSubject ? 2 : 1));
  if (!is(cursor.at(when), "when") || keywordIsName(cursor, when)) return undefined;
  for (let at = when; at < when + TOKENS_IN_CASE && cursor.at(at).kind !== "end"; at++)
    if (is(cursor.at(at), "end")) return at;
  return undefined;
}

/** `<-10`, which R reads as an assignment. */
export function looksLikeLessThanMinus(cursor: Cursor): boolean {
  const [arrow, next] = [cursor.peek(), cursor.peek(1)];
  return (
    is(arrow, "<-") && cursor.written(arrow) === "<-" && next.kind === "number" && next.start === arrow.end
  );
}

/** Tells `IF (a + b) - c > 0 THEN …` from R's `if (a) -c > 0`, at the opening bracket. */
export function conditionGoesOn(cursor: Cursor): boolean {
  const closer = cursor.closerOf(cursor.index);
  if (closer === undefined) return false;
  const next = cursor.pastNewlines(closer + 1);
  if (!startsOperand(cursor.at(next))) {
    return next === closer + 1 ? !keywordIsName(cursor, next) : continuesAbove(cursor, next);
  }
  let ahead = closer + 1;
  while (!endsLine(cursor.at(ahead)) && !isAny(cursor.at(ahead), ["if", "then", ";"])) ahead++;
  return isAny(cursor.at(next), ["+", "-", "not"]) && is(cursor.at(cursor.pastNewlines(ahead)), "then");
}

const EDIT_NUMBER = /[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*(?=:\s)/uy;

/**
 * How many tokens make the name of the statement at this index: 0 where it has none.
 * `R-12: x > 0` and `12: x > 0` are ranges to R, but nobody writes a range with a space on one side only.
 */
export function lengthOfName(cursor: Cursor, index: number): number {
  const first = cursor.at(index);
  if (["word", "name"].includes(first.kind) && isAny(cursor.at(index + 1), [":", ":=", "<-"])) return 1;
  EDIT_NUMBER.lastIndex = first.start;
  if (!EDIT_NUMBER.test(cursor.text)) return 0;
  let length = 1;
  while (cursor.at(index + length).start < EDIT_NUMBER.lastIndex) length++;
  return length;
}
