/** Rules of every form that SQL and VTL can hold, records with gaps, and which of them fail by our own count. */
import fc from "fast-check";
import { tryRules } from "../../records/testing/records";

export type Row = Record<string, string | number | boolean | null>;

const WHOLE = [null, -7, -2, -1, 0, 0, 1, 2, 3, 5, 40];
const DECIMAL = [null, -2.5, 0, 0.1, 0.2, 0.3, 0.5, 1.5, 2.5, 3];
const DAYS = [null, "1969-12-31", "2020-01-01", "2020-01-31", "2020-03-01"];

const COLUMNS = {
  a: WHOLE,
  b: WHOLE,
  c: WHOLE,
  big: [null, 1, 2_000_000_000],
  x: DECIMAL,
  y: DECIMAL,
  z: DECIMAL,
  size: [null, "small", "large", "it's", "é\\n", "01", "1234AB"],
  kind: [null, "small", "large"],
  flag: [null, true, false],
  start: DAYS,
  end: DAYS,
};

const column = ([name, values]: [string, Row[string][]]) => [name, fc.constantFrom(...values)] as const;

export const ROWS: Row[] = fc
  .sample(fc.record(Object.fromEntries(Object.entries(COLUMNS).map(column))), { seed: 1, numRuns: 600 })
  .map((row, id) => ({ id, ...row }));

export const RULES = String.raw`
  a + b = c; a - (b - c) > -1; -a <= 2 * -b; - -a > 0; x + y = z; x + y <= z; x + y != z; 0 <= a < b
  big + big <= 3e9; 100 * big <= 1e9; big * big > 1; x >= 1e-1
  IF a > 0 THEN b > 0; IF a > 0 THEN b > 0 ELSE c > 0; IF a > 0 THEN IF b > 0 THEN c > 0
  IF a IS MISSING THEN b > 0 ELSE c > 0;   NOT (IF a > 0 THEN b > 0); a > 0 AND (b > 0 OR NOT c > 0); xor(a > 0, b > 0) | flag; (a > 0) == (b > 0)
  flag; NOT flag; flag = FALSE; a IS NOT MISSING; a IS MISSING OR a > 0; is_complete(a, size)
  a / 2 >= 1.5; a / b <= 2; a / b < 2; a / b >= 0.5; a / b > -1; a / b = 1; a / b != 1; NOT a / b > 1
  IF a / b > 1 THEN c > 0; 100 * a / b <= 50; a / b * c > 1; a / b + c > 1; a / b <= c; a / b <= c / a
  a / b + c / b > 0; a / b - c / b > 0; 1 / (a / b) > 0; (a / b) / c > 0; abs(a / b - 1) <= 0.5; is.na(a / b)
  ifelse(b > 0, a / b, 0) <= 1; pmin(a / b, 2) >= 1; coalesce(a / b, 0) > 0; a / 0 > 0; a < Inf & b > 0
  a %% 2 == 1; a %% -3 == -1; a %/% 2 == -1; x IS INTEGER; x %% 1 == 0; a^2 <= 4; a * b <= c
  abs(a - b) <= 1; pmax(a, b, c) <= 2; pmin(a, b, na.rm = TRUE) >= 0; ifelse(flag, a, b) > 0
  ifelse(!is.na(a) & a > 0, b, c) > 0; ifelse(!is.na(a) & a > b, b, c) > 0; ifelse(is.na(a) | a > 0, b, c) > 0
  ifelse(is.na(a), 0, a) + b > 0; rowSums(cbind(a, b), na.rm = TRUE) > 0; sign(a) == sign(b)
  round(x) == 2; round(x) == -2; round(x / 2, 1) != 0.2; floor(x) >= 0; ceiling(x) <= 1; trunc(x) == -2
  sqrt(a) <= 2; log(a) >= 0.5
  AT MOST 1 OF (a > 0, b > 0, flag); (a > 0) + (b > 0) == 1; is.na(a) + is.na(b) <= 1
  a IN (-1, 2); a NOT IN (0, 1); x %in% 1:3; x %in% c(0.5, 1:100); a BETWEEN 0 AND 2; in_range(a, b, c)
  size IN ("small", "it's", "é\\n"); size != "01"; size = kind; kind != "large"
  nchar(size) == 5; substr(size, 2, 3) != "ma"; startsWith(size, "sm"); endsWith(size, "rge")
  start >= DATE "2020-01-01"; start <= end; start < "2020-02-01"; as.Date(end) - as.Date(start) <= 30
  end <= start + 30; difftime(end, start, units = "days") >= 0`
  .split(/[;\n]/)
  .map((rule) => rule.trim())
  .filter(Boolean);

/** SQLite has neither patterns nor capitals beyond ASCII. */
export const TEXT_RULES = [
  'grepl("^[0-9]{4}[A-Z]{2}$", size)',
  '!grepl("^s|ge$|[.0]", size)',
  String.raw`grepl("^(^\\d{4}[[:digit:]A-Z]+$|l.r)", size)`,
  String.raw`grepl("^[\\d\\-]\\w\\s?$", size, perl = TRUE)`,
  'toupper(size) != "SMALL"',
];

const cell = (value: Row[string]) =>
  typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");

/** For each rule, the places of the rows that fail it. */
export async function failuresOf(text: string, rows: Row[] = ROWS): Promise<number[][]> {
  const table = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(cell))];
  const { records, results } = await tryRules(text, table.map((row) => row.join()).join("\n"));
  const listed = records();
  return results.rules.map(({ id, problem, text }) => {
    if (problem) throw new Error(`${text}: ${problem}`);
    return listed.flatMap(({ failed }, place) => (failed.includes(id) ? place : []));
  });
}
