/** CSV and TSV. */
import Papa from "papaparse";
import { occurrencesOf } from "../../common/collections";
import { unicodeEscapeOf } from "../../common/words";
import { BYTE_ORDER_MARK, withUnixLineEnds } from "../decoding";
import { FileError } from "../file-error";
import { checkCells, type SizeLimits } from "../limits";
import { isEmptyRow, type Rows } from "./table";

/** The earlier wins a tie: a comma is the likeliest to stand inside a cell. */
export const SEPARATORS = ["\t", ";", ",", "|"];

/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=(.)"?(?=[\r\n])/i;

const SAMPLE = { characters: 200_000, rows: 100 };

/** What a spreadsheet would take for a formula, also behind the apostrophes that guard one. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;
const NUMBER = /^-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

export const looksLikeFormula = (cell: string): boolean => FORMULA.test(cell) && !NUMBER.test(cell);

/** Undoes the guard that `writeDelimited` puts before a cell that looks like a formula. */
export const withoutGuard = (cell: string): string =>
  cell.startsWith("'") && looksLikeFormula(cell.slice(1)) ? cell.slice(1) : cell;

export const declaredSeparator = (text: string): string | undefined => SEPARATOR_LINE.exec(text)?.[1];

/** The first rows, whatever is wrong with their quotes. */
export function sampleRows(text: string, separator: string): Rows {
  const start = withoutPadding(withUnixLineEnds(text.slice(0, SAMPLE.characters)), separator);
  return Papa.parse<string[]>(start, { delimiter: separator, newline: "\n", preview: SAMPLE.rows }).data;
}

/** The separator that cuts most rows into the same number of cells. */
export function guessSeparator(text: string): string {
  const declared = declaredSeparator(text);
  if (declared) return declared;
  if (isOneColumnOfNumbers(sampleRows(text, ";"))) return ";";
  const scores = SEPARATORS.map((separator) => rowsOfOneWidth(sampleRows(text, separator)));
  const best = Math.max(...scores);
  return best === 0 ? "," : (SEPARATORS[scores.indexOf(best)] ?? ",");
}

/** With decimal commas, that would pass for two columns under a title. */
function isOneColumnOfNumbers(rows: Rows): boolean {
  const [header = [], ...below] = rows.filter((row) => !isEmptyRow(row));
  const isOneCell = (row: string[], pattern: RegExp) => row.length === 1 && pattern.test(row.join(""));
  return isOneCell(header, /^[^\t,|]*$/) && below.every((row) => isOneCell(row, /^\s*(-?\d+(,\d+)?|NA)\s*$/));
}

function rowsOfOneWidth(rows: Rows): number {
  const widths = rows.map(({ length }) => length).filter((width) => width > 1);
  return Math.max(0, ...occurrencesOf(widths).values());
}

export function readDelimited(text: string, separator: string, limits: SizeLimits): Rows {
  if (separator.length !== 1 || `"\r\n${BYTE_ORDER_MARK}`.includes(separator)) {
    throw new FileError("The separator must be one character, such as a comma, a semicolon or a tab.");
  }
  const body = withoutPadding(withUnixLineEnds(text).replace(SEPARATOR_LINE, ""), separator);
  checkCells(countUpTo(body, separator, limits.cells) + countUpTo(body, "\n", limits.cells), limits);
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: separator, newline: "\n" });
  const [error] = errors;
  if (error) {
    const cause = error.code === "MissingQuotes" ? "never closes it" : "has more text after the closing one";
    throw new FileError(
      `In row ${(error.row ?? 0) + 1}, a cell opens with a quotation mark and ${cause}. Put the whole cell in quotation marks, and double those inside it.`,
    );
  }
  if (body.endsWith("\n")) data.pop();
  return data;
}

/** People type a space after a comma, and Papa then takes the quotation marks after it for text. */
function withoutPadding(text: string, separator: string): string {
  if (separator === " " || !(text.includes(`${separator} `) || /^ +"/m.test(text))) return text;
  const edge = String.raw`[\n${unicodeEscapeOf(separator)}]`;
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*){0,10000}") *(?=${edge}|$)`, "g"), "$1");
}

function countUpTo(text: string, character: string, enough: number): number {
  let count = 0;
  for (let at = -1; count <= enough && (at = text.indexOf(character, at + 1)) >= 0;) count++;
  return count;
}

/**
 * A cell that a spreadsheet would run as a formula gets an apostrophe before it. One that holds any
 * separator is quoted, since a spreadsheet may cut the file at another separator than ours.
 */
export function writeDelimited(rows: readonly (readonly string[])[], separator = ","): string {
  const guarded = rows.map((row) => row.map((cell) => (looksLikeFormula(cell) ? `'${cell}` : cell)));
  const quotes = (cell: string) => /[\t;,|]/.test(cell);
  return `${Papa.unparse(guarded, { delimiter: separator, newline: "\r\n", quotes })}\r\n`;
}
