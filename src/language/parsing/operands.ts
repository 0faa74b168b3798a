/** What an expression can start with: a value, a name, a sign, brackets or an IF. */
import { R_CONSTANT, type Token } from "../lexer";
import { POWER } from "../precedence";
import { endsLine, is, isAny } from "../tokens";
import type { Expression } from "../tree";
import { failForLeftover, failForOperand } from "./complaints";
import { fail } from "./cursor";
import type { ExpressionParser } from "./expression-parser";
import { conditionGoesOn, keywordIsName, startsOperand } from "./lookahead";
import { phraseOperand } from "./phrase-operands";

export function operand(parser: ExpressionParser): Expression {
  const { cursor } = parser;
  const token = cursor.peek();
  const start = token.start - parser.origin;
  // The comparison before has read only the first half of this `<-`.
  if (token.start === parser.arrows.at(-1)?.start)
    return prefix(parser, "-", cursor.next().end - 1 - parser.origin);
  if (!startsOperand(token) && !keywordIsName(cursor, cursor.index)) failForOperand(cursor, start === 0);
  const phrase = phraseOperand(parser);
  if (phrase) return phrase;
  cursor.next();
  switch (token.kind) {
    case "invalid":
      return fail(token, token.value);
    case "number":
      return number(parser, token, start);
    case "text":
      return { kind: "text", value: token.value, ...parser.spanFrom(start) };
    case "operator":
      return afterSign(parser, token, start);
    case "word":
      return afterWord(parser, token, start);
    default:
      return { kind: "name", name: token.value, ...parser.spanFrom(start) };
  }
}

function number(parser: ExpressionParser, token: Token, start: number): Expression {
  const { cursor } = parser;
  const isImaginary = cursor.peek().start === token.end && cursor.written(cursor.peek()) === "i";
  if (!isImaginary) return { kind: "number", digits: token.value, ...parser.spanFrom(start) };
  cursor.next();
  return parser.verbatim(token);
}

function afterSign(parser: ExpressionParser, token: Token, start: number): Expression {
  switch (token.value) {
    case "(":
      return brackets(parser, token, start);
    case "{":
      return braces(parser, token, start);
    case "!":
      return negation(parser, start);
    case "-":
    case "+":
    case "~":
      return prefix(parser, token.value, start);
    default:
      // The backslash, R's short form of `function`.
      return functionLiteral(parser, token);
  }
}

function afterWord(parser: ExpressionParser, token: Token, start: number): Expression {
  const { cursor } = parser;
  const isKeyword =
    endsLine(cursor.peek()) || startsOperand(cursor.peek()) || keywordIsName(cursor, cursor.index);
  if (isKeyword && is(token, "not")) return negation(parser, start);
  if (isKeyword && is(token, "if")) return conditional(parser, token, start);
  if (token.value === "function") return functionLiteral(parser, token);
  if (R_CONSTANT.test(token.value)) return parser.verbatim(token);
  if (isAny(token, ["true", "false"]))
    return { kind: "logical", value: is(token, "true"), ...parser.spanFrom(start) };
  return { kind: "name", name: token.value, ...parser.spanFrom(start) };
}

function negation(parser: ExpressionParser, start: number): Expression {
  return { kind: "not", operand: parser.expression(POWER.not), ...parser.spanFrom(start) };
}

function prefix(parser: ExpressionParser, operator: "-" | "+" | "~", start: number): Expression {
  const operand = parser.expression(operator === "~" ? POWER.tilde : POWER.sign);
  return { kind: "prefix", operator, operand, ...parser.spanFrom(start) };
}

function brackets(parser: ExpressionParser, opener: Token, start: number): Expression {
  return {
    kind: "brackets",
    inner: parser.enclosed(opener, () => parser.expression()),
    ...parser.spanFrom(start),
  };
}

/** Around one expression, braces are brackets. Around several they are an R block. */
function braces(parser: ExpressionParser, opener: Token, start: number): Expression {
  const { cursor } = parser;
  // Reading on through one unclosed brace after another would go over the same lines again for each of them.
  if (cursor.closerOf(cursor.index - 1, Infinity) === undefined) {
    if (parser.unclosedBrace) fail(parser.unclosedBrace, "This { is never closed. Add } where it ends.");
    parser.unclosedBrace = opener;
  }
  const [inner, ...more] = parser.enclosed(opener, () => {
    const items = is(cursor.at(cursor.pastNewlines()), "}") ? [] : [parser.expression()];
    while (cursor.peek().kind === "newline" || is(cursor.peek(), ";")) {
      cursor.next();
      if (startsOperand(cursor.peek())) items.push(parser.expression());
    }
    return items;
  });
  return inner && more.length === 0
    ? { kind: "brackets", inner, ...parser.spanFrom(start) }
    : parser.verbatim(opener);
}

function functionLiteral(parser: ExpressionParser, first: Token): Expression {
  const { cursor } = parser;
  if (!is(cursor.peek(), "("))
    fail(first, `After ${first.value}, R expects the function's arguments in brackets.`);
  skipBrackets(parser);
  cursor.skipNewlines();
  if (is(cursor.peek(), "{")) skipBrackets(parser);
  else parser.expression();
  return parser.verbatim(first);
}

function skipBrackets(parser: ExpressionParser): void {
  const { cursor } = parser;
  const closer = cursor.closerOf(cursor.index);
  if (closer === undefined) fail(cursor.peek(), `This ${cursor.peek().value} is never closed.`);
  cursor.index = closer + 1;
}

function conditional(parser: ExpressionParser, keyword: Token, start: number): Expression {
  const { cursor } = parser;
  let condition: Expression;
  if (is(cursor.peek(), "(") && !conditionGoesOn(cursor)) {
    condition = parser.enclosed(cursor.next(), () => parser.expression());
  } else {
    condition = parser.expression();
    if (!cursor.take("then")) failForThen(parser, keyword);
  }
  const consequence = parser.expression();
  const alternative = is(parser.following(), "else") && cursor.take("else") ? parser.expression() : undefined;
  return { kind: "if", condition, consequence, alternative, ...parser.spanFrom(start) };
}

function failForThen(parser: ExpressionParser, keyword: Token): never {
  const token = parser.cursor.peek();
  if (token.kind === "invalid" || isAny(token, [",", ")"])) failForLeftover(parser.cursor);
  fail(endsLine(token) ? keyword : token, "THEN is missing. Write: IF condition THEN what must hold.");
}
