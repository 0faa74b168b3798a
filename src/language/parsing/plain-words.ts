/** The plain-words twins of R's forms, which parse to the same trees. */
import { call, negation } from "../build";
import { hasChosen } from "../choices";
import type { Token } from "../lexer";
import { POWER } from "../precedence";
import { is, isAny, JUNCTIONS } from "../tokens";
import { type Expression, NOWHERE } from "../tree";
import { fail } from "./cursor";
import type { ExpressionParser } from "./expression-parser";
import { argumentList, withRunsSpread } from "./postfix";

/** `IN`, `BETWEEN`, `IS` and `HAS CHOSEN`, each with or without `NOT`. */
export function plainWords(parser: ExpressionParser, subject: Expression): Expression | undefined {
  const { cursor } = parser;
  if (is(cursor.peek(), "has")) return choice(parser, subject);
  if (!is(cursor.peek(), "is") && !isAny(cursor.peek(is(cursor.peek(), "not") ? 1 : 0), ["in", "between"])) {
    return undefined;
  }
  const verb = cursor.take("is");
  const isNegated = cursor.take("not") !== undefined;
  const word = cursor.next();
  const node = verb
    ? property(parser, subject, verb, word)
    : is(word, "in")
      ? list(parser, subject)
      : between(parser, subject, word);
  // Otherwise an unfinished `x IN` would take the start of the rule below for its list.
  if (parser.relation() && !parser.isOnLineOf(word.end))
    fail(cursor.peek(), "Join these comparisons with AND or OR.");
  return isNegated
    ? { kind: "not", operand: { ...node, ...NOWHERE }, ...parser.spanFrom(subject.start) }
    : node;
}

function choice(parser: ExpressionParser, subject: Expression): Expression | undefined {
  const { cursor } = parser;
  const isNegated = is(cursor.peek(1), "not");
  if (!is(cursor.peek(isNegated ? 2 : 1), "chosen")) return undefined;
  cursor.index += isNegated ? 3 : 2;
  const code = cursor.peek();
  if (code.kind !== "text" && code.kind !== "number")
    fail(cursor.previous(), 'After HAS CHOSEN comes one choice in quotes, as in crops HAS CHOSEN "maize".');
  cursor.next();
  const node = hasChosen(subject, code.value, parser.spanFrom(code.start - parser.origin));
  return { ...(isNegated ? negation(node) : node), ...parser.spanFrom(subject.start) };
}

function property(parser: ExpressionParser, subject: Expression, verb: Token, word: Token): Expression {
  if (!isAny(word, ["missing", "blank", "integer"])) {
    fail(verb, "After IS comes MISSING, BLANK or INTEGER. To compare two values, write =.");
  }
  return call(is(word, "integer") ? "is.integer" : "is.na", [subject], parser.spanFrom(subject.start));
}

function list(parser: ExpressionParser, left: Expression): Expression {
  const opener = parser.cursor.take("(");
  const right = opener
    ? { ...call("c", []), arguments: withRunsSpread(parser.enclosed(opener, () => argumentList(parser))) }
    : parser.expression(POWER.comparison);
  return { kind: "binary", operator: "%in%", left, right, ...parser.spanFrom(left.start) };
}

function between(parser: ExpressionParser, subject: Expression, word: Token): Expression {
  const low = parser.expression(POWER.comparison);
  if (!isAny(parser.following(), JUNCTIONS.and)) fail(word, "BETWEEN needs two limits: BETWEEN 0 AND 100.");
  parser.cursor.next();
  return call(
    "in_range",
    [subject, low, parser.expression(POWER.comparison)],
    parser.spanFrom(subject.start),
  );
}
