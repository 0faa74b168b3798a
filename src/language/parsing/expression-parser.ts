import type { Token } from "../lexer";
import { LIMITS } from "../limits";
import { POWER } from "../precedence";
import { LINE_BREAK, type Span } from "../text";
import { CLOSERS } from "../tokens";
import { type Expression, isRelation, type Relation } from "../tree";
import { failForLeftover } from "./complaints";
import { type Cursor, fail } from "./cursor";
import { infix } from "./infix";
import { continuesAbove, looksLikeLessThanMinus } from "./lookahead";
import { operand } from "./operands";
import { postfix } from "./postfix";

/** Reads one expression by precedence climbing. The grammar is in `operand`, `postfix` and `infix`; this is what they share. */
export class ExpressionParser {
  /** Where its first token starts. The spans of nodes count from here. */
  readonly origin: number;
  /** Each `<-` that was read as "less than minus". */
  readonly arrows: Span[] = [];
  unclosedBrace?: Token;
  private depth = 0;
  /** Inside round and square brackets a line break means nothing. */
  private isInBrackets = false;

  constructor(readonly cursor: Cursor) {
    this.origin = cursor.peek().start;
  }

  /** Reads for as long as the operators bind more tightly than `floor`. */
  expression(floor: number = POWER.if): Expression {
    const depth = this.depth;
    this.cursor.skipNewlines();
    this.goDeeper();
    let left = operand(this);
    for (let longer; (longer = postfix(this, left) ?? infix(this, left, floor)); left = longer)
      this.goDeeper();
    this.depth = depth;
    return left;
  }

  /** What `read` finds after an opening bracket, with the closing one passed too. */
  enclosed<Result>(opener: Token, read: () => Result): Result {
    const outside = this.isInBrackets;
    this.isInBrackets = opener.value !== "{";
    const result = read();
    this.cursor.skipNewlines();
    if (!this.cursor.take(CLOSERS.get(opener.value) ?? "")) failForLeftover(this.cursor, opener);
    this.isInBrackets = outside;
    return result;
  }

  /** The token after a complete expression, looking past line breaks where the rule plainly goes on. */
  following(): Token {
    const { cursor } = this;
    if (cursor.peek().kind === "newline") {
      const next = cursor.pastNewlines();
      if (this.isInBrackets || continuesAbove(cursor, next)) cursor.index = next;
    }
    return cursor.peek();
  }

  /** The comparison sign that follows, if one does. */
  relation(): Relation | undefined {
    const token = this.following();
    if (looksLikeLessThanMinus(this.cursor)) return "<";
    return token.kind === "operator" && isRelation(token.value) ? token.value : undefined;
  }

  /** Up to the last token read. */
  spanFrom(start: number): Span {
    return { start, end: this.cursor.previous().end - this.origin };
  }

  /** All from `first` to the last token read, as R that is carried along as written. */
  verbatim(first: Token): Expression {
    const text = this.cursor.written({ start: first.start, end: this.cursor.previous().end });
    return { kind: "verbatim", text, ...this.spanFrom(first.start - this.origin) };
  }

  /** Whether the next token is on the same line as this offset. */
  isOnLineOf(offset: number): boolean {
    return !LINE_BREAK.test(this.cursor.written({ start: offset, end: this.cursor.peek().start }));
  }

  private goDeeper(): void {
    if (++this.depth > LIMITS.nesting) {
      fail(
        this.cursor.previous(),
        `This rule nests more than ${LIMITS.nesting} levels deep. Split it into smaller rules.`,
      );
    }
  }
}
