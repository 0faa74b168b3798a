/** Finding and renaming a variable or a definition. */
import { isGroup } from "./expansion/groups";
import { tokenize } from "./lexer";
import { isName } from "./names";
import { startsPhrase } from "./phrases";
import { printName } from "./printer";
import { namesIn, runBetween } from "./runs";
import { shift, slice, type Span, type TextEdit } from "./text";
import { type Document, type Expression, isWritten, nodesOf, type Statement } from "./tree";

export interface Use extends Span {
  statement: Statement;
  /** Where the use is a run such as `x1 TO x9`: its names, and whether they are arguments of a call. */
  names?: string[];
  isListed?: boolean;
}

/** Not the rules, functions, arguments, categories and comments that happen to have the same name. */
export function usesOf({ statements }: Document, name: string): Use[] {
  return statements.flatMap((statement) => {
    const spans = spansInSource(statement, name).map((span) => ({
      ...span,
      ...shift(span, statement.sourceStart),
    }));
    const defines = statement.kind === "definition" && statement.name === name;
    if (defines && statement.nameSpan) spans.push(statement.nameSpan);
    // The middle of `0 <= x <= 1` stands in the tree twice.
    const distinct = new Map(spans.map((span) => [span.start, { ...span, statement }]));
    return [...distinct.values()].sort((a, b) => a.start - b.start);
  });
}

function spansInSource(statement: Statement, name: string): Span[] {
  if (statement.kind === "broken") return spansByWords(statement.source, name);
  const spans = nodesOf(statement.expression).flatMap((node): Span[] => {
    if (node.kind === "name" && node.name === name)
      return isWritten(node) ? [{ start: node.start, end: node.end }] : [];
    if (node.kind !== "verbatim") return [];
    return spansByWords(slice(statement.source, node), name).map((span) => shift(span, node.start));
  });
  return [
    ...spans,
    ...runsIn(statement.source, statement.expression).filter(({ names }) => names.includes(name)),
  ];
}

function runsIn(source: string, root: Expression): (Span & Pick<Use, "isListed"> & { names: string[] })[] {
  if (!/\bto\b/i.test(source)) return [];
  const groups = new Set(nodesOf(root).flatMap((node) => (isGroup(node) ? node.start : [])));
  return tokenize(source).flatMap(({ start, value }, index, tokens) => {
    const last = tokens[index + 2];
    const run =
      last && startsPhrase("run", (steps) => tokens[index + steps]) && runBetween(value, last.value);
    return run ? { start, end: last.end, names: namesIn(run), isListed: !groups.has(start) } : [];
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
  return { edits: renamesIn(document, name, newName) };
}

/** Whether or not the new name is in use. */
export const renamesIn = (document: Document, name: string, newName: string): TextEdit[] =>
  usesOf(document, name).map((use) => renamed(use, name, newName));

/** A run that loses one of its names is no run any more, so it is written out. */
function renamed({ start, end, names, isListed }: Use, name: string, newName: string): TextEdit {
  if (!names) return { start, end, text: printName(newName) };
  const list = names.map((each) => printName(each === name ? newName : each)).join(", ");
  return { start, end, text: isListed ? list : `var_group(${list})` };
}
