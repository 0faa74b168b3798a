/** Rules as R's validate takes them. It ignores a rule that does not look like a yes or no from top to bottom. */
import { binary, call, comparison, logical, negation, numeral } from "../../language/build";
import { type Token, tokenize } from "../../language/lexer";
import { print } from "../../language/printer";
import { LINE_BREAK, slice } from "../../language/text";
import { bracketStep, is, isAny } from "../../language/tokens";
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

/** For a patch: a source that is good R keeps its line breaks and comments too. */
export const asTyped = (inR: string, source: string): string =>
  hasSameTokens(inR, source) && !breaksEarly(source) ? source : inR;

/** A source that is good R already keeps its spacing and its quotes. */
function spelled(node: Expression, source: string): string {
  const printed = print(node);
  return printed === source || (!LINE_BREAK.test(source) && hasSameTokens(printed, source))
    ? source
    : printed;
}

function hasSameTokens(printed: string, source: string): boolean {
  const isCode = ({ kind }: Token) => kind !== "newline" && kind !== "comment";
  const all = tokenize(source);
  if (all.some(({ start }, index) => /[^ \t]/.test(source.slice(all[index - 1]?.end ?? 0, start))))
    return false;
  const [ours, theirs] = [tokenize(printed).filter(isCode), all.filter(isCode)];
  const isSame = (token: Token, index: number) => {
    const [other, written] = [ours[index], slice(source, token)];
    const isPlainQuote = /^['`][^\\]*$/.test(written) && token.value === other?.value;
    return other !== undefined && (isPlainQuote || written === slice(printed, other));
  };
  return ours.length === theirs.length && theirs.every(isSame);
}

/** Outside brackets, R ends a statement at a line break unless it is unfinished. We also read on where the next line starts with a sign. */
function breaksEarly(source: string): boolean {
  let depth = 0;
  return tokenize(source).some((token, index, tokens) => {
    depth += bracketStep(token);
    const goesOn = is(token, "else") || (token.kind === "operator" && !isAny(token, ["!", "(", ")", "]"]));
    return depth === 0 && goesOn && tokens[index - 1]?.kind === "newline";
  });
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
  const name = functionOf(node);
  if (node.kind !== "call" || (name !== "all" && name !== "any")) return isYesOrNoCall(node);
  const first = node.arguments[0]?.value;
  return first !== undefined && isPlainlyYesOrNo(first);
}

/** The operators and functions that validate takes for a yes or no, whatever their arguments. */
export function isYesOrNoCall(node: Expression): boolean {
  if (node.kind === "binary") return isInOperator(node.operator) || YES_OR_NO_OPERATORS.has(node.operator);
  const name = functionOf(node) ?? "";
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
