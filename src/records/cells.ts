/** What the text of one cell stands for. */
import { LIMITS } from "../language/limits";
import { Rational } from "../common/rational";

export type DecimalMark = "." | ",";

export const THOUSANDS_MARKS = [".", ",", " ", "'"] as const;

export type ThousandsMark = (typeof THOUSANDS_MARKS)[number];

/** `#N/A` is a spreadsheet's NA. */
const MISSING = new Set(["", "NA", "NaN", "#N/A"]);

const codeOf = (sign: string) => sign.charCodeAt(0);
const [ZERO, NINE, MINUS, POINT, COMMA] = [codeOf("0"), codeOf("9"), codeOf("-"), codeOf("."), codeOf(",")];

const NUMBER = /^[-+]?(?=[.,]?\d)\d*(?:([.,])(\d*))?(?:e([-+]?\d{1,3}))?$/i;

export const isMissing = (cell: string): boolean => MISSING.has(cell.trim());

/** Such as `01`, which would lose something as a number. */
export const isCode = (cell: string): boolean =>
  cell.charCodeAt(0) <= ZERO && cell.length > 1 && /^\s*0\d/.test(cell);

export const hasLooseAccent = (cell: string): boolean =>
  /[\u0300-\u036f]/.test(cell) && cell !== cell.normalize();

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

/** R writes `Inf`, and reads these too. */
export const infinityIn = (cell: string): number | undefined =>
  /^\s*[-+]?inf(inity)?\s*$/i.test(cell) ? (cell.includes("-") ? -Infinity : Infinity) : undefined;

const NEGATIVE = /^\s*(?:[−–](\d[^()]*)|\((\d[^()]*)\)|(\d[^()]*)[-−])\s*$/;

/** Typesetters write a negative number as `−5`, accountants as `(5)`, and their systems as `5-`. */
export const withPlainMinus = (cell: string): string => cell.replace(NEGATIVE, "-$1$2$3");

/** Any whole number of this many digits is exact as a float. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, places) => Number(`1e${places}`));

/** As `numeralIn` and much quicker, for the commonest cells only: short ones, with no spaces or exponent. */
export function plainNumeralIn(cell: string): Numeral | undefined {
  const { length } = cell;
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start || length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let markAt = -1;
  for (let at = start; at < length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
    else if ((code === POINT || code === COMMA) && markAt < 0 && at > start) markAt = at;
    else return undefined;
  }
  const places = markAt < 0 ? 0 : length - markAt - 1;
  // Both numbers are exact as floats, so their quotient is the nearest float.
  const value = (start ? -digits : digits) / (POWERS_OF_TEN[places] ?? NaN);
  return { value, places, mark: markAt < 0 ? undefined : (cell[markAt] as DecimalMark) };
}

/** `1,250` and `1.250` are 1.25 in one country and 1250 in the next. */
export const mayBeThousands = (cell: string): boolean => /^\s*[-+]?[1-9]\d{0,2}[.,]\d{3}\s*$/.test(cell);

/** Word processors and spreadsheets write their own spaces and apostrophes. */
const SPELLINGS: Record<ThousandsMark, string> = {
  ".": "[.]",
  ",": ",",
  " ": "[ \u00a0\u202f]",
  "'": "['’]",
};

/** Takes the mark out of a number in which it stands between each three digits. Other cells stay as they are. */
export function ungrouper(mark: ThousandsMark): (cell: string) => string {
  const sign = SPELLINGS[mark];
  const grouped = new RegExp(String.raw`^\s*[-+]?[1-9]\d{0,2}(${sign}\d{3})+((?!${sign})[.,]\d*)?\s*$`);
  const signs = new RegExp(sign, "g");
  return (cell) => (grouped.test(cell) ? cell.replace(signs, "") : cell);
}

export const hasThousandsMark = (cell: string): boolean =>
  THOUSANDS_MARKS.some((mark) => ungrouper(mark)(withPlainMinus(cell)) !== withPlainMinus(cell));

/** For a cell that holds a numeral. */
export const exactNumberIn = (cell: string): Rational => Rational.parse(cell.trim().replace(",", "."));

/** As questionnaires and spreadsheets write them in English, Dutch, German, French, Italian and Spanish. */
const YES_WORDS = "true t 1 yes y ja j oui si sì sí waar wahr vrai vero verdadero";
const NO_WORDS = "false f 0 no n nee nein non onwaar falsch faux falso";

const LOGICALS = new Map([
  ...YES_WORDS.split(" ").map((word) => [word, true] as const),
  ...NO_WORDS.split(" ").map((word) => [word, false] as const),
]);

/** For a cell that a rule takes as a yes or no. */
export const logicalIn = (cell: string): boolean | undefined => LOGICALS.get(cell.trim().toLowerCase());

/** Only these make a column logical by themselves. "yes" and "no" may as well be categories. */
export const isLogicalInR = (cell: string): boolean => /^(true|t|false|f)$/i.test(cell.trim());
