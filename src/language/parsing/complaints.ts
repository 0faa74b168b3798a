/** What the parser says where it is stuck: the likely slip, in words a non-programmer can act on. */
import type { Token } from "../lexer";
import type { Span } from "../text";
import { bracketStep, CLOSERS, endsLine, endsStatement, is, isAny } from "../tokens";
import type { SyntaxProblem } from "../tree";
import { type Cursor, fail, ParseFailure } from "./cursor";
import { refuseHabits, refuseSlashComment, replace } from "./habits";

const touches = (left: Span, right: Span) => left.end === right.start;

/** For a place where a variable, a number or a bracket should come. */
export function failForOperand(cursor: Cursor, isFirst: boolean): never {
  const token = cursor.peek();
  if (token.kind === "invalid") fail(token, token.value);
  refuseSlashComment(cursor);
  if (isFirst)
    fail(
      token,
      `A rule can't start with ${cursor.written(token)}. Start it with a variable, a number or IF.`,
    );
  const before = cursor.previous();
  if (cursor.written(before) === "=" && isAny(token, ["<", ">"]) && touches(before, token)) {
    const span = { start: before.start, end: token.end };
    fail(span, `The two signs go the other way round: ${token.value}=.`, replace(span, `${token.value}=`));
  }
  if (is(before, "-") && is(token, ">") && touches(before, token)) {
    const message =
      "An arrow has no meaning here. Write IF … THEN … for a condition, or name := … for a definition.";
    fail({ start: before.start, end: token.end }, message);
  }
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
  refuseHabits(cursor);
  failForNumber(cursor, before, token);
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
  const hint =
    before.kind === "word" && token.kind === "word"
      ? `If ${left} ${right} is one name, put it in backticks: \`${left} ${right}\`.`
      : "Add a sign such as +, * or <=, or AND or OR.";
  fail(token, `Nothing joins ${left} and ${right}. ${hint}`);
}

function failForNumber(cursor: Cursor, before: Token, token: Token): void {
  if (before.kind !== "number") return;
  const after = cursor.peek(1);
  if (is(token, ",") && after.kind === "number" && touches(before, token) && touches(token, after)) {
    const span = { start: before.start, end: after.end };
    const withPoint = `${before.value}.${after.value}`;
    const mayBeThousands = /^\d{3}(\.|$)/.test(after.value) && before.value !== "0";
    if (!mayBeThousands)
      fail(span, `Write decimals with a point, not a comma: ${withPoint}.`, replace(span, withPoint));
    fail(
      span,
      `A comma in a number is ambiguous. Write ${before.value}${after.value} for thousands, or ${withPoint.replace(/\.?0+$/, "")} if it starts the decimals.`,
    );
  }
  const span = { start: before.start, end: token.end };
  if (token.kind === "number" && /^\.?\d{3}\b/.test(token.value)) {
    fail(span, "Write a number without spaces or points between the thousands.");
  }
  if (token.kind === "word" && touches(before, token)) {
    const product = `${before.value} * ${token.value}`;
    const message = `To multiply, write ${product}. A name that starts with a digit goes in \`backticks\`.`;
    fail(span, message, replace(span, product));
  }
}
