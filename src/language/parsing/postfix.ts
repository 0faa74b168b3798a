/** What follows an operand directly: a call, an index or a field. */
import { isWrittenAsRun } from "../expansion/groups";
import { is, isAny } from "../tokens";
import { type Argument, childrenOf, type Expression } from "../tree";
import { failForOperand } from "./complaints";
import type { ExpressionParser } from "./expression-parser";

/** In any other function, as in `abs(x1 TO x9) < 5`, a run is a group like everywhere else. */
const TAKES_A_LIST =
  /^(c|cbind|p?min|p?max|sum|mean|average|any|all|coalesce|[cn]miss|nvalid|counta?|countblank|greatest|least|row(total|mean|min|max|miss|nonmiss)|(is|all)_(complete|unique))$/i;

export const withRunsSpread = (list: Argument[]): Argument[] =>
  list.flatMap<Argument>((each) =>
    each.value && isWrittenAsRun(each.value) ? childrenOf(each.value).map((value) => ({ value })) : each,
  );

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
  const takesList = left.kind === "name" && TAKES_A_LIST.test(left.name);
  return {
    kind: "call",
    bracket,
    callee: left,
    arguments: takesList ? withRunsSpread(list) : list,
    ...parser.spanFrom(left.start),
  };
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
