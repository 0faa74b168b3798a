/** What the parser says where it is stuck: the likely slip, in words a non-programmer can act on. */
import type { Token } from "../lexer";
import { bracketStep, CLOSERS, endsLine, endsStatement, is, isAny } from "../tokens";
import type { SyntaxProblem } from "../tree";
import { type Cursor, fail, ParseFailure, replace } from "./cursor";

/** For a place where a variable, a number or a bracket should come. */
export function failForOperand(cursor: Cursor, isFirst: boolean): never {
  const token = cursor.peek();
  if (token.kind === "invalid") fail(token, token.value);
  if (isFirst && is(token, "else") && is(cursor.previous(), ";"))
    fail(token, "The ; before this ELSE ends its rule.", replace(cursor.previous(), "", "Remove the ;"));
  if (isFirst)
    fail(
      token,
      `A rule can't start with ${cursor.written(token)}. Start it with a variable, a number or IF.`,
    );
  const before = cursor.previous();
  if (endsStatement(token)) throw new ParseFailure(unfinished(cursor, before));
  const [left, right] = [cursor.written(before), cursor.written(token)];
  fail(token, `Something is missing between ${left} and ${right}: a variable, a number or a condition.`);
}

/** R would take a row of dashes for so many minus signs before the rule below it. */
export function refuseRowOfSigns(cursor: Cursor): void {
  let signs = 0;
  while (isAny(cursor.peek(signs), ["-", "+", "~", "!"])) signs++;
  if (signs === 0 || !endsLine(cursor.peek(signs))) return;
  const span = { start: cursor.peek().start, end: cursor.peek(signs - 1).end };
  const edit = { start: span.start, end: span.start, text: "# " };
  fail(span, "This line holds only signs. To keep it as a divider, start it with #.", {
    title: "Make it a comment",
    edit,
  });
}

export function unfinished(cursor: Cursor, last: Token): SyntaxProblem {
  const missing = isAny(last, [")", "then", "else"])
    ? "Add what must hold in that case."
    : "Add what should follow it.";
  return {
    start: last.start,
    end: last.end,
    message: `This rule stops short after ${cursor.written(last)}. ${missing}`,
  };
}

/** For a token that follows a complete expression, where `opener`'s closing bracket or the end should come. */
export function failForLeftover(cursor: Cursor, opener?: Token): never {
  const token = cursor.peek();
  const before = cursor.previous();
  if (token.kind === "invalid") fail(token, token.value);
  const isOnNewLine = cursor.peek(-1).kind === "newline";
  if (opener && (endsStatement(token) || isOnNewLine || bracketStep(token) < 0 || is(token, "then"))) {
    fail(
      opener,
      `This ${opener.value} is never closed. Add ${CLOSERS.get(opener.value) ?? ""} where it ends.`,
    );
  }
  const [left, right] = [cursor.written(before), cursor.written(token)];
  if (bracketStep(token) < 0)
    fail(token, `This ${right} closes nothing. Remove it, or add the opening bracket.`);
  if (isAny(token, ["then", "else"])) fail(token, `This ${right} has no IF before it.`);
  if (is(token, ","))
    fail(token, "A comma can't stand here. Join conditions with AND or OR, or start a new line.");
  if (is(token, "if")) fail(token, "IF comes first in a rule: IF condition THEN what must hold.");
  fail(token, `Nothing joins ${left} and ${right}. Add a sign such as +, * or <=, or AND or OR.`);
}
