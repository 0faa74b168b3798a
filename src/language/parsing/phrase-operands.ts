/** The plain phrases that stand where an operand can. Each parses to its R twin. */
import { count } from "../../common/words";
import { call, comparison, logical, nameOf, numeral, textOf } from "../build";
import { datesMeantBy, isIsoDate } from "../dates";
import { isGroup } from "../expansion/groups";
import { LIMITS } from "../limits";
import { timesPowerOfTen } from "../numbers";
import { type Patterned, startsPhrase } from "../phrases";
import { POWER } from "../precedence";
import { printText } from "../printer";
import { namesIn, runBetween } from "../runs";
import { is } from "../tokens";
import { type Expression, type ExpressionOf, NOWHERE, type Relation, withoutBrackets } from "../tree";
import { fail, replace } from "./cursor";
import type { ExpressionParser } from "./expression-parser";

/** Reads on from the phrase's first token, which starts at `start`. */
type Reader = (parser: ExpressionParser, start: number) => Expression | undefined;

const READERS: [Patterned, Reader][] = [
  ["date", date],
  ["atMost", counting("<=", 2)],
  ["atLeast", counting(">=", 2)],
  ["exactly", counting("==", 1)],
  ["sum", sum],
  ["share", share],
  ["run", run],
];

export function phraseOperand(parser: ExpressionParser): Expression | undefined {
  const { cursor } = parser;
  // Nearly every operand is followed by a sign, and of the phrases only a share is.
  if (cursor.peek(1).kind === "operator" && !is(cursor.peek(1), "%")) return undefined;
  const reader = READERS.find(([phrase]) => startsPhrase(phrase, (steps) => cursor.peek(steps)))?.[1];
  return reader?.(parser, cursor.peek().start - parser.origin);
}

function date(parser: ExpressionParser, start: number): Expression {
  parser.cursor.next();
  const day = parser.cursor.next();
  if (isIsoDate(day.value)) return call("as.Date", [textOf(day.value)], parser.spanFrom(start));
  const fixes = datesMeantBy(day.value).map((meant) => replace(day, printText(meant)));
  const advice = 'Write the year, the month and the day, as in DATE "2024-12-31".';
  fail(day, fixes.length > 0 ? advice : `The calendar has no such day. ${advice}`, ...fixes);
}

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten".split(" ");

function counting(relation: Relation, words: number): Reader {
  return (parser, start) => {
    const { cursor } = parser;
    cursor.index += words;
    const limit = cursor.next();
    const spelled = NUMBER_WORDS.findIndex((word) => is(limit, word));
    if (spelled >= 0) fail(limit, `Write ${limit.value} as a number.`, replace(limit, String(spelled)));
    const span = parser.spanFrom(limit.start - parser.origin);
    const right = { ...(limit.kind === "number" ? numeral(limit.value) : nameOf(limit.value)), ...span };
    const of = cursor.next();
    if (!is(cursor.peek(), "("))
      fail(of, "The conditions go in brackets, with commas between: AT MOST 1 OF (a > 0, b > 0).");
    const left = listOf(items(parser).map((item) => counted(parser, item)));
    return { ...comparison(left, relation, right), ...parser.spanFrom(start) };
  };
}

/** In a sum, a name alone would be taken for a number. */
function counted(parser: ExpressionParser, item: Expression): Expression {
  const node = withoutBrackets(item);
  if (node.kind === "name" || isGroup(node)) return comparison(node, "==", logical(true));
  const isArithmetic = node.kind === "binary" && "*/^:".includes(node.operator);
  if (!isArithmetic && !["number", "text", "sum", "prefix"].includes(node.kind)) return item;
  const span = { start: node.start + parser.origin, end: node.end + parser.origin };
  fail(span, "This list counts conditions, and this is a value. Compare it with something, as in a > 0.");
}

function sum(parser: ExpressionParser, start: number): Expression {
  parser.cursor.index += 2;
  const terms = is(parser.cursor.peek(), "(") ? items(parser) : [parser.expression(POWER.exponent)];
  return { ...listOf(terms), ...parser.spanFrom(start) };
}

/** Unlike in a call's arguments, `=` compares here. */
function items(parser: ExpressionParser): Expression[] {
  return parser.enclosed(parser.cursor.next(), () => {
    const list = [parser.expression()];
    while (parser.cursor.take(",")) list.push(parser.expression());
    return list;
  });
}

const listOf = (operands: Expression[]): ExpressionOf<"sum"> => ({
  kind: "sum",
  terms: operands.map((operand) => ({ subtracted: false, operand })),
  isList: true,
  ...NOWHERE,
});

function share(parser: ExpressionParser, start: number): Expression {
  const percentage = parser.cursor.peek();
  parser.cursor.index += 3;
  const left = numeral(timesPowerOfTen(percentage.value, -2));
  const right = parser.expression(POWER.product);
  return { kind: "binary", operator: "*", left, right, ...parser.spanFrom(start) };
}

/** Two names that make no run are left to the complaint about TO. */
function run(parser: ExpressionParser, start: number): Expression | undefined {
  const { cursor } = parser;
  const [first, last] = [cursor.peek(), cursor.peek(2)];
  const found = runBetween(first.value, last.value);
  if (!found) return undefined;
  if (found.length > LIMITS.rules || (cursor.namesInRuns += found.length) > LIMITS.namesInRuns) {
    const message = `A run can hold ${count(LIMITS.rules)} variables, and all runs together ${count(LIMITS.namesInRuns)}. This one goes past that limit.`;
    fail({ start: first.start, end: last.end }, message);
  }
  cursor.index += 3;
  return call("var_group", namesIn(found).map(nameOf), parser.spanFrom(start));
}
