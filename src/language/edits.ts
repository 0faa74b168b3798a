/** Changes to a document that leave everything else, comments included, as it is. */
import { KEEP, writeAnnotation } from "./annotations";
import { tokenize } from "./lexer";
import { printName } from "./printer";
import { beforeSpaces, lineBreakOf, matchAt, slice, startsLine, type TextEdit } from "./text";
import type { Statement } from "./tree";

/** What may follow a statement on its line when no other does: a semicolon, a comment and the line break. */
const REST_OF_LINE = /[^\S\r\n]*(?:;[^\S\r\n]*)?(?:#[^\r\n]*)?(?:\r\n|\r|\n|$)/y;
const SEMICOLON = /[^\S\r\n]*;[^\S\r\n]*/y;

const indentOf = (text: string, offset: number) =>
  startsLine(text, offset) ? text.slice(beforeSpaces(text, offset), offset) : "";

/** Takes the statement's annotations and the comment beside it along. Comment lines above may head a section, and stay. */
export function removeStatement(text: string, statement: Statement): TextEdit[] {
  const removals = [...statement.annotations, statement].map(({ start, end }) => {
    const rest = startsLine(text, start) ? matchAt(REST_OF_LINE, text, end) : undefined;
    if (rest !== undefined) return { start: beforeSpaces(text, start), end: end + rest.length };
    return { start, end: end + (matchAt(SEMICOLON, text, end)?.length ?? 0) };
  });
  return removals.map((span) => ({ ...span, text: "" }));
}

/**
 * As `removeStatement`, but no comment is lost or comes to stand above another rule: a statement that has
 * comments of its own becomes a comment itself, after `remark`.
 */
export function retireStatement(text: string, statement: Statement, remark: string): TextEdit[] {
  const { start, end, annotations, commentBeside } = statement;
  const removals = removeStatement(text, statement);
  const hasComments =
    commentBeside !== undefined ||
    tokenize(statement.source).some(({ kind }) => kind === "comment") ||
    [...annotations, statement].some((each) => isBelowRemark(text, each.start));
  const isAlone = startsLine(text, start) && matchAt(REST_OF_LINE, text, end) !== undefined;
  if (!hasComments || !isAlone) return removals;
  const comment = `# ${remark} ${slice(text, statement).replace(/\s*[\r\n]\s*/g, " ")}`;
  return [...removals.slice(0, annotations.length), { start, end, text: comment }];
}

/** Whether the line above holds just a comment, and one that is no annotation. */
function isBelowRemark(text: string, offset: number): boolean {
  const lineStart = beforeSpaces(text, offset);
  const end = lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
  let start = end;
  while (start > 0 && !"\r\n".includes(text.charAt(start - 1))) start--;
  return end > 0 && /^\s*#(?!@)/.test(text.slice(start, end));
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
  const hasRestOfLine = matchAt(SEMICOLON, text, statement.end) !== undefined;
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
