/** What the checks for slips share. */
import { ensure } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { nameOf, numeral } from "../../../language/build";
import { print, printName } from "../../../language/printer";
import { shift } from "../../../language/text";
import { type Expression, isWritten, mapChildren, nodesOf } from "../../../language/tree";
import type { Meaning, ReadRule } from "../../../logic/rule-set";
import { rewriteRule } from "../../fixes";
import type { Fix } from "../../results";
import { type ParsedRule, withNode } from "../../rewriting";
import type { Study } from "../../study";

/** A rule that did not change keeps its tree, so what is read off a tree is worked out once. */
export function oncePerRule<Result>(read: (expression: Expression) => Result): (meaning: Meaning) => Result {
  const known = new WeakMap<Expression, { result: Result }>();
  return ({ expression }) => ensure(known, expression, () => ({ result: read(expression) })).result;
}

/** The words and numbers of a name at the odd indexes, and what parts them at the even ones. */
export const splitName = (name: string): string[] =>
  name.split(/(\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll})|\d+)/u);

export const piecesOf = (name: string): string[] => splitName(name).filter((_, index) => index % 2 === 1);

/** Whether two names have a word in common, as `form` and `last_form` do, or `x1` and `x2`. */
export function areOfOneFamily(first: string, second: string): boolean {
  const [a = [], b = []] = [first, second].map((name) => piecesOf(name).map((piece) => piece.toLowerCase()));
  return a.some((piece) => !/\d/.test(piece) && b.includes(piece));
}

/** Empty where the rule has the name only through a definition or a run. */
export function renaming({ meaning, statement }: ReadRule, name: string, meant: string): Fix[] {
  const uses = (meaning ? nodesOf(meaning.expression) : []).filter(
    (node) => node.kind === "name" && node.name === name && isWritten(node),
  );
  // The links of a chain share their middle, so one use can come up twice.
  const distinct = new Map(uses.map((use) => [use.start, shift(use, statement.sourceStart)]));
  const edits = [...distinct.values()].map((span) => ({ ...span, text: printName(meant) }));
  return edits.length > 0
    ? [{ title: `Change ${shorten(name)} to ${shorten(meant)}`, safe: false, edits }]
    : [];
}

export const rewriting = (study: Study, rule: ParsedRule, node: Expression, meant: Expression): Fix =>
  rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false);

/** A rule without its names and numbers, which differ between pasted rules. */
export const outlineOf = (expression: Expression): string => print(blanked(expression), { tidy: true });

function blanked(node: Expression): Expression {
  if (node.kind === "number") return numeral("0");
  return node.kind === "name" ? nameOf("x") : mapChildren(node, blanked);
}
