/** What one cell of a codebook says. */
import type { Code, CodebookVariable } from "../../analysis/codebook/codebook";

/** The first that fits. */
const KINDS: [CodebookVariable["kind"], RegExp][] = [
  ["logical", /^(bool|logical|yes.?no|true.?false)/],
  ["category", /categor|factor|nominal|ordinal|enum|select.one|radio|dropdown|^code/],
  ["date", /^(date|datum|data$|fecha)/],
  ["integer", /^((big|small|tiny)?int(\d*|eger)\b|whole|long$|byte|counts?\b|geheel|intero|entier)/],
  ["number", /^(num|decimal|double|float|real|continuous|scale|amount|currency|calc|f\d)/],
  ["text", /^(te[xk]st|text|str|char|n?varchar|alpha|notes|a\d)/],
];

export const kindIn = (cell: string): CodebookVariable["kind"] =>
  KINDS.find(([, pattern]) => pattern.test(cell.normalize("NFKC").toLowerCase()))?.[0];

/** The first that a cell holds stands between its codes. The later ones may be part of a label. */
const BETWEEN_CODES = [/\r?\n/, /\|/, /;/, /,(?=\s*[^\s,=]+\s*[=:])/, /\s(?=-?\d+\s*=)/];

/** `1 = Male`, `1: Male`, REDCap's `1, Male`, `1 - Male`, `1. Male` and SPSS's `1 "Male"`. */
const LABELLED = [
  /^([^=]+?)\s*=\s*(.*)$/s,
  /^([^\s:,]+)\s*(?::\s|,)\s*(.+)$/s,
  /^(-?\d+(?:\.\d+)?)(?:\s+[-–]\s+|[.):]\s*|\s+)(?!\s*[-–]\s)(?!\s*(?:[-–]|to|thru)?\s*\d+$)(.+)$/s,
];

const unquoted = (text: string) => text.trim().replace(/^(["'])(.*)\1$/s, "$2");

export const codeOf = (code: string, label = ""): Code => ({
  code: unquoted(code),
  ...(unquoted(label) && { label: unquoted(label) }),
});

export function codesIn(cell: string): Code[] {
  const separator = BETWEEN_CODES.find((each) => each.test(cell)) ?? ",";
  const items = cell
    .split(separator)
    .map((item) => item.trim().replace(/[;,]$/, ""))
    .filter(Boolean);
  // A list is labelled throughout or not at all, so that "10 or more" among other words stays one code.
  const pairs = items.map((item) => LABELLED.map((pattern) => pattern.exec(item)).find(Boolean));
  const isLabelled = pairs.every((pair, index) => pair || !/\p{L}{3}/u.test(items[index] ?? ""));
  return items.map((item, index) => {
    const [, code = item, label] = ((isLabelled || item.includes("=")) && pairs[index]) || [];
    return codeOf(code, label);
  });
}
