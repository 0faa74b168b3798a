/** Changes to a document that leave everything else, comments included, as it is. */
import { KEEP, startsLine, writeAnnotation } from "./annotations";
import { tokenize } from "./lexer";
import { printName } from "./printer";
import { lineBreakOf, type TextEdit } from "./text";
import type { Statement } from "./tree";

const SPACE = /[^\S\r\n]/;

function lineStart(text: string, offset: number): number {
  while (SPACE.test(text.charAt(offset - 1))) offset--;
  return offset;
}

function pastMatch(text: string, offset: number, pattern: RegExp): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

const indentOf = (text: string, offset: number) =>
  startsLine(text, offset) ? text.slice(lineStart(text, offset), offset) : "";

/** Takes the statement's annotations and the comment beside it along. Comment lines above may head a section, and stay. */
export function removeStatement(text: string, statement: Statement): TextEdit[] {
  const removals = [...statement.annotations, statement].map(({ start, end }) => {
    const endOfLine = pastMatch(text, end, /[^\S\r\n]*(?:;[^\S\r\n]*)?(?:#[^\r\n]*)?(?:\r\n|\r|\n|$)/y);
    if (endOfLine !== undefined && startsLine(text, start))
      return { start: lineStart(text, start), end: endOfLine };
    return { start, end: pastMatch(text, end, /[^\S\r\n]*;[^\S\r\n]*/y) ?? end };
  });
  return removals.map((span) => ({ ...span, text: "" }));
}

/**
 * Puts other rules in a statement's place. Each gets its name and annotations, and comments
 * from inside it move to the line's end.
 */
export function replaceStatement(text: string, statement: Statement, sources: readonly string[]): TextEdit[] {
  if (sources.length === 0) return removeStatement(text, statement);
  const newLine = lineBreakOf(text) + indentOf(text, statement.start);
  const annotations = statement.annotations.map(({ key, value }) => writeAnnotation(key, value) + newLine);
  const head = annotations.join("") + (statement.name === undefined ? "" : `${printName(statement.name)}: `);
  const rules = sources.join(newLine + head);
  const comments = tokenize(statement.source).filter(
    ({ kind, value }) => kind === "comment" && !rules.includes(value),
  );
  const hasRestOfLine = pastMatch(text, statement.end, /[^\S\r\n]*;/y) !== undefined;
  const moved =
    comments.map(({ value }) => `  ${value}`).join("") +
    (comments.length > 0 && hasRestOfLine ? newLine : "");
  return [{ start: statement.sourceStart, end: statement.end, text: rules + moved }];
}

export function keepStatement(text: string, { start }: Statement): TextEdit[] {
  const newLine = lineBreakOf(text) + indentOf(text, start);
  return [
    { start, end: start, text: (startsLine(text, start) ? "" : newLine) + writeAnnotation(KEEP) + newLine },
  ];
}
