import { call } from "./build";
import { failForLeftover, failForOperand } from "./complaints";
import { CLOSERS, type Cursor, endsLine, fail, is, isAny } from "./cursor";
import { refuseHabits } from "./habits";
import type { Token } from "./lexer";
import { LIMITS } from "./limits";
import {
  conditionGoesOn,
  continuesAbove,
  keywordIsName,
  looksLikeLessThanMinus,
  startsOperand,
} from "./lookahead";
import { binaryPower, bindsRightToLeft, POWER } from "./precedence";
import { LINE_BREAK, type Span } from "./text";
import { type Argument, type Expression, isRelation, NOWHERE, type Relation } from "./tree";

export const R_CONSTANT = /^(NA(_(integer|real|character)_)?|NULL|NaN|Inf)$/;

const JUNCTIONS = { or: ["|", "or"], and: ["&", "and"] };

/** Reads one expression by precedence climbing. Spans count from its first token. */
export class ExpressionParser {
  readonly arrows: Span[] = [];
  private readonly origin: number;
  private depth = 0;
  /** Inside round and square brackets a line break means nothing. */
  private isInBrackets = false;
  private unclosedBrace?: Token;

  constructor(private readonly cursor: Cursor) {
    this.origin = cursor.peek().start;
  }

  /** Reads for as long as the operators bind more tightly than `floor`. */
  expression(floor: number = POWER.if): Expression {
    const depth = this.depth;
    this.cursor.skipNewlines();
    this.goDeeper();
    let left = this.operand();
    for (let longer; (longer = this.postfix(left) ?? this.infix(left, floor)); left = longer) this.goDeeper();
    this.depth = depth;
    return left;
  }

  private goDeeper(): void {
    if (++this.depth > LIMITS.nesting) {
      fail(
        this.cursor.previous(),
        `This rule nests more than ${LIMITS.nesting} levels deep. Split it into smaller rules.`,
      );
    }
  }

  /** The token after a complete expression, looking past line breaks where the rule plainly goes on. */
  private following(): Token {
    const { cursor } = this;
    if (cursor.peek().kind === "newline") {
      const next = cursor.pastNewlines();
      if (this.isInBrackets || continuesAbove(cursor, next)) cursor.index = next;
    }
    return cursor.peek();
  }

  private spanFrom(start: number): Span {
    return { start, end: this.cursor.previous().end - this.origin };
  }

  private operand(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    const start = token.start - this.origin;
    if (token.start === this.arrows.at(-1)?.start)
      return this.prefix("-", cursor.next().end - 1 - this.origin);
    if (!startsOperand(token) && !keywordIsName(cursor, cursor.index)) failForOperand(cursor, start === 0);
    cursor.next();
    if (token.kind === "invalid") fail(token, token.value);
    if (
      token.kind === "number" &&
      cursor.peek().start === token.end &&
      cursor.written(cursor.peek()) === "i"
    ) {
      cursor.next();
      return this.verbatim(token);
    }
    if (token.kind === "number") return { kind: "number", digits: token.value, ...this.spanFrom(start) };
    if (token.kind === "text") return { kind: "text", value: token.value, ...this.spanFrom(start) };
    if (is(token, "(")) return this.brackets(token, start);
    if (is(token, "{")) return this.braces(token, start);
    if (token.kind === "operator" && (token.value === "-" || token.value === "+" || token.value === "~")) {
      return this.prefix(token.value, start);
    }
    const isKeyword =
      token.kind === "word" &&
      (endsLine(cursor.peek()) || startsOperand(cursor.peek()) || keywordIsName(cursor, cursor.index));
    if (is(token, "!") || (isKeyword && is(token, "not"))) {
      return { kind: "not", operand: this.expression(POWER.not), ...this.spanFrom(start) };
    }
    if (isKeyword && is(token, "if")) return this.conditional(token, start);
    if (is(token, "\\") || (token.kind === "word" && token.value === "function"))
      return this.functionLiteral(token);
    if (isAny(token, ["true", "false"]))
      return { kind: "logical", value: is(token, "true"), ...this.spanFrom(start) };
    if (token.kind === "word" && R_CONSTANT.test(token.value)) return this.verbatim(token);
    return { kind: "name", name: token.value, ...this.spanFrom(start) };
  }

  private prefix(operator: "-" | "+" | "~", start: number): Expression {
    const operand = this.expression(operator === "~" ? POWER.tilde : POWER.sign);
    return { kind: "prefix", operator, operand, ...this.spanFrom(start) };
  }

  private verbatim(first: Token): Expression {
    const text = this.cursor.written({ start: first.start, end: this.cursor.previous().end });
    return { kind: "verbatim", text, ...this.spanFrom(first.start - this.origin) };
  }

  private enclosed<Result>(opener: Token, read: () => Result): Result {
    const outside = this.isInBrackets;
    this.isInBrackets = opener.value !== "{";
    const result = read();
    this.cursor.skipNewlines();
    if (!this.cursor.take(CLOSERS.get(opener.value) ?? "")) failForLeftover(this.cursor, opener);
    this.isInBrackets = outside;
    return result;
  }

