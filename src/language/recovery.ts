/**
 * Decides where a broken statement ends. The tail of a broken rule must not pass for a rule of its own:
 * the THEN part would count as unconditional, and make needed rules look redundant.
 */
import { bracketStep, type Cursor, endsLine, is, isAny } from "./cursor";
import type { Token } from "./lexer";
import { continuesAbove } from "./lookahead";

/** A bracket that stays open for longer than this is taken to be the mistake. */
const LINES_IN_BROKEN_BRACKETS = 50;

/** The index of the token after the broken statement that starts at `first` and went wrong at `stuckAt`. */
export function endOfBroken(cursor: Cursor, first: number, stuckAt: number): number {
  const indent = indentOf(cursor, first);
  let line = first;
  for (let index = first; ; index++) {
    const token = cursor.at(index);
    if (token.kind === "end" || (is(token, ";") && index > first)) return index;
    if (bracketStep(token) > 0) index = cursor.closerOf(index, LINES_IN_BROKEN_BRACKETS) ?? index;
    if (token.kind !== "newline") continue;
    const next = cursor.pastNewlines(index);
    if (cursor.at(next).kind === "end") return index;
    const isIndented = indentOf(cursor, next) > indent;
    const last = cursor.at(index - 1);
    const isOpen = awaitsBranch(cursor, line, index) || (stuckAt < index && awaitsOperand(last));
    const isTail = next === index + 1 && (isOpen || (isIndented && (awaitsOperand(last) || stuckAt >= next)));
    if (!isTail && !continuesAbove(cursor, next)) return index;
    line = next;
    index = next - 1;
  }
}

function indentOf(cursor: Cursor, index: number): number {
  const before = index === 0 ? 0 : cursor.at(index - 1).end;
  return cursor.at(index).start - before;
}

function awaitsOperand(last: Token): boolean {
  return last.kind === "operator" ? bracketStep(last) >= 0 : isAny(last, ["and", "or", "not"]);
}

/** Whether the line is only the head of a conditional. */
function awaitsBranch(cursor: Cursor, line: number, end: number): boolean {
  if (isAny(cursor.at(end - 1), ["then", "else", "{"])) return true;
  const keyword = is(cursor.at(line + 1), ":") ? line + 2 : line;
  if (!is(cursor.at(keyword), "if") || !is(cursor.at(end - 1), ")")) return false;
  const closer = cursor.closerOf(keyword + 1, LINES_IN_BROKEN_BRACKETS);
  return closer === undefined || endsLine(cursor.at(closer + 1));
}
