import { Rational } from "../common/rational";

const isDate = (limit: string) => /^\d+-\d\d-\d\d$/.test(limit);

/** Orders limits as a `VariableSummary` writes them. Dates come after all numbers. */
export function compareLimits(a: string, b: string): number {
  if (!isDate(a) && !isDate(b)) return Rational.parse(a).compare(Rational.parse(b));
  return Number(isDate(a)) - Number(isDate(b)) || a.localeCompare(b, "en", { numeric: true });
}
