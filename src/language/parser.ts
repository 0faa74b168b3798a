import { count } from "../common/words";
import { finish, isPauseDue, type Work } from "../common/work";
import { annotationsAbove } from "./annotations";
import { tokenize } from "./lexer";
import { LIMITS } from "./limits";
import { failForLeftover, refuseRowOfSigns, unfinished } from "./parsing/complaints";
import { checkIsCondition } from "./parsing/condition";
import { Cursor, fail, ParseFailure } from "./parsing/cursor";
import { ExpressionParser } from "./parsing/expression-parser";
import { endOfCase, lengthOfName, looksLikeLessThanMinus } from "./parsing/lookahead";
import { endOfBroken } from "./parsing/recovery";
import { step } from "./parsing/steps";
import { matchAt, type Span } from "./text";
import { endsStatement, is } from "./tokens";
import type { Comment, Document, Statement } from "./tree";

const BEFORE_COMMENT = /[^\S\r\n]*;?[^\S\r\n]*/y;

/** Always returns a tree: a statement that can't be read is in it as `broken`, with its text and one problem. */
export const parse = (text: string): Document => finish(parsing(text));

export function* parsing(text: string): Work<Document> {
  if (text.length > LIMITS.textLength) return { text, statements: [tooLong()], comments: [] };
  const tokens = tokenize(text);
  const comments = tokens
    .filter((token) => token.kind === "comment")
    .map(({ start, end, value }): Comment => ({ start, end, text: value }));
  const cursor = new Cursor(
    text,
    tokens.filter((token) => token.kind !== "comment"),
  );
  const statements: Statement[] = [];
  let commentsBefore = 0;
  while (cursor.peek().kind !== "end") {
    if (endsStatement(cursor.peek())) {
      cursor.next();
      continue;
    }
    const statement = readStatement(cursor);
    while ((comments[commentsBefore]?.start ?? Infinity) < statement.start) commentsBefore++;
    statement.annotations = annotationsAbove(text, statement.start, comments, commentsBefore);
    while ((comments[commentsBefore]?.start ?? Infinity) < statement.end) commentsBefore++;
    const next = comments[commentsBefore];
    if (next && matchAt(BEFORE_COMMENT, text, statement.end)?.length === next.start - statement.end)
      statement.commentBeside = next;
    if (isPauseDue(statements.length)) yield;
    statements.push(statement);
  }
  return { text, statements, comments };
}

function readStatement(cursor: Cursor): Statement {
  const first = cursor.index;
  const start = cursor.peek().start;
  const name = readName(cursor);
  const hasName = name !== undefined;
  const arrows = hasName && looksLikeLessThanMinus(cursor) ? [cursor.peek()] : [];
  const isDefinition = hasName && !is(cursor.next(), ":");
  cursor.skipNewlines();
  const firstOfSource = cursor.peek().start;
  const written = () => {
    const end = cursor.previous().end;
    const sourceStart = Math.min(firstOfSource, end);
    const source = cursor.written({ start: sourceStart, end });
    const nameSpan = name && { start: name.start, end: name.end };
    return { start, end, name: name?.value, nameSpan, source, sourceStart, annotations: [], arrows };
  };
  try {
    if (name && endsStatement(cursor.peek())) throw new ParseFailure(unfinished(cursor, cursor.previous()));
    refuseRowOfSigns(cursor);
    const parser = new ExpressionParser(cursor);
    const expression = (isDefinition ? undefined : step(parser)) ?? parser.expression();
    if (!endsStatement(cursor.peek())) failForLeftover(cursor);
    if (endOfCase(cursor, cursor.index - 1))
      fail(cursor.previous(), "There is no CASE. Write IF … THEN … ELSE.");
    const read = Object.assign(written(), { arrows: [...arrows, ...parser.arrows], expression });
    if (name && isDefinition) return { ...read, kind: "definition", name: name.value };
    checkIsCondition(expression, firstOfSource, cursor, first);
    return Object.assign(read, { kind: "rule" } as const);
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    const stuckAt = endsStatement(cursor.peek()) ? error.problem.start : cursor.peek().start;
    cursor.index = endOfBroken(cursor, first, cursor.index);
    // A problem on a line that turns out to be another rule means that this one is unfinished.
    const last = cursor.previous();
    const problem = error.problem.end <= last.end ? error.problem : unfinished(cursor, last);
    return {
      ...written(),
      arrows: [],
      kind: "broken",
      problem,
      stuckAt: Math.min(stuckAt, last.end),
      isDefinition,
    };
  }
}

function readName(cursor: Cursor): (Span & { value: string }) | undefined {
  const first = cursor.peek();
  const length = lengthOfName(cursor, cursor.index);
  if (length === 0) return undefined;
  cursor.index += length;
  const span = { start: first.start, end: cursor.previous().end };
  return { ...span, value: first.kind === "name" ? first.value : cursor.written(span) };
}

function tooLong(): Statement {
  const message = `This text is longer than the limit of ${count(LIMITS.textLength)} characters. Split it into several rule sets.`;
  const span = { start: 0, end: 1 };
  return {
    kind: "broken",
    ...span,
    source: "",
    sourceStart: 0,
    annotations: [],
    arrows: [],
    problem: { ...span, message },
    stuckAt: 0,
    isDefinition: false,
  };
}
