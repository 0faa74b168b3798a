/** The statements of a questionnaire: `ASK age IN household AS INTEGER WHEN consent = "yes"` and its kin. */
import { call, nameOf } from "../build";
import { isName } from "../names";
import { startsPhrase } from "../phrases";
import { is, isAny } from "../tokens";
import type { AnswerType, Expression, ExpressionOf, Verb } from "../tree";
import { fail } from "./cursor";
import type { ExpressionParser } from "./expression-parser";
import { argumentList } from "./postfix";

type Step = ExpressionOf<"step">;

const PLAIN_TYPES: AnswerType[] = ["integer", "decimal", "date", "text"];

export function step(parser: ExpressionParser): Expression | undefined {
  const { cursor } = parser;
  if (!startsPhrase("step", (steps) => cursor.peek(steps))) return undefined;
  const word = cursor.next();
  const verb = word.value.toLowerCase() as Verb;
  const subject = name(parser);
  const isPlaced = verb !== "require" && verb !== "accept";
  const group = isPlaced && cursor.take("in") ? name(parser) : undefined;
  const details = detailsOf(verb, parser);
  if (is(cursor.at(cursor.pastNewlines()), "when")) cursor.skipNewlines();
  const condition = cursor.take("when") && parser.expression();
  if (verb === "accept" && !condition)
    fail(word, "Say which answers are accepted, as in ACCEPT age WHEN age >= 0.");
  if (isAny(cursor.peek(), ["in", "as", "for", "if"]))
    fail(cursor.peek(), "The parts go in this order: ASK age IN household AS INTEGER WHEN consent = 1.");
  return { kind: "step", verb, subject, group, ...details, condition, ...parser.spanFrom(0) };
}

function name(parser: ExpressionParser): Expression {
  const { cursor } = parser;
  if (!isName(cursor.peek())) fail(cursor.previous(), "After IN comes the name of a group.");
  const token = cursor.next();
  return { ...nameOf(token.value), ...parser.spanFrom(token.start - parser.origin) };
}

function detailsOf(verb: Verb, parser: ExpressionParser): Pick<Step, "answer" | "value"> {
  const { cursor } = parser;
  if (verb === "ask") return cursor.take("as") ? answerType(parser) : {};
  const hasValue = verb === "repeat" ? cursor.take("for") : verb === "calculate" && cursor.take("as");
  return hasValue ? { value: parser.expression() } : {};
}

function answerType(parser: ExpressionParser): Pick<Step, "answer" | "value"> {
  const { cursor } = parser;
  const plain = PLAIN_TYPES.find((type) => cursor.take(type));
  if (plain) return { answer: plain };
  if (!startsPhrase("listed", (steps) => cursor.peek(steps)))
    fail(cursor.previous(), "After AS comes INTEGER, DECIMAL, DATE, TEXT, ONE OF a list or SOME OF a list.");
  const answer = is(cursor.next(), "one") ? "one of" : "some of";
  cursor.next();
  const opener = cursor.take("(");
  const value = opener
    ? { ...call("c", []), arguments: parser.enclosed(opener, () => argumentList(parser)) }
    : parser.expression();
  return { answer, value };
}
