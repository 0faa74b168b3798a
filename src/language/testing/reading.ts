import { parse } from "../parser";
import { print } from "../printer";
import { childrenOf, type Expression, mapChildren, withoutBrackets } from "../tree";

/** The expression of a text's only statement. */
export function expressionOf(text: string): Expression {
  const [statement, ...others] = parse(text).statements;
  if (statement.kind === "broken") throw new Error(`${text}: ${statement.problem.message}`);
  if (others.length > 0) throw new Error(`${text} is more than one statement.`);
  return statement.expression;
}

/** In R's spelling, with brackets around every operand that has operands of its own. */
export function shapeOf(text: string): string {
  const bracketed = (written: Expression): Expression => {
    const node = withoutBrackets(written);
    const isBare = node.kind === "call" || childrenOf(node).length === 0;
    return isBare ? shaped(node) : { ...node, kind: "brackets", inner: shaped(node) };
  };
  const shaped = (node: Expression) => mapChildren(withoutBrackets(node), bracketed);
  return print(shaped(expressionOf(text)));
}

/** Each statement's source, with a ✗ before the broken ones. */
export const sourcesIn = (text: string): string[] =>
  parse(text).statements.map(({ kind, source }) => (kind === "broken" ? `✗ ${source}` : source));
