/** Rules as a table that validate loads, with the columns in the order they came in. */
import { present } from "../../common/collections";
import { BYTE_ORDER_MARK } from "../decoding";
import { mergedFields, metaKey } from "../entries/entry";
import type { Writing } from "../formats";
import type { TableLayout } from "../layout";
import { checkCells, RULE_FILE_LIMITS } from "../limits";
import { looksLikeFormula, writeDelimited } from "../tables/delimited";
import type { Rows } from "../tables/table";
import { optionIn } from "../../language/options";
import { type REntries, rEntriesOf, type REntry } from "../validate/r-entries";
import { COMMENT_COLUMN, hasOwnPlace, STANDARD_COLUMNS } from "./keys";

/** The cells of one row, by the key of their column. */
type Cells = Map<string, string>;

export function writeDelimitedRules(text: string, separator: string, layout?: TableLayout): Writing<string> {
  // An apostrophe before a rule would make it unreadable to R, and brackets change nothing.
  const table = tableOf(text, layout, (rule) => (looksLikeFormula(rule) ? `(${rule})` : rule));
  const notes = present([
    ...table.notes,
    table.content.some((row) => row.some(looksLikeFormula)) &&
      "Text that starts with =, +, - or @ gets an apostrophe before it, so that no spreadsheet takes it for a formula.",
    separator === ";" && "The cells are separated by semicolons, as they came in. In R, use read.csv2.",
  ]);
  const content = writeDelimited(table.content, separator);
  // Without the mark, Excel reads accents wrongly. With it, older versions of R misread the first header.
  const mark = /[^\0-\x7f]/.test(content) ? BYTE_ORDER_MARK : "";
  return { ...table, content: mark + content, notes };
}

export async function writeWorkbookRules(text: string, layout?: TableLayout): Promise<Writing<Uint8Array>> {
  const { writeWorkbook } = await import("../tables/xlsx/writer");
  const table = tableOf(text, layout, (rule) => rule);
  const notes = present([
    ...table.notes,
    layout?.sheet && "The workbook gets one sheet, without the colours and formatting of the original.",
  ]);
  return { ...table, content: writeWorkbook({ [layout?.sheet ?? "Rules"]: table.content }), notes };
}

function tableOf(
  text: string,
  layout: TableLayout | undefined,
  guard: (rule: string) => string,
): Writing<Rows> {
  const written = rEntriesOf(text, { expand: false });
  const { entries, below } = written;
  const rows = entries.map((entry) =>
    cellsOf({ ...entry, source: guard(entry.source) }, entry === entries.at(-1) ? below : []),
  );
  const keys = keysInOrder(rows, layout);
  checkCells(keys.length * rows.length, RULE_FILE_LIMITS);
  return {
    content: [headerOf(keys, layout), ...rows.map((cells) => keys.map((key) => cells.get(key) ?? ""))],
    losses: written.losses,
    warnings: written.warnings,
    notes: notesOn(written, rows),
  };
}

function cellsOf({ source, name, fields, above, beside }: REntry, below: string[]): Cells {
  const cells = mergedFields(fields.map(([key, value]) => [hasOwnPlace(key) ? metaKey(key) : key, value]));
  const comments = [...above, ...below].join("\n").trim();
  cells.set("rule", beside ? `${source}  ${beside}` : source);
  if (name) cells.set("name", name);
  if (comments) cells.set(COMMENT_COLUMN, comments);
  return cells;
}

/** The columns that the table came with, then validate's own, then other fields, and comments last. */
function keysInOrder(rows: Cells[], layout: TableLayout | undefined): string[] {
  const used = new Set(rows.flatMap((cells) => [...cells.keys()]));
  const standard = ["name", ...STANDARD_COLUMNS].filter((key) => key === "rule" || used.has(key));
  const comments = used.delete(COMMENT_COLUMN) ? [COMMENT_COLUMN] : [];
  return [...new Set([...(layout?.columns ?? []), ...standard, ...used, ...comments])];
}

/** A renamed column gets its header back, unless a field that was added since has taken it. */
function headerOf(keys: string[], layout: TableLayout | undefined): string[] {
  const header = keys.map((key) => layout?.renamed?.find((each) => each.key === key)?.header ?? key);
  return new Set(header).size === header.length ? header : keys;
}

const notesOn = ({ entries, below, notes }: REntries, rows: Cells[]) =>
  present([
    ...notes,
    rows.some((cells) => cells.has(COMMENT_COLUMN)) &&
      `Comment lines go in the column ${COMMENT_COLUMN}, in the row of the rule that they stand above.`,
    entries.length > 0 &&
      below.length > 0 &&
      "The comments after the last rule go in its row too, and will stand above it when the table is read back.",
    entries.some(({ above }) => above.some(optionIn)) &&
      "A table has no place for validate's options. They are kept among the comments, and R will not apply them.",
    entries.length === 0 &&
      below.length > 0 &&
      "There is no rule to put the comments with, so they are left out.",
  ]);
