/**
 * Decides where a broken statement ends. The tail of a broken rule must not pass for a rule of its own:
 * the THEN part would count as unconditional, and make needed rules look redundant.
 */
import type { Token } from "../lexer";
import { matchAt } from "../text";
import { bracketStep, endsLine, is, isAny } from "../tokens";
import type { Cursor } from "./cursor";
import { continuesAbove, endOfCase, lengthOfName, startsOperand } from "./lookahead";

/** A bracket that stays open for longer than this is taken to be the mistake. */
const LINES_IN_BROKEN_BRACKETS = 50;

const BLOCK_COMMENT = /\/\*[^]{0,5000}?\*\//y;

/** The index of the token after the broken statement that starts at `first` and went wrong at `stuckAt`. */
export function endOfBroken(cursor: Cursor, first: number, stuckAt: number): number {
  const indent = indentOf(cursor, first);
  const afterComment = endOfBlockComment(cursor, first);
  let line = first;
  for (let index = afterComment ?? first; ; index++) {
    const token = cursor.at(index);
    if (token.kind === "end" || (is(token, ";") && index > first)) return index;
    if (bracketStep(token) > 0) index = closerInRule(cursor, index, indent) ?? index;
    index = endOfCase(cursor, index) ?? index;
    if (token.kind !== "newline") continue;
    const next = cursor.pastNewlines(index);
    if (cursor.at(next).kind === "end") return index;
    const isIndented = indentOf(cursor, next) > indent;
    if (is(cursor.at(index - 1), "/") && is(cursor.at(index - 2), "*")) return index;
    const last = cursor.at(index - 1);
    const isOpen =
      awaitsBranch(cursor, line, index, isIndented) || (stuckAt < index && breaksOff(cursor, line, index));
    const isTail = next === index + 1 && (isOpen || (isIndented && (awaitsOperand(last) || stuckAt >= next)));
    const wasReadOn = awaitsOperand(last) && wasReadAsUnfinished(cursor, next, stuckAt);
    if (!isTail && !wasReadOn && !continuesAbove(cursor, next) && !continuesQuery(cursor, first, next))
      return index;
    line = next;
    index = next - 1;
  }
}

/** The WHERE of a query picks the bad records as often as the good ones, so it is no rule by itself. */
const continuesQuery = (cursor: Cursor, first: number, line: number): boolean =>
  is(cursor.at(first), "select") &&
  !is(cursor.at(first + 1), "if") &&
  isAny(cursor.at(line), ["from", "where"]) &&
  startsOperand(cursor.at(line + 1)) &&
  !isAny(cursor.at(line + 1), ["+", "-"]);

/** What SAS, Stata and SQL leave out between a slash-star and a star-slash is no rule, however many lines it has. */
function endOfBlockComment(cursor: Cursor, first: number): number | undefined {
  const { start } = cursor.at(first);
  const length = matchAt(BLOCK_COMMENT, cursor.text, start)?.length;
  if (length === undefined) return undefined;
  let index = first;
  while (cursor.at(index).end < start + length) index++;
  return index;
}

/** A round bracket does not reach past the start of another rule: that would pair two unrelated slips. */
function closerInRule(cursor: Cursor, opening: number, indent: number): number | undefined {
  const closer = cursor.closerOf(opening, LINES_IN_BROKEN_BRACKETS);
  if (closer === undefined || is(cursor.at(opening), "{")) return closer;
  for (let index = opening + 1; index < closer; index++) {
    if (is(cursor.at(index), "{")) index = cursor.closerOf(index) ?? index;
    if (cursor.at(index).kind !== "newline") continue;
    const next = cursor.pastNewlines(index);
    const isJoined = awaitsOperand(cursor.at(index - 1)) || !startsOperand(cursor.at(next));
    if (!isJoined && !isAny(cursor.at(next), ["+", "-"]) && indentOf(cursor, next) <= indent)
      return undefined;
    index = next - 1;
  }
  return closer;
}

/** Whether the sign before `end` asks for more, unlike the last sign of a heading or of a row of stars. */
function breaksOff(cursor: Cursor, first: number, end: number): boolean {
  const [start, last] = [cursor.at(first), cursor.at(end - 1)];
  if (!awaitsOperand(last)) return false;
  if (isAny(last, ["and", "or", "not", "implies", "&", "|"])) return true;
  const tokens = tokensOf(cursor, first, end);
  if (isAny(last, [",", ":"])) return tokens.reduce((depth, token) => depth + bracketStep(token), 0) > 0;
  return (
    (startsOperand(start) || continuesAbove(cursor, first)) && tokens.some(({ kind }) => kind !== "operator")
  );
}

/** Starting again at such a line would read on to the same failure, once for every line. */
function wasReadAsUnfinished(cursor: Cursor, line: number, stuckAt: number): boolean {
  let end = line;
  while (end < stuckAt && !endsLine(cursor.at(end))) end++;
  return end < stuckAt && awaitsOperand(cursor.at(end - 1));
}

function indentOf(cursor: Cursor, index: number): number {
  const before = index === 0 ? 0 : cursor.at(index - 1).end;
  return cursor.at(index).start - before;
}

function awaitsOperand(last: Token): boolean {
  if (is(last, "%")) return false;
  return last.kind === "operator" ? bracketStep(last) >= 0 : isAny(last, ["and", "or", "not", "implies"]);
}

/** Whether the line is only the head of a conditional. A comma, a colon or an indent may stand for its THEN. */
function awaitsBranch(cursor: Cursor, line: number, end: number, isNextIndented: boolean): boolean {
  const last = cursor.at(end - 1);
  if (isAny(last, ["then", "else", "{"])) return true;
  const colon = line + lengthOfName(cursor, line);
  const keyword = is(cursor.at(colon), ":") ? colon + 1 : line;
  if (!is(cursor.at(keyword), "if") || cursor.opensList(keyword + 1)) return false;
  if (isAny(last, [",", ":"])) return !tokensOf(cursor, line, end).some((token) => is(token, "then"));
  if (isNextIndented && !tokensOf(cursor, line, end).some((token) => is(token, "then"))) return true;
  if (!is(last, ")")) return false;
  const closer = cursor.closerOf(keyword + 1, LINES_IN_BROKEN_BRACKETS);
  return closer === undefined ? is(cursor.at(keyword + 1), "(") : endsLine(cursor.at(closer + 1));
}

const tokensOf = (cursor: Cursor, from: number, to: number) =>
  Array.from({ length: to - from }, (_, index) => cursor.at(from + index));