  private brackets(opener: Token, start: number): Expression {
    return {
      kind: "brackets",
      inner: this.enclosed(opener, () => this.expression()),
      ...this.spanFrom(start),
    };
  }

  /** Around one expression, braces are brackets. Around several they are an R block. */
  private braces(opener: Token, start: number): Expression {
    const { cursor } = this;
    // Reading on through one unclosed brace after another would go over the same lines again for each of them.
    if (cursor.closerOf(cursor.index - 1, Infinity) === undefined) {
      if (this.unclosedBrace) fail(this.unclosedBrace, "This { is never closed. Add } where it ends.");
      this.unclosedBrace = opener;
    }
    const [inner, ...more] = this.enclosed(opener, () => {
      const items = is(cursor.at(cursor.pastNewlines()), "}") ? [] : [this.expression()];
      while (cursor.peek().kind === "newline" || is(cursor.peek(), ";")) {
        cursor.next();
        if (startsOperand(cursor.peek())) items.push(this.expression());
      }
      return items;
    });
    return inner && more.length === 0
      ? { kind: "brackets", inner, ...this.spanFrom(start) }
      : this.verbatim(opener);
  }

  private functionLiteral(first: Token): Expression {
    const { cursor } = this;
    if (!is(cursor.peek(), "("))
      fail(first, `After ${first.value}, R expects the function's arguments in brackets.`);
    this.skipBrackets();
    cursor.skipNewlines();
    if (is(cursor.peek(), "{")) this.skipBrackets();
    else this.expression();
    return this.verbatim(first);
  }

  private skipBrackets(): void {
    const { cursor } = this;
    const closer = cursor.closerOf(cursor.index);
    if (closer === undefined) fail(cursor.peek(), `This ${cursor.peek().value} is never closed.`);
    cursor.index = closer + 1;
  }

  private conditional(keyword: Token, start: number): Expression {
    const { cursor } = this;
    let condition: Expression;
    if (is(cursor.peek(), "(") && !conditionGoesOn(cursor)) {
      condition = this.enclosed(cursor.next(), () => this.expression());
    } else {
      condition = this.expression();
      if (!cursor.take("then")) this.failForThen(keyword);
    }
    const consequence = this.expression();
    const alternative = is(this.following(), "else") ? (cursor.next(), this.expression()) : undefined;
    return { kind: "if", condition, consequence, alternative, ...this.spanFrom(start) };
  }

  private failForThen(keyword: Token): never {
    const token = this.cursor.peek();
    if (token.kind === "invalid" || isAny(token, [",", ")"])) failForLeftover(this.cursor);
    refuseHabits(this.cursor);
    fail(endsLine(token) ? keyword : token, "THEN is missing. Write: IF condition THEN what must hold.");
  }

  private postfix(left: Expression): Expression | undefined {
    const { cursor } = this;
    const token = this.following();
    if (token.kind !== "operator") return undefined;
    if (isAny(token, ["$", "@", "::", ":::"])) {
      cursor.next();
      cursor.skipNewlines();
      if (!["word", "name", "text"].includes(cursor.peek().kind)) failForOperand(cursor, false);
      const field = cursor.next().value;
      return { kind: "field", operator: token.value, object: left, field, ...this.spanFrom(left.start) };
    }
    const isCallable =
      ["name", "field", "call", "brackets"].includes(left.kind) ||
      (left.kind === "text" && left.end + this.origin === token.start);
    if (!is(token, "[") && !(is(token, "(") && isCallable)) return undefined;
    cursor.next();
    const second = is(token, "[") ? cursor.take("[") : undefined;
    const list = this.enclosed(token, () =>
      second ? this.enclosed(second, () => this.arguments()) : this.arguments(),
    );
    const bracket = second ? "[[" : is(token, "[") ? "[" : "(";
    return { kind: "call", bracket, callee: left, arguments: list, ...this.spanFrom(left.start) };
  }

  private arguments(): Argument[] {
    const { cursor } = this;
    if (isAny(this.following(), [")", "]"])) return [];
    const list: Argument[] = [];
    do {
      const first = this.following();
      const isNamed =
        first.kind !== "operator" && first.kind !== "number" && cursor.written(cursor.peek(1)) === "=";
      if (isNamed) cursor.index += 2;
      const value = isAny(this.following(), [",", ")", "]"]) ? undefined : this.argument();
      list.push({ name: isNamed ? first.value : undefined, value });
    } while (cursor.take(","));
    return list;
  }

  /** data.table and the tidyverse write `name := value` among a call's arguments. */
  private argument(): Expression {
    const first = this.cursor.peek();
    const value = this.expression();
    if (!this.cursor.take(":=")) return value;
    this.expression();
    return this.verbatim(first);
  }

