/** A date in a rule is written year first, as in ISO 8601. */

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** As `2024-01-31`. Undefined where the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const written = [
    String(year).padStart(4, "0"),
    ...[month, day].map((part) => String(part).padStart(2, "0")),
  ].join("-");
  const time = Date.parse(written);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(written) ? written : undefined;
}

export const isIsoDate = (text: string): boolean => /^\d{4}-/.test(text) && datesMeantBy(text)[0] === text;

/** The days that a text may stand for. `01/02/2024` gives two, the one with the day first before the other. */
export function datesMeantBy(text: string): string[] {
  const numeric = /^(\d{1,4})([-/.])(\d\d?)\2(\d{1,4})$/.exec(text);
  const named = /^(\d\d?)[- ]?([a-z]{3})[a-z]*[- ]?(\d{4})$/i.exec(text);
  const [, first = "", , second = "", third = ""] = numeric ?? [];
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  const dates = named
    ? [isoDate(Number(named[3]), MONTHS.indexOf(named[2]?.toLowerCase() ?? "") + 1, Number(named[1]))]
    : first.length === 4
      ? [isoDate(a, b, c)]
      : third.length === 4
        ? [isoDate(c, b, a), isoDate(c, a, b)]
        : [];
  return [...new Set(dates)].filter((date) => date !== undefined);
}
