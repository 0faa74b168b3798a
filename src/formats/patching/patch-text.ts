/** Edits to a text file that leave every other byte as it is: its encoding, its marks and each line's own end. */
import { applyEdits, lineBreakOf, type TextEdit } from "../../language/text";
import type { PatchedFile } from "../formats";
import type { TextFile } from "../text-file";
import { encodeLike } from "./encoding";

const LINE_END = /\r\r\n|\r\n?|\n/g;

/** The edits count in `file.text`, and have Unix line ends. Those at one offset are applied in the order given. */
export function patchText(file: TextFile, edits: readonly TextEdit[]): PatchedFile {
  const { name, bytes, decoded } = file;
  const before = decoded.text;
  const after = withOwnLineEnds(before, edits);
  const isChanged = after !== before;
  return { name, bytes: isChanged ? encodeLike(file, after) : bytes, isChanged, before, after };
}

function withOwnLineEnds(written: string, edits: readonly TextEdit[]): string {
  const lastEnd = /(^|[\r\n])$/.test(written.slice(-1)) ? "" : lineBreakOf(written);
  const whole = written + lastEnd;
  const offsetOf = offsetsIn(whole);
  const own = edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text }) => {
      const span = { start: offsetOf(start), end: offsetOf(end) };
      return { ...span, text: text.includes("\n") ? text.replaceAll("\n", lineEndNear(whole, span)) : text };
    });
  const patched = applyEdits(whole, own);
  // A last line without an end stays so. If it is removed, the line before it keeps its own.
  const atEnd = own.filter(({ end }) => end === whole.length);
  const isLastRemoved = atEnd.length > 0 && atEnd.every(({ text }) => text === "");
  return lastEnd && !isLastRemoved ? patched.replace(/(?:\r\n?|\n)$/, "") : patched;
}

/** From offsets that count each line end as one character. It must be asked in rising order. */
function offsetsIn(written: string): (offset: number) => number {
  const longEnds = [...written.matchAll(/\r\r?\n/g)];
  let [next, extra] = [0, 0];
  return (offset) => {
    for (let end; (end = longEnds[next]) && end.index < offset + extra; next++) extra += end[0].length - 1;
    return offset + extra;
  };
}

/** For new lines, the end of the line above. For a change, that of its own line. */
function lineEndNear(written: string, { start, end }: Pick<TextEdit, "start" | "end">): string {
  const above = start === end && /\r*\n$|\r$/.exec(written.slice(Math.max(0, start - 3), start))?.[0];
  if (above) return above;
  LINE_END.lastIndex = start;
  return LINE_END.exec(written)?.[0] ?? "\n";
}
