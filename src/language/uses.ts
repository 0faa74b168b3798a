/** Finding and renaming a variable or a definition. */
import { tokenize } from "./lexer";
import { isName } from "./names";
import { printName } from "./printer";
import { shift, slice, type Span, type TextEdit } from "./text";
import { type Document, nodesOf, type Statement } from "./tree";

export interface Use extends Span {
  statement: Statement;
}

/** Not the rules, functions, arguments, categories and comments that happen to have the same name. */
export function usesOf({ statements }: Document, name: string): Use[] {
  return statements.flatMap((statement) => {
    const spans = spansInSource(statement, name).map((span) => shift(span, statement.sourceStart));
    const defines = statement.kind === "definition" && statement.name === name;
    if (defines && statement.nameSpan) spans.push(statement.nameSpan);
    // The middle of `0 <= x <= 1` stands in the tree twice.
    const distinct = new Map(spans.map((span) => [span.start, { ...span, statement }]));
    return [...distinct.values()].sort((a, b) => a.start - b.start);
  });
}

function spansInSource(statement: Statement, name: string): Span[] {
  if (statement.kind === "broken") return spansByWords(statement.source, name);
  return nodesOf(statement.expression).flatMap((node): Span[] => {
    if (node.kind === "name" && node.name === name) return [node];
    if (node.kind !== "verbatim") return [];
    return spansByWords(slice(statement.source, node), name).map((span) => shift(span, node.start));
  });
}

/** For text without a tree. */
function spansByWords(text: string, name: string): Span[] {
  return tokenize(text).filter(
    (token, index, tokens) =>
      isName(token) &&
      token.value === name &&
      tokens[index + 1]?.value !== "(" &&
      tokens[index - 1]?.value !== "$",
  );
}

/** `typed` is the new name, with or without backticks. */
export function rename(
  document: Document,
  name: string,
  typed: string,
): { edits: TextEdit[] } | { problem: string } {
  const newName = typed.replace(/^`(.+)`$/, "$1");
  if (newName !== name && usesOf(document, newName).length > 0)
    return {
      problem: `The rules use ${newName} already. Giving two variables one name would change which records pass.`,
    };
  return {
    edits: usesOf(document, name).map(({ start, end }) => ({ start, end, text: printName(newName) })),
  };
}
