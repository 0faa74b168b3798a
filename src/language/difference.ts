import type { Span, TextEdit } from "./text";

/** One edit that turns `before` into `after`: all that lies between their common start and their common end. */
export function differenceOf(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  if (isInsideCharacter(before, head) || isInsideCharacter(after, head)) head--;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if ([before, after].some((text) => isInsideCharacter(text, text.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** The editor can't cut a CRLF or a surrogate pair in two. */
const isInsideCharacter = (text: string, offset: number) =>
  offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(offset - 1, offset + 1));

/** Where a span of an earlier text lies now. One inside the changed stretch stays where it was, if it can. */
export function carryOver(span: Span, before: string, after: string): Span {
  const { start, end, text } = differenceOf(before, after);
  const move = (offset: number) =>
    offset >= end ? offset + after.length - before.length : Math.min(offset, start + text.length);
  return { start: move(span.start), end: move(span.end) };
}
