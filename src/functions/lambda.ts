/** A function that a rule writes out, such as `function(x) max(x) - min(x)`. The parser carries it along as text. */
import { allOf, ensure } from "../common/collections";
import { parse } from "../language/parser";
import type { Expression } from "../language/tree";
import { expressionIn } from "./snippet";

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
  const statements = block === undefined ? [] : parse(block).statements;
  const result = expressionIn(statements.at(-1)?.source ?? expression ?? "");
  const locals = allOf(
    statements
      .slice(0, -1)
      .map((each): Lambda["locals"][number] | undefined =>
        each.kind === "definition" ? [each.name, each.expression] : undefined,
      ),
  );
  return parameter !== undefined && locals && result ? { parameter, locals, result } : null;
}
