/** A function that a rule writes out, such as `function(x) max(x) - min(x)`. The parser carries it along as text. */
import { ensure } from "../common/collections";
import { parse } from "../language/parser";
import type { Expression } from "../language/tree";

export interface Lambda {
  parameter: string;
  /** What its block assigns before it gives the result. */
  locals: [name: string, value: Expression][];
  result: Expression;
}

const LITERAL = /^function\s*\(\s*([\p{L}.][\p{L}\d._]*)\s*\)\s*(?:\{(.*)\}|(.*))$/su;

const lambdas = new WeakMap<Expression, Lambda | null>();

/** Null for all but a function of one parameter, whose body is assignments and then one expression. */
export const lambdaOf = (node: Expression): Lambda | null =>
  node.kind === "verbatim" ? ensure(lambdas, node, () => lambdaIn(node.text)) : null;

function lambdaIn(text: string): Lambda | null {
  const [, parameter, block, expression] = LITERAL.exec(text) ?? [];
  const { statements } = parse(block ?? `(${expression})`);
  const last = statements.at(-1);
  const locals = statements.flatMap((each): Lambda["locals"] =>
    each.kind === "definition" ? [[each.name, each.expression]] : [],
  );
  const isWhole = parameter !== undefined && last?.kind === "rule" && locals.length === statements.length - 1;
  return isWhole ? { parameter, locals, result: last.expression } : null;
}
