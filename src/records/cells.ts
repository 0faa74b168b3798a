/** What the text of one cell stands for. */
import { LIMITS } from "../language/limits";
import { Rational } from "../logic/rational";

export type DecimalMark = "." | ",";

/** `#N/A` is a spreadsheet's NA. */
const MISSING = new Set(["", "NA", "NaN", "#N/A"]);

const NUMBER = /^[-+]?(?=[.,]?\d)\d*(?:([.,])(\d*))?(?:e([-+]?\d{1,3}))?$/i;

export const isMissing = (cell: string): boolean => MISSING.has(cell.trim());

/** Such as `01`, which would lose something as a number. */
export const isCode = (cell: string): boolean => /^\s*0\d/.test(cell);

export interface Numeral {
  /** The nearest float. */
  value: number;
  /** The number is a whole multiple of one unit in this decimal place. */
  places: number;
  mark?: DecimalMark;
}

/** A number with either decimal mark. Marks between thousands are never guessed at. */
export function numeralIn(cell: string): Numeral | undefined {
  const text = cell.trim();
  const match = text.length <= LIMITS.digits && NUMBER.exec(text);
  if (!match) return undefined;
  const [, mark, decimals = "", exponent = "0"] = match;
  const value = Number(mark === "," ? text.replace(",", ".") : text);
  if (!Number.isFinite(value) || Math.abs(Number(exponent)) > LIMITS.exponent) return undefined;
  return { value, places: Math.max(0, decimals.length - Number(exponent)), mark: mark as DecimalMark };
}

/** The commonest cell by far, read without a pattern: a few digits, the first not 0. NaN for any other. */
export function plainWholeIn(cell: string): number {
  const { length } = cell;
  if (length === 0 || length > 15 || (length > 1 && cell.charCodeAt(0) === 48)) return NaN;
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** `1,250` and `1.250` are 1.25 in one country and 1250 in the next. */
export const mayBeThousands = (cell: string): boolean => /^\s*[-+]?[1-9]\d{0,2}[.,]\d{3}\s*$/.test(cell);

/** For a cell that holds a numeral. */
export const exactNumberIn = (cell: string): Rational => Rational.parse(cell.trim().replace(",", "."));

export function logicalIn(cell: string): boolean | undefined {
  const text = cell.trim();
  return /^(true|t|1)$/i.test(text) ? true : /^(false|f|0)$/i.test(text) ? false : undefined;
}
