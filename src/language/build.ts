/** Nodes that are built and not read, for rewritten rules and for statements that nobody wrote. */
import type { Span } from "./text";
import { type Expression, type ExpressionOf, NOWHERE, type Relation } from "./tree";

export const nameOf = (name: string): Expression => ({ kind: "name", name, ...NOWHERE });

export const textOf = (value: string): Expression => ({ kind: "text", value, ...NOWHERE });

export const numeral = (digits: string): Expression => ({ kind: "number", digits, ...NOWHERE });

export const logical = (value: boolean): Expression => ({ kind: "logical", value, ...NOWHERE });

export const minus = (operand: Expression): Expression => ({
  kind: "prefix",
  operator: "-",
  operand,
  ...NOWHERE,
});

export const negation = (operand: Expression): Expression => ({ kind: "not", operand, ...NOWHERE });

export const sumOf = (terms: ExpressionOf<"sum">["terms"]): Expression => ({
  kind: "sum",
  terms,
  ...NOWHERE,
});

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: "binary", operator, left, right, ...NOWHERE };
}

export function comparison(
  left: Expression,
  relation: Relation,
  right: Expression,
): ExpressionOf<"comparison"> {
  return { kind: "comparison", relation, left, right, ...NOWHERE };
}

export function call(name: string, values: Expression[], { start, end }: Span = NOWHERE): Expression {
  const list = values.map((value) => ({ value }));
  return { kind: "call", bracket: "(", callee: nameOf(name), arguments: list, start, end };
}

/** Of one operand it is that operand, and of none TRUE for an AND and FALSE for an OR. */
export function junction(operator: "and" | "or", operands: Expression[]): Expression {
  const [first] = operands;
  if (!first) return logical(operator === "and");
  return operands.length === 1 ? first : { kind: "junction", operator, operands, operators: [], ...NOWHERE };
}

export function ifThen(condition: Expression, consequence: Expression, alternative?: Expression): Expression {
  return { kind: "if", condition, consequence, alternative, ...NOWHERE };
}
