/** From our text to the entries that a writer puts in its file. */
import { LINE_BREAK, LineIndex, type Span, startsLine } from "../../language/text";
import type { Comment, Document, Statement } from "../../language/tree";
import { CommentQueue } from "./comment-queue";
import { type Entry, type Field, NAME } from "./entry";

/** Its `source` has the comments within it, and `beside` has those and the one after it. */
export interface WrittenEntry extends Entry {
  statement: Statement;
  line: number;
  beside: string[];
}

/** `below` holds the lines after the last entry. */
export function entriesOf({ text, statements, comments }: Document): {
  entries: WrittenEntry[];
  below: string[];
} {
  const lines = new LineIndex(text);
  const queue = new CommentQueue(comments);
  let previousEnd = 0;
  const entries = statements.map((statement, index): WrittenEntry => {
    const between = { start: previousEnd, end: statement.start };
    const above = linesIn(text, between, queue.takeBefore(statement.start), statement.annotations);
    const nextStart = statements[index + 1]?.start ?? Infinity;
    const beside = queue.takeWhile(
      ({ start }) => start < statement.end || (start < nextStart && !startsLine(text, start)),
    );
    previousEnd = Math.max(statement.end, beside.at(-1)?.end ?? 0);
    return {
      source: statement.source,
      ...nameAndFieldsOf(statement),
      above,
      statement,
      line: lines.lineAt(statement.start),
      beside: beside.map((comment) => comment.text.trimEnd()),
    };
  });
  return { entries, below: linesIn(text, { start: previousEnd, end: text.length }, queue.takeRest(), []) };
}

function nameAndFieldsOf({ kind, name, annotations }: Statement): Pick<Entry, "name" | "fields"> {
  const ownName = kind === "definition" ? undefined : name;
  const naming = ownName === undefined ? annotations.find(({ key }) => key === NAME) : undefined;
  const fields = annotations.filter((each) => each !== naming).map(({ key, value }): Field => [key, value]);
  return { name: ownName ?? naming?.value, fields };
}

/** The comments in a stretch without rules, less the annotations. Each gap is one empty line, but for those at the ends of the text. */
function linesIn(text: string, stretch: Span, comments: Comment[], annotations: Span[]): string[] {
  const annotationStarts = new Set(annotations.map(({ start }) => start));
  const gapBetween = (start: number, end: number) =>
    start > 0 && end < text.length && text.slice(start, end).split(LINE_BREAK).length > 2 ? [""] : [];
  const lines = comments.flatMap((comment, index) => [
    ...gapBetween(comments[index - 1]?.end ?? stretch.start, comment.start),
    ...(annotationStarts.has(comment.start) ? [] : [comment.text.trimEnd()]),
  ]);
  return [...lines, ...gapBetween(comments.at(-1)?.end ?? stretch.start, stretch.end)];
}
