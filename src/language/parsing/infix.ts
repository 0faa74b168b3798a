/** The operators between two operands. */
import { binaryPower, bindsRightToLeft, POWER } from "../precedence";
import type { Span } from "../text";
import { is, isAny, JUNCTIONS } from "../tokens";
import type { Expression, ExpressionOf, Relation } from "../tree";
import { fail } from "./cursor";
import type { ExpressionParser } from "./expression-parser";
import { plainWords } from "./plain-words";

export function infix(parser: ExpressionParser, left: Expression, floor: number): Expression | undefined {
  const token = parser.following();
  if (floor < POWER.or && isAny(token, JUNCTIONS.or)) return junction(parser, left, "or");
  if (floor < POWER.and && isAny(token, JUNCTIONS.and)) return junction(parser, left, "and");
  if (is(token, "implies")) return floor === POWER.if ? implication(parser, left) : undefined;
  if (token.kind === "word") return floor < POWER.comparison ? plainWords(parser, left) : undefined;
  if (token.kind !== "operator") return undefined;
  if (parser.relation()) return floor < POWER.comparison ? comparisons(parser, left) : undefined;
  if (isAny(token, ["+", "-"])) return floor < POWER.sum ? sum(parser, left) : undefined;
  const operator = token.value;
  const power = binaryPower(operator);
  if (power === undefined || power <= floor) return undefined;
  parser.cursor.next();
  const right = parser.expression(bindsRightToLeft(operator) ? power - 1 : power);
  return { kind: "binary", operator, left, right, ...parser.spanFrom(left.start) };
}

function implication(parser: ExpressionParser, condition: Expression): Expression {
  parser.cursor.next();
  return { kind: "if", condition, consequence: parser.expression(), ...parser.spanFrom(condition.start) };
}

function junction(parser: ExpressionParser, first: Expression, operator: "and" | "or"): Expression {
  const operands = [first];
  const operators: Span[] = [];
  while (isAny(parser.following(), JUNCTIONS[operator])) {
    operators.push(parser.spanFrom(parser.cursor.next().start - parser.origin));
    operands.push(parser.expression(POWER[operator]));
  }
  return { kind: "junction", operator, operands, operators, ...parser.spanFrom(first.start) };
}

function sum(parser: ExpressionParser, first: Expression): Expression {
  const terms = [{ subtracted: false, operand: first }];
  while (isAny(parser.following(), ["+", "-"])) {
    terms.push({ subtracted: is(parser.cursor.next(), "-"), operand: parser.expression(POWER.sum) });
  }
  return { kind: "sum", terms, ...parser.spanFrom(first.start) };
}

function comparisons(parser: ExpressionParser, first: Expression): Expression {
  const { cursor } = parser;
  const links: ExpressionOf<"comparison">[] = [];
  let left = first;
  for (let relation = parser.relation(); relation; relation = parser.relation()) {
    const token = cursor.peek();
    if (links[0]) checkChain(parser, links[0].relation, relation, first.end + parser.origin);
    if (is(token, "<-")) parser.arrows.push({ start: token.start, end: token.end });
    else cursor.next();
    const right = parser.expression(POWER.comparison);
    links.push({ kind: "comparison", relation, left, right, ...parser.spanFrom(left.start) });
    left = right;
  }
  if (links.length === 1 && links[0]) return links[0];
  return {
    kind: "junction",
    operator: "and",
    operands: links,
    operators: [],
    ...parser.spanFrom(first.start),
  };
}

/** A chain over a line break is refused: it is far more often an unfinished rule above a whole one. */
function checkChain(parser: ExpressionParser, first: Relation, relation: Relation, from: number): void {
  const token = parser.cursor.peek();
  if (parser.isOnLineOf(from) && first[0] === relation[0] && relation !== "!=") return;
  fail(
    token,
    "Comparisons can be chained only on one line and in one direction, as in 0 <= x <= 9. Join these with AND.",
  );
}
