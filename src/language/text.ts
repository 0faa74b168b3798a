/** A stretch of text, in UTF-16 offsets. The end is not part of it. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit extends Span {
  text: string;
}

/** Lines and columns count from 1, as in editors. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export const LINE_BREAK = /\r\n|\r|\n/;

export const shift = (span: Span, by: number): Span => ({ start: span.start + by, end: span.end + by });

export const slice = (text: string, span: Span): string => text.slice(span.start, span.end);

export const lineBreakOf = (text: string): string => LINE_BREAK.exec(text)?.[0] ?? "\n";

/** What a sticky pattern matches at this offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : undefined;
}

/** Where the run of spaces and tabs before this offset starts. */
export function beforeSpaces(text: string, offset: number): number {
  while (/[^\S\r\n]/.test(text.charAt(offset - 1))) offset--;
  return offset;
}

/** Whether only spaces and tabs stand before this offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  const start = beforeSpaces(text, offset);
  return start === 0 || "\r\n".includes(text.charAt(start - 1));
}

/** The edits may come in any order, and must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new Error("Two edits overlap.");
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** Turns offsets into lines and columns. */
export class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(new RegExp(LINE_BREAK, "g"))) {
      this.starts.push(match.index + match[0].length);
    }
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** Infinity past the last line. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? Infinity;
  }

  placeOf({ start, end }: Span): Place {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    return {
      line,
      column: start - this.startOf(line) + 1,
      endLine,
      endColumn: end - this.startOf(endLine) + 1,
    };
  }
}
