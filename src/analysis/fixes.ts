/** Quick fixes that several checks offer. */
import { quote } from "../common/words";
import { keepStatement, replaceStatement } from "../language/edits";
import { type Style, styleOf } from "../language/style";
import type { Span } from "../language/text";
import { type Expression, type SyntaxProblem, withoutBrackets } from "../language/tree";
import type { ReadRule } from "../logic/rule-set";
import type { Fix } from "./results";
import { type ParsedRule, printFor } from "./rewriting";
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
