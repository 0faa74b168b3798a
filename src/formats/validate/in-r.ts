/** Rules that validate 1.1.6 ignores, or evaluates otherwise than they read. */
import { present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { parse } from "../../language/parser";
import type { ReadingWarning } from "../../language/placement";
import { slice, type Span } from "../../language/text";
import {
  childrenOf,
  type Expression,
  functionOf,
  isChain,
  isWritten,
  nodesOf,
  type Statement,
  variableNamesOf,
} from "../../language/tree";
import { hasVariable, isYesOrNoCall, ruleInR } from "./r-syntax";

/** Older versions ignore these, so `ruleInR` does not rely on them. */
const TAKEN_LATELY = ["nzchar", "startsWith", "endsWith"];

/** Whether R would parse it as we do, and not stop at a plain word or a sign of ours. */
export function isRSyntax(statement: Statement): boolean {
  if (statement.kind === "broken") return true;
  const { source, expression } = statement;
  const between = (one: Span, other: Span) => source.slice(one.end, other.start);
  return nodesOf(expression).every((node) => {
    if (!isWritten(node) || isChain(node)) return false;
    if (node.kind === "comparison") return between(node.left, node.right).includes(node.relation);
    if (node.kind === "binary")
      return node.operator !== "%in%" || between(node.left, node.right).includes("%");
    if (node.kind === "junction")
      return node.operators.every((operator) => /[&|]/.test(slice(source, operator)));
    if (node.kind === "if")
      return source.startsWith("if", node.start) && !/then/i.test(between(node.condition, node.consequence));
    return node.kind === "call" ? isWritten(node.callee) : node.kind !== "not" || source[node.start] === "!";
  });
}

/** For the source of a cell, a YAML item or an argument. validate parses it, and keeps only its first statement. */
export function warningsOnSource(source: string): ReadingWarning[] {
  const [first, ...more] = parse(source).statements;
  const message =
    "R's validate reads only the first of the rules that stand together here. Give each a place of its own.";
  return more.length > 0 ? [{ code: "ignored-in-r", message }] : first ? warningsOn(first) : [];
}

export function warningsOn(statement: Statement): ReadingWarning[] {
  if (statement.kind !== "rule" || !isRSyntax(statement) || !hasVariable(statement.expression)) return [];
  const { expression, source } = statement;
  const fix = { title: "Write it as validate takes it", rule: ruleInR(expression, source) };
  const obstacle = obstacleIn(expression, source);
  if (obstacle) {
    const cause =
      source[obstacle.start] === "{"
        ? "it takes no braces there"
        : `it does not take ${shorten(slice(source, obstacle))} for a yes or no`;
    const message = `R's validate ignores this rule, since ${cause}. Here it counts as a rule, and it will run once it is changed or written anew.`;
    return [{ code: "ignored-in-r", message, fix }];
  }
  const [sign, mixUp] = [signForOneValue(expression, source), mixUpIn(expression)];
  return present([
    sign && {
      code: "misread-in-r",
      message: `In R, ${sign} looks only at the first record, or stops with an error. Here it is read as ${sign.charAt(0)}.`,
      fix,
    },
    mixUp && { code: "misread-in-r", message: mixUp },
  ]);
}

/** The part at which validate's `validating_call` says no. */
function obstacleIn(node: Expression, source: string): Expression | undefined {
  const firstIn = (parts: Expression[]) => present(parts.map((part) => obstacleIn(part, source)))[0];
  if (source[node.start] === "{" && (node.kind === "brackets" || node.kind === "verbatim")) return node;
  if (node.kind === "if") return firstIn([node.condition, node.consequence]);
  const name = functionOf(node) ?? "";
  if (["brackets", "not", "junction"].includes(node.kind) || name === "xor") return firstIn(childrenOf(node));
  if (name === "all" || name === "any") return firstIn(childrenOf(node).slice(0, 1));
  return node.kind === "comparison" || isYesOrNoCall(node) || TAKEN_LATELY.includes(name) ? undefined : node;
}

/** `&&` or `||` between parts that have a value for each record. A call may sum up all records, so it does not count. */
function signForOneValue(rule: Expression, source: string): string | undefined {
  const isPerRecord = (node: Expression): boolean =>
    node.kind === "name" ||
    ((node.kind !== "call" || functionOf(node) === "is.na") && childrenOf(node).some(isPerRecord));
  return nodesOf(rule)
    .flatMap((node) => (node.kind === "junction" && isPerRecord(node) ? node.operators : []))
    .map((operator) => slice(source, operator))
    .find((sign) => sign === "&&" || sign === "||");
}

/** validate fills in `(!(P) | (Q)) & ((P) | (R))` one name after another, and may meet a variable of that name instead. */
export function mixUpIn(rule: Expression): string | undefined {
  const names = nodesOf(rule, { throughShorthands: true }).flatMap((node) =>
    node.kind === "if" && node.alternative
      ? [
          ...variableNamesOf(node.condition).filter((name) => name === "Q" || name === "R"),
          ...variableNamesOf(node.consequence).filter((name) => name === "R"),
        ]
      : [],
  );
  if (names.length === 0) return undefined;
  return `R's validate can evaluate an if-else wrongly where a variable is named ${list([...new Set(names)], "or")}. Write it as two rules without else, or rename the variable.`;
}
