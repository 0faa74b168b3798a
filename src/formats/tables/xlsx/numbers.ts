/** A workbook stores a date, and the code 01, as a number with a format. This gives the text that the user sees. */

export type NumberFormat = ((value: number) => string) & { pads?: boolean };

export type FirstYear = 1900 | 1904;

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

/** Excel's own limits: 31 December 9999, and the length of a format. */
const LAST_DAY = 2_958_465;
const CODE_LENGTH = 255;

/** The numbers that the standard gives to its formats for dates and times. */
const isBuiltInDate = (id: number) => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);

/** `code` is absent for a format that is built into Excel. Rounding and percent signs are left out: the value counts. */
export function numberFormat(id: number, code: string | undefined, firstYear: FirstYear): NumberFormat {
  if (code !== undefined && /^0{2,30}$/.test(code)) {
    const padded = (value: number) =>
      String(value).padStart(Number.isInteger(value) && value >= 0 ? code.length : 0, "0");
    return Object.assign(padded, { pads: true });
  }
  const signs = code?.slice(0, CODE_LENGTH).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  const isDate = signs === undefined ? isBuiltInDate(id) : /[dmyhs]/i.test(signs);
  return isDate ? (days) => isoDate(days, EPOCHS[firstYear]) : String;
}

function isoDate(days: number, epoch: number): string {
  if (!(days >= 0 && days <= LAST_DAY)) return String(days);
  const [date = "", time = ""] = new Date(epoch + Math.round((days * DAY) / SECOND) * SECOND)
    .toISOString()
    .split(/[T.]/);
  if (days < 1) return time;
  return time === "00:00:00" ? date : `${date} ${time}`;
}
