/** Rules as a table that validate loads, with the columns in the order they came in. */
import { BYTE_ORDER_MARK } from "../decoding";
import { mergedFields } from "../entries";
import type { Writing } from "../formats";
import type { TableLayout } from "../layout";
import { checkCells, RULE_FILE_LIMITS } from "../limits";
import { optionIn } from "../validate/options";
import { rEntriesOf } from "../validate/r-entries";
import { looksLikeFormula, writeDelimited } from "./delimited";
import { COMMENT_COLUMN, STANDARD_COLUMNS } from "./rule-rows";
import type { Rows } from "./table";

export function writeDelimitedRules(text: string, separator: string, layout?: TableLayout): Writing<string> {
  // An apostrophe before a rule would make it unreadable to R, and brackets change nothing.
  const {
    content: rows,
    losses,
    notes,
  } = rowsOf(text, layout, (rule) => (looksLikeFormula(rule) ? `(${rule})` : rule));
  if (rows.some((row) => row.some(looksLikeFormula))) {
    notes.push(
      "Text that starts with =, +, - or @ gets an apostrophe before it, so that no spreadsheet takes it for a formula.",
    );
  }
  if (separator === ";")
    notes.push("The cells are separated by semicolons, as they came in. In R, use read.csv2.");
  const content = writeDelimited(rows, separator);
  // Without the mark, Excel reads accents wrongly. With it, older versions of R misread the first header.
  return { content: /[^\0-\x7f]/.test(content) ? BYTE_ORDER_MARK + content : content, losses, notes };
}

export async function writeWorkbookRules(text: string, layout?: TableLayout): Promise<Writing<Uint8Array>> {
  const { writeWorkbook } = await import("./xlsx-writer");
  const table = rowsOf(text, layout, (rule) => rule);
  if (layout?.sheet)
    table.notes.push("The workbook gets one sheet, without the colours and formatting of the original.");
  return { ...table, content: writeWorkbook(table.content, layout?.sheet ?? "Rules") };
}

function rowsOf(
  text: string,
  layout: TableLayout | undefined,
  guard: (rule: string) => string,
): Writing<Rows> {
  const { entries, below, losses, notes } = rEntriesOf(text, { expand: false });
  const records = entries.map(({ source, name, fields, above, beside }, index) => {
    const isOwn = (key: string) => ["rule", "name", COMMENT_COLUMN].includes(key);
    const record = mergedFields(fields.map(([key, value]) => [isOwn(key) ? `meta.${key}` : key, value]));
    const comments = [...above, ...(index === entries.length - 1 ? below : [])].join("\n").trim();
    record.set("rule", beside ? `${guard(source)}  ${beside}` : guard(source));
    if (name) record.set("name", name);
    if (comments) record.set(COMMENT_COLUMN, comments);
    return record;
  });
  const used = new Set(records.flatMap((record) => [...record.keys()]));
  const standard = ["name", ...STANDARD_COLUMNS].filter((key) => key === "rule" || used.has(key));
  const hasComments = used.delete(COMMENT_COLUMN);
  const header = [
    ...new Set([...(layout?.columns ?? []), ...standard, ...used, ...(hasComments ? [COMMENT_COLUMN] : [])]),
  ];
  checkCells(header.length * records.length, RULE_FILE_LIMITS);
  if (hasComments)
    notes.push(
      `Comment lines go in the column ${COMMENT_COLUMN}, in the row of the rule that they stand above.`,
    );
  if (entries.some(({ above }) => above.some(optionIn))) {
    notes.push(
      "A table has no place for validate's options. They are kept among the comments, and R will not apply them.",
    );
  }
  if (entries.length === 0 && below.length > 0)
    notes.push("There is no rule to put the comments with, so they are left out.");
  return {
    content: [header, ...records.map((record) => header.map((key) => record.get(key) ?? ""))],
    losses,
    notes,
  };
}
