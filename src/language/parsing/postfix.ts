/** What follows an operand directly: a call, an index or a field. */
import { is, isAny } from "../tokens";
import type { Argument, Expression } from "../tree";
import { failForOperand } from "./complaints";
import type { ExpressionParser } from "./expression-parser";

export function postfix(parser: ExpressionParser, left: Expression): Expression | undefined {
  const { cursor } = parser;
  const token = parser.following();
  if (token.kind !== "operator") return undefined;
  if (isAny(token, ["$", "@", "::", ":::"])) {
    cursor.next();
    cursor.skipNewlines();
    if (!["word", "name", "text"].includes(cursor.peek().kind)) failForOperand(cursor, false);
    const field = cursor.next().value;
    return { kind: "field", operator: token.value, object: left, field, ...parser.spanFrom(left.start) };
  }
  const isCallable =
    ["name", "field", "call", "brackets"].includes(left.kind) ||
    (left.kind === "text" && left.end + parser.origin === token.start);
  if (!is(token, "[") && !(is(token, "(") && isCallable)) return undefined;
  cursor.next();
  const second = is(token, "[") ? cursor.take("[") : undefined;
  const list = parser.enclosed(token, () =>
    second ? parser.enclosed(second, () => argumentList(parser)) : argumentList(parser),
  );
  const bracket = second ? "[[" : is(token, "[") ? "[" : "(";
  return { kind: "call", bracket, callee: left, arguments: list, ...parser.spanFrom(left.start) };
}

export function argumentList(parser: ExpressionParser): Argument[] {
  const { cursor } = parser;
  if (isAny(parser.following(), [")", "]"])) return [];
  const list: Argument[] = [];
  do {
    const first = parser.following();
    const isNamed =
      first.kind !== "operator" && first.kind !== "number" && cursor.written(cursor.peek(1)) === "=";
    if (isNamed) cursor.index += 2;
    const value = isAny(parser.following(), [",", ")", "]"]) ? undefined : argument(parser);
    list.push({ name: isNamed ? first.value : undefined, value });
  } while (cursor.take(","));
  return list;
}

/** data.table and the tidyverse write `name := value` among a call's arguments. */
function argument(parser: ExpressionParser): Expression {
  const first = parser.cursor.peek();
  const value = parser.expression();
  if (!parser.cursor.take(":=")) return value;
  parser.expression();
  return parser.verbatim(first);
}
