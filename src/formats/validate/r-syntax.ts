/** Rules as R's validate takes them. It ignores a rule that does not look like a yes or no from top to bottom. */
import { binary, call, comparison, logical, negation, numeral } from "../../language/build";
import { type Token, tokenize } from "../../language/lexer";
import { print } from "../../language/printer";
import { LINE_BREAK, slice } from "../../language/text";
import {
  type Expression,
  functionOf,
  isInOperator,
  isWritten,
  mapChildren,
  nodesOf,
  withoutBrackets,
} from "../../language/tree";

const YES_OR_NO_OPERATORS = new Set(["%->%", "~"]);

const YES_OR_NO_FUNCTIONS = new Set([
  ...["identical", "grepl", "exists_any", "exists_one"],
  ...["is_unique", "all_unique", "is_complete", "all_complete"],
  ...["in_range", "is_linear_sequence", "in_linear_sequence", "part_whole_relation", "hierarchy"],
  ...["field_length", "field_format", "number_format"],
  ...["contains_exactly", "contains_at_least", "contains_at_most", "does_not_contain"],
]);

export const hasVariable = (rule: Expression): boolean =>
  nodesOf(rule, { throughShorthands: true }).some(
    (node) => node.kind === "name" || (node.kind === "verbatim" && /[({]/.test(node.text)),
  );

export const ruleInR = (rule: Expression, source: string): string => spelled(asCondition(rule), source);

export const valueInR = (value: Expression, source: string): string => spelled(asValue(value), source);

/** A source that is good R already keeps its spacing and its quotes. */
function spelled(node: Expression, source: string): string {
  const printed = print(node);
  if (printed === source || LINE_BREAK.test(source)) return printed;
  const [ours, theirs] = [tokenize(printed), tokenize(source)];
  const isSame = (token: Token, index: number) => {
    const [other, written] = [ours[index], slice(source, token)];
    if (!other || /[^ \t]/.test(source.slice(theirs[index - 1]?.end ?? 0, token.start))) return false;
    const isPlainQuote = /^['`][^\\]*$/.test(written) && token.value === other.value;
    return isPlainQuote || written === slice(printed, other);
  };
  return ours.length === theirs.length && theirs.every(isSame) ? source : printed;
}

function asCondition(node: Expression): Expression {
  if (node.kind === "shorthand") return asCondition(node.value);
  if (node.kind === "if") {
    const [condition, consequence] = [asCondition(node.condition), withoutBrackets(node.consequence)];
    // editrules forbids a combination by `if (…) FALSE`.
    if (consequence.kind === "logical" && !consequence.value && !node.alternative) return negation(condition);
    const alternative = node.alternative && asBranch(node.alternative);
    return { ...node, condition, consequence: asBranch(node.consequence), alternative };
  }
  const isConnective = ["brackets", "not", "junction"].includes(node.kind) || functionOf(node) === "xor";
  if (isConnective) return mapChildren(node, asCondition);
  const value = asValue(node);
  return isYesOrNo(value) ? value : comparison(value, "==", logical(true));
}

/** Without its brackets or braces, unless it starts with a sign that reads badly after the condition. */
function asBranch(node: Expression): Expression {
  const inner = asCondition(withoutBrackets(node));
  return node.kind === "brackets" && inner.kind !== "comparison" ? { ...node, inner } : inner;
}

function isYesOrNo(node: Expression): boolean {
  if (node.kind === "comparison" || node.kind === "not" || node.kind === "junction") return true;
  if (node.kind === "brackets") return isYesOrNo(node.inner);
  if (node.kind === "binary") return isInOperator(node.operator) || YES_OR_NO_OPERATORS.has(node.operator);
  const name = functionOf(node);
  if (node.kind !== "call" || name === undefined) return false;
  const first = node.arguments[0]?.value;
  if (name === "all" || name === "any") return first !== undefined && isPlainlyYesOrNo(first);
  return name.startsWith("is.") || YES_OR_NO_FUNCTIONS.has(name);
}

const isPlainlyYesOrNo = (node: Expression) => print(asCondition(node)) === print(node);

function asValue(node: Expression): Expression {
  if (node.kind === "shorthand") return asValue(node.value);
  // validate rewrites every `if` as an implication, so one that chooses between numbers needs another form.
  if (node.kind === "if" && node.alternative && !isYesOrNo(node.consequence)) {
    return call("ifelse", [node.condition, node.consequence, node.alternative].map(asValue));
  }
  // `x IS INTEGER` is about the value, and R's is.integer is about how the column is stored.
  const subject = node.kind === "call" && !isWritten(node.callee) ? node.arguments[0]?.value : undefined;
  if (subject && functionOf(node) === "is.integer") {
    return comparison(binary(asValue(subject), "%%", numeral("1")), "==", numeral("0"));
  }
  return mapChildren(node, asValue);
}
