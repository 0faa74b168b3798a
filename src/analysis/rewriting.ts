/** Changing a rule's tree. Nodes that do not change stay the same objects, and so keep their bytes. */
import { comparison, ifThen, junction, logical, negation } from "../language/build";
import { print } from "../language/printer";
import { styleOf } from "../language/style";
import { slice } from "../language/text";
import {
  childrenOf,
  type Expression,
  isConstant,
  isWritten,
  mapChildren,
  nodesOf,
  NOWHERE,
  OPPOSITE,
  withoutBrackets,
} from "../language/tree";
import type { Meaning, ReadRule } from "../logic/rule-set";
import type { Part } from "../logic/translate";
import { writtenOf } from "./spans";

/** A rule that could be read. It may still use a variable in two ways. */
export type ParsedRule = ReadRule & { meaning: Meaning };

export const isParsed = (rule: ReadRule): rule is ParsedRule => rule.meaning !== undefined;

/** The text of a changed rule, or of a piece of one, in the rule's own spelling. */
export function printFor(rule: ParsedRule, node: Expression, style = styleOf(rule.statement.source)): string {
  const { statement, isMember } = rule;
  const written = new Set(isMember ? [] : nodesOf(writtenOf(rule)).filter(isWritten));
  const asWritten = (each: Expression) => (written.has(each) ? slice(statement.source, each) : undefined);
  return print(node, { style, asWritten });
}

/** The node around other children, or the node itself where they are the same. */
export function withChildren(node: Expression, map: (child: Expression) => Expression): Expression {
  const mapped = mapChildren(node, map);
  const before = childrenOf(node);
  if (childrenOf(mapped).every((child, index) => child === before[index])) return node;
  // A changed definition is written out, since other rules may use it as it is.
  if (mapped.kind === "shorthand") return mapped.value;
  return mapped.kind === "brackets" ? mapped.inner : { ...mapped, ...NOWHERE };
}

/** Puts `replacement` in the place of a node, wherever it stands. */
export const withNode = (root: Expression, node: Expression, replacement: Expression): Expression =>
  root === node ? replacement : withChildren(root, (child) => withNode(child, node, replacement));

/** What to write for a part so that it holds, or does not. */
export const settled = (part: Part, holds: boolean): Expression => logical(holds === part.isPositive);

/** The rule with these parts replaced, and each TRUE and FALSE that this leaves worked away. */
export function withParts(
  part: Part,
  replacements: ReadonlyMap<Part, Expression>,
  unknowns: ReadonlySet<Expression>,
): Expression {
  const replacement = replacements.get(part);
  if (replacement) return replacement;
  const parts = part.parts.map((each) => withParts(each, replacements, unknowns));
  if (parts.every((each, index) => each === part.parts[index]?.written)) return part.written;
  const [condition, consequence, , alternative] = parts;
  const inner =
    part.node.kind === "junction"
      ? joined(part.node.operator, parts)
      : conditional(condition ?? logical(true), consequence ?? logical(true), alternative, unknowns);
  return isUnderNot(part.written) ? negate(inner, unknowns) : inner;
}

function isUnderNot(node: Expression): boolean {
  if (node.kind === "not") return !isUnderNot(node.operand);
  return node.kind === "brackets"
    ? isUnderNot(node.inner)
    : node.kind === "shorthand" && isUnderNot(node.value);
}

function joined(operator: "and" | "or", operands: Expression[]): Expression {
  const decisive = operator === "or";
  if (operands.some((operand) => isConstant(operand, decisive))) return logical(decisive);
  return junction(
    operator,
    operands.filter((operand) => !isConstant(operand, !decisive)),
  );
}

function conditional(
  condition: Expression,
  consequence: Expression,
  alternative: Expression | undefined,
  unknowns: ReadonlySet<Expression>,
): Expression {
  const otherwise = alternative ?? logical(true);
  if (condition.kind === "logical") return condition.value ? consequence : otherwise;
  if (isConstant(otherwise, true)) {
    if (consequence.kind === "logical") return consequence.value ? consequence : negate(condition, unknowns);
    return ifThen(condition, consequence);
  }
  if (isConstant(consequence, true))
    return conditional(negate(condition, unknowns), otherwise, undefined, unknowns);
  return ifThen(condition, consequence, alternative);
}

/** In the fewest words. A statement that is not analysed keeps its text, since that is all that identifies it. */
export function negate(written: Expression, unknowns: ReadonlySet<Expression>): Expression {
  const node = withoutBrackets(written);
  if (unknowns.has(node)) return negation(node);
  if (node.kind === "logical") return logical(!node.value);
  if (node.kind === "not") return withoutBrackets(node.operand);
  if (node.kind === "name") return comparison(node, "==", logical(false));
  if (node.kind === "comparison") {
    if (node.relation === "==" && node.right.kind === "logical")
      return comparison(node.left, "==", logical(!node.right.value));
    return comparison(node.left, OPPOSITE[node.relation], node.right);
  }
  if (node.kind !== "junction") return negation(node);
  return junction(
    node.operator === "and" ? "or" : "and",
    node.operands.map((operand) => negate(operand, unknowns)),
  );
}