  private infix(left: Expression, floor: number): Expression | undefined {
    const token = this.following();
    if (floor < POWER.or && isAny(token, JUNCTIONS.or)) return this.junction(left, "or");
    if (floor < POWER.and && isAny(token, JUNCTIONS.and)) return this.junction(left, "and");
    if (token.kind === "word") return floor < POWER.comparison ? this.plainWords(left) : undefined;
    if (token.kind !== "operator") return undefined;
    if (this.relation()) return floor < POWER.comparison ? this.comparisons(left) : undefined;
    if (isAny(token, ["+", "-"])) return floor < POWER.sum ? this.sum(left) : undefined;
    const operator = token.value;
    const power = binaryPower(operator);
    if (power === undefined || power <= floor) return undefined;
    this.cursor.next();
    const right = this.expression(bindsRightToLeft(operator) ? power - 1 : power);
    return { kind: "binary", operator, left, right, ...this.spanFrom(left.start) };
  }

  private junction(first: Expression, operator: "and" | "or"): Expression {
    const operands = [first];
    const operators: Span[] = [];
    while (isAny(this.following(), JUNCTIONS[operator])) {
      operators.push(this.spanFrom(this.cursor.next().start - this.origin));
      operands.push(this.expression(POWER[operator]));
    }
    return { kind: "junction", operator, operands, operators, ...this.spanFrom(first.start) };
  }

  private sum(first: Expression): Expression {
    const terms = [{ subtracted: false, operand: first }];
    while (isAny(this.following(), ["+", "-"])) {
      terms.push({ subtracted: is(this.cursor.next(), "-"), operand: this.expression(POWER.sum) });
    }
    return { kind: "sum", terms, ...this.spanFrom(first.start) };
  }

  private relation(): Relation | undefined {
    const token = this.following();
    if (looksLikeLessThanMinus(this.cursor)) return "<";
    return token.kind === "operator" && isRelation(token.value) ? token.value : undefined;
  }

  private comparisons(first: Expression): Expression {
    const { cursor } = this;
    const links: (Expression & { kind: "comparison" })[] = [];
    let left = first;
    for (let relation = this.relation(); relation; relation = this.relation()) {
      const token = cursor.peek();
      if (links[0]) this.checkChain(links[0].relation, relation, first.end + this.origin);
      if (is(token, "<-")) this.arrows.push({ start: token.start, end: token.end });
      else cursor.next();
      const right = this.expression(POWER.comparison);
      links.push({ kind: "comparison", relation, left, right, ...this.spanFrom(left.start) });
      left = right;
    }
    if (links.length === 1 && links[0]) return links[0];
    return {
      kind: "junction",
      operator: "and",
      operands: links,
      operators: [],
      ...this.spanFrom(first.start),
    };
  }

  /** A chain over a line break is refused: it is far more often an unfinished rule above a whole one. */
  private checkChain(first: Relation, relation: Relation, from: number): void {
    const token = this.cursor.peek();
    if (this.isOnLineOf({ end: from }) && first[0] === relation[0] && relation !== "!=") return;
    fail(
      token,
      "Comparisons can be chained only on one line and in one direction, as in 0 <= x <= 9. Join these with AND.",
    );
  }

  private isOnLineOf({ end }: Pick<Span, "end">): boolean {
    return !LINE_BREAK.test(this.cursor.written({ start: end, end: this.cursor.peek().start }));
  }

  /** `IN`, `BETWEEN` and `IS`, each with or without `NOT`. */
  private plainWords(subject: Expression): Expression | undefined {
    const { cursor } = this;
    if (
      !is(cursor.peek(), "is") &&
      !isAny(cursor.peek(is(cursor.peek(), "not") ? 1 : 0), ["in", "between"])
    ) {
      return undefined;
    }
    const verb = cursor.take("is");
    const isNegated = cursor.take("not") !== undefined;
    const word = cursor.next();
    const node = verb
      ? this.property(subject, verb, word)
      : is(word, "in")
        ? this.list(subject)
        : this.between(subject, word);
    // Otherwise an unfinished `x IN` would take the start of the rule below for its list.
    if (this.relation() && !this.isOnLineOf(word))
      fail(cursor.peek(), "Join these comparisons with AND or OR.");
    return isNegated
      ? { kind: "not", operand: { ...node, ...NOWHERE }, ...this.spanFrom(subject.start) }
      : node;
  }

  private property(subject: Expression, verb: Token, word: Token): Expression {
    if (!isAny(word, ["missing", "integer"])) {
      fail(verb, "After IS comes MISSING, NOT MISSING or INTEGER. To compare two values, write =.");
    }
    return call(is(word, "missing") ? "is.na" : "is.integer", [subject], this.spanFrom(subject.start));
  }

  private list(left: Expression): Expression {
    const opener = this.cursor.take("(");
    const right = opener
      ? { ...call("c", []), arguments: this.enclosed(opener, () => this.arguments()) }
      : this.expression(POWER.comparison);
    return { kind: "binary", operator: "%in%", left, right, ...this.spanFrom(left.start) };
  }

  private between(subject: Expression, word: Token): Expression {
    const low = this.expression(POWER.comparison);
    if (!isAny(this.following(), JUNCTIONS.and)) fail(word, "BETWEEN needs two limits: BETWEEN 0 AND 100.");
    this.cursor.next();
    return call("in_range", [subject, low, this.expression(POWER.comparison)], this.spanFrom(subject.start));
  }
}
