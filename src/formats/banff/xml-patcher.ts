/** Edits to the rows of the processor's XML files. */
import { groupBy } from "../../common/collections";
import {
  applyEdits,
  beforeSpaces,
  shift,
  slice,
  type Span,
  startsLine,
  type TextEdit,
} from "../../language/text";
import type { PatchedFile } from "../formats";
import { patchText } from "../patching/patch-text";
import { insertion, ownLinesOf, replacement } from "../patching/text-edits";
import { escapeXml } from "../xml";
import type { RowEdits } from "./processor";
import type { XmlRow } from "./xml-reader";

export function patchXml(tables: RowEdits<XmlRow>[]): PatchedFile[] {
  const edits = tables.flatMap(({ changed, removed, added }) => [
    ...[...changed].map(([row, values]) => ({ row, edits: valueEdits(row, values) })),
    ...added.map(({ side, beside: row, values }) => {
      const whole = wholeOf(row.file.text, row);
      return { row, edits: [insertion(side === "above" ? whole.start : whole.end, copyOf(row, values))] };
    }),
    ...removed.map((row) => ({ row, edits: [replacement(wholeOf(row.file.text, row))] })),
  ]);
  return [...groupBy(edits, ({ row }) => row.file)].map(([file, own]) =>
    patchText(
      file,
      own.flatMap((each) => each.edits),
    ),
  );
}

const wholeOf = (text: string, span: Span): Span => ownLinesOf(text, span) ?? span;

/** A new row is its neighbour with other values, less the comments in it. */
function copyOf(row: XmlRow, values: Map<string, string>): string {
  const whole = wholeOf(row.file.text, row);
  const cleared = [...row.children.keys()].map((column) => [column, ""] as const);
  const edits = valueEdits(row, new Map([...cleared, ...values]));
  const copy = applyEdits(
    slice(row.file.text, whole),
    edits.map((edit) => ({ ...edit, ...shift(edit, -whole.start) })),
  );
  return copy.replace(/\s*<!--[^]*?-->/g, "");
}

function valueEdits({ file: { text }, children }: XmlRow, values: Map<string, string>): TextEdit[] {
  const last = [...children.values()].at(-1);
  return [...values].flatMap(([column, value]) => {
    const child = children.get(column);
    const element = (tag: string) => `<${tag}>${escapeXml(value)}</${tag}>`;
    if (!child) {
      if (!value || !last) return [];
      const lines = ownLinesOf(text, last);
      const margin = startsLine(text, last.start)
        ? text.slice(beforeSpaces(text, last.start), last.start)
        : "";
      return [
        lines ? insertion(lines.end, `${margin}${element(column)}\n`) : insertion(last.end, element(column)),
      ];
    }
    if (!child.content) return value ? [replacement(child, element(child.tag))] : [];
    const written = slice(text, child.content);
    if (!value) return written.trim() ? [replacement(wholeOf(text, child))] : [];
    const isData = written.trim().startsWith("<![CDATA[") && !value.includes("]]>");
    return [
      replacement(
        child.content,
        written.replace(written.trim(), () => (isData ? `<![CDATA[${value}]]>` : escapeXml(value))),
      ),
    ];
  });
}
