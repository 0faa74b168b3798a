/** Edits to the cells and rows of a CSV file. Each cell keeps the quotes and spaces that it has. */
import { groupBy } from "../../common/collections";
import { unicodeEscapeOf } from "../../common/words";
import { slice, type Span, type TextEdit } from "../../language/text";
import type { PatchedFile } from "../formats";
import { patchText } from "../patching/patch-text";
import { insertion, replacement } from "../patching/text-edits";
import type { TextFile } from "../text-file";
import { SEPARATORS } from "./delimited";
import { cellsOf, type SheetEdits } from "./sheet-edits";

/** Its span takes in the line end. */
interface WrittenRow extends Span {
  cells: Span[];
}

export function patchDelimited(file: TextFile, separator: string, edits: SheetEdits): PatchedFile {
  const { text } = file;
  const { removed = [], added = [] } = edits;
  const rows = rowsIn(text, separator);
  const modelsIn = (row: WrittenRow) => row.cells.map((cell) => slice(text, cell));
  const at = (row: number, editsOf: (written: WrittenRow) => TextEdit[]) => {
    const written = rows[row - 1];
    return written ? editsOf(written) : [];
  };
  const changes = [...groupBy(edits.cells, ({ row }) => row)].flatMap(([row, own]) =>
    at(row, (written) => {
      const [models, wanted] = [modelsIn(written), cellsOf(own)];
      const more = Array.from(
        wanted.slice(models.length),
        (cell = "") => separator + cellLike(lastOf(models), cell, separator),
      );
      return [
        ...written.cells.flatMap((span, column) => {
          const cell = wanted[column];
          return cell === undefined
            ? []
            : [replacement(span, cellLike(modelAt(models, column), cell, separator))];
        }),
        insertion(written.end - 1, more.join("")),
      ];
    }),
  );
  const additions = added.flatMap(({ side, row, cells }) =>
    at(row, (written) => {
      const models = modelsIn(written);
      const length = Math.max(models.length, cells.length);
      const line = Array.from({ length }, (_, column) =>
        cellLike(models[column] ?? lastOf(models), cells[column] ?? "", separator),
      );
      return [insertion(side === "above" ? written.start : written.end, `${line.join(separator)}\n`)];
    }),
  );
  return patchText(file, [
    // A new row comes before the text for an empty first cell of the next.
    ...additions,
    ...changes,
    ...removed.flatMap((row) => at(row, (written) => [replacement(written)])),
  ]);
}

/** The same rows as `readDelimited` finds. */
function rowsIn(text: string, separator: string): WrittenRow[] {
  const edge = String.raw`\n${unicodeEscapeOf(separator)}`;
  const cell = new RegExp(
    `${separator === " " ? "" : " *"}"[^"]*(?:""[^"]*)*" *?(?=[${edge}])|[^${edge}]*`,
    "y",
  );
  const rows: WrittenRow[] = [];
  let cells: Span[] = [];
  for (let start = 0; start < text.length; start = cell.lastIndex + 1) {
    cell.lastIndex = start;
    cell.test(text);
    cells.push({ start, end: cell.lastIndex });
    if (text[cell.lastIndex] !== "\n") continue;
    rows.push({ start: cells[0]?.start ?? start, end: cell.lastIndex + 1, cells });
    cells = [];
  }
  return rows;
}

const isQuoted = (written: string) => written.trim().startsWith('"');

/** For a cell that the row does not have yet: quoted if all the others are. */
const lastOf = (models: string[]) => (models.every(isQuoted) ? '""' : "");

/** An empty cell shows no style of its own. */
const modelAt = (models: string[], column: number) => models[column] || lastOf(models.filter(Boolean));

/** A sign that would usually need quotes goes without them only where it did so already. */
function cellLike(model: string, text: string, separator: string): string {
  const written = model.trim();
  const [before = "", after = ""] = written ? model.split(written) : [model];
  const signs = ['"', ...(SEPARATORS.includes(separator) ? [] : [","])];
  const needsQuotes =
    [separator, "\n"].some((sign) => text.includes(sign)) ||
    text.startsWith('"') ||
    signs.some((sign) => text.includes(sign) && !written.includes(sign));
  return before + (needsQuotes || isQuoted(written) ? `"${text.replaceAll('"', '""')}"` : text) + after;
}
