import { parse } from "../language/parser";
import { childrenOf, type Expression } from "../language/tree";

/** Any one expression. A calculation is no rule by itself, so it is read as an argument. */
export function expressionIn(text: string): Expression | undefined {
  const [statement] = parse(`is.na((${text}))`).statements;
  const [brackets] = statement?.kind === "rule" ? childrenOf(statement.expression) : [];
  return brackets?.kind === "brackets" ? brackets.inner : undefined;
}
