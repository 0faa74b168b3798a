import { tokenize } from "../lexer";
import { LIMITS } from "../limits";
import { print } from "../printer";
import { applyEdits } from "../text";
import { type Expression, mapChildren } from "../tree";

/** The expression with a `shorthand` in the place of each defined name. */
export function resolve(node: Expression, definitions: Map<string, Expression>): Expression {
  if (node.kind === "verbatim") return { ...node, text: resolveInText(node.text, definitions) };
  const value = node.kind === "name" ? definitions.get(node.name) : undefined;
  if (node.kind === "name" && value) return { ...node, kind: "shorthand", value, isMember: false };
  return mapChildren(node, (child) => resolve(child, definitions));
}

/** Stops once the text is too large to be a rule, which `measure` then finds. */
function resolveInText(text: string, definitions: Map<string, Expression>): string {
  let room: number = LIMITS.ruleSize;
  const edits = tokenize(text).flatMap((token) => {
    const value = token.kind === "word" || token.kind === "name" ? definitions.get(token.value) : undefined;
    if (!value || room < 0) return [];
    const written = `(${print(value, { expand: true })})`;
    room -= written.length;
    return [{ ...token, text: written }];
  });
  return applyEdits(text, edits);
}
