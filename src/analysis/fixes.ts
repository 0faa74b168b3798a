/** Quick fixes that several checks offer. */
import { quote, shorten } from "../common/words";
import { keepStatement, replaceStatement } from "../language/edits";
import { printName } from "../language/printer";
import { type Style, styleOf } from "../language/style";
import { shift, type Span } from "../language/text";
import { type Expression, isWritten, nodesOf, type SyntaxProblem, withoutBrackets } from "../language/tree";
import type { ReadRule } from "../logic/rule-set";
import type { Fix } from "./results";
import { type ParsedRule, printFor, withNode } from "./rewriting";
import type { Study } from "./study";

/** A statement on a `var_group` is written out for its other members. */
function replacing({ set, text }: Study, rule: ReadRule, sources: string[]): Fix["edits"] {
  const members = rule.isMember ? set.rules.filter(({ statement }) => statement === rule.statement) : [rule];
  return replaceStatement(
    text,
    rule.statement,
    members.flatMap((each) => (each === rule ? sources : [each.text])),
  );
}

export const removeRule = (study: Study, rule: ReadRule, safe: boolean): Fix => ({
  title: rule.isMember ? `Remove the rule ${quote(rule.text)}` : "Remove this rule",
  safe,
  edits: replacing(study, rule, []),
});

export const keepRule = ({ text }: Study, { statement }: ReadRule): Fix => ({
  title: "Keep this rule on purpose",
  safe: true,
  edits: keepStatement(text, statement),
});

/** The parser's and the habits' corrections rest on a guess, so none is safe. */
export const fixesFor = ({ fixes = [] }: SyntaxProblem): Fix[] =>
  fixes.map(({ title, edit }) => ({ title, safe: false, edits: [edit] }));

export const bracket = ({ start, end }: Span, title: string): Fix => ({
  title,
  safe: true,
  edits: [
    { start, end: start, text: "(" },
    { start: end, end, text: ")" },
  ],
});

export function rewriteRule(
  study: Study,
  rule: ParsedRule,
  expression: Expression,
  safe: boolean,
  title?: string,
): Fix {
  const text = printFor(rule, withoutBrackets(expression), styleFor(study, rule));
  return { title: title ?? `Rewrite as ${quote(text)}`, safe, edits: replacing(study, rule, [text]) };
}

/** A lone `x <= y` is the same in both spellings, so it takes that of the set. */
export function styleFor(study: Study, { meaning: { root }, statement }: ParsedRule): Style {
  const isPlain = root.written.kind === "comparison" && /^[<>]/.test(root.written.relation);
  return isPlain ? study.style : styleOf(statement.source);
}

/** Empty where the rule has the name only through a definition or a run. */
export function renameVariable({ meaning, statement }: ReadRule, name: string, meant: string): Fix[] {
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

export const rewritePart = (study: Study, rule: ParsedRule, node: Expression, meant: Expression): Fix =>
  rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false);

export const writeAt = (span: Span, text: string, safe = false): Fix => ({
  title: `Write ${shorten(text)}`,
  safe,
  edits: [{ start: span.start, end: span.end, text }],
});
