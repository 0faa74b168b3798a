/** The words of each database. Every name is quoted, and every text is a literal. */
import { type Dialect, POWER } from "../portable/printing";
import { refuse, type Type } from "../portable/terms";
import { SQL_DIALECTS, type SqlOptions } from "./options";

export interface SqlDialect extends Dialect {
  /** Absent where constraints can be added to a table that exists. */
  columnTypes?: Record<Type, string>;
  /** Two names of columns with one key are one column. */
  keyOf(name: string): string;
}

function quoted(value: string, mark: string): string {
  if (value.includes("\0")) refuse("SQL can't hold the character NUL.");
  return mark + value.replaceAll(mark, mark + mark) + mark;
}

/** PostgreSQL cuts a name after so many. */
export const NAME_BYTES = 63;

export const cutToBytes = (name: string, bytes: number): string =>
  name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);

const COMMON = {
  word: (word) => word.toUpperCase(),
  field: (name) => quoted(name, '"'),
  text: (value) => quoted(value, "'"),
  date: "DATE $1",
  list: (subject, items, isNegated) => `${subject} ${isNegated ? "NOT IN" : "IN"} (${items})`,
  choice(branches, otherwise) {
    const cases = branches.map(([test, value]) => `WHEN ${test} THEN ${value}`);
    return [["CASE", ...cases, ...(otherwise ? ["ELSE", otherwise] : []), "END"].join(" "), POWER.atom];
  },
  keyOf: (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  functions: {
    isNull: ["#1 IS NULL", POWER.comparison],
    isNotNull: ["#1 IS NOT NULL", POWER.comparison],
    isWhole: ["#1 = ROUND($1)", POWER.comparison],
    between: ["#1 BETWEEN #2 AND #3", POWER.comparison],
    xor: ["#1 <> #2", POWER.comparison],
    abs: "ABS($1)",
    floor: "FLOOR($1)",
    ceiling: "CEIL($1)",
    sqrt: "SQRT($1)",
    ln: "LN($1)",
    power: "POWER($1, $2)",
    modulo: ["#1 - @2 * FLOOR(1.0 * @1 / @2)", POWER.sum],
    length: "LENGTH($1)",
    oneIfTrue: "CAST($1 AS INTEGER)",
    daysSince1970: ["#1 - DATE '1970-01-01'", POWER.sum],
    upper: "UPPER($1)",
    lower: "LOWER($1)",
    trim: "TRIM($1)",
    substring: "SUBSTR($1, $2, $3)",
    toText: "CAST($1 AS TEXT)",
    toDate: "CAST($1 AS DATE)",
    dateField: "CAST($1 AS DATE)",
    today: "CURRENT_DATE",
    coalesce: "COALESCE($1, $2)",
  },
} satisfies Omit<SqlDialect, "label">;

const POSTGRESQL: SqlDialect = {
  ...COMMON,
  label: SQL_DIALECTS.postgresql,
  // A backslash in a plain literal means what a setting of the server says.
  text: (value) =>
    value.includes("\\") ? `E${COMMON.text(value.replaceAll("\\", "\\\\"))}` : COMMON.text(value),
  keyOf: (name) => cutToBytes(name, NAME_BYTES),
  functions: {
    ...COMMON.functions,
    matches: ["#1 ~ ('^(' || #2 || ')$')", POWER.comparison],
    substring: "SUBSTR($1, @2::integer, $3)",
  },
  widening: { operators: ["sum", "*", "/"], template: "@1::numeric" },
};

const DUCKDB: SqlDialect = {
  ...COMMON,
  label: SQL_DIALECTS.duckdb,
  columnTypes: { number: "DOUBLE", text: "TEXT", truth: "BOOLEAN", date: "DATE" },
  functions: {
    ...COMMON.functions,
    matches: "REGEXP_FULL_MATCH($1, $2, 's')",
    substring: "SUBSTR($1, @2::integer, $3)",
  },
  // Its decimals overflow as its whole numbers do.
  widening: { operators: ["sum", "*"], template: "@1::double", isForLiteralsToo: true },
};

const sqlite = (isQuery: boolean): SqlDialect => ({
  ...COMMON,
  label: SQL_DIALECTS.sqlite,
  // In double quotes, the name of a column that is not there would silently be a text.
  field: (name) => quoted(name, "`"),
  date: "$1",
  columnTypes: { number: "NUMERIC", text: "TEXT", truth: "BOOLEAN", date: "TEXT" },
  functions: {
    ...COMMON.functions,
    daysSince1970: ["JULIANDAY($1) - JULIANDAY('1970-01-01')", POWER.sum],
    toDate: "DATE($1)",
    dateField: "DATE($1)",
    today: isQuery ? "DATE('now', 'localtime')" : undefined,
    upper: undefined,
    lower: undefined,
  },
  widening: { operators: ["/"], template: ["1.0 * @1", POWER.product] },
});

export const dialectFor = ({ dialect, isQuery }: SqlOptions): SqlDialect =>
  ({ postgresql: POSTGRESQL, duckdb: DUCKDB, sqlite: sqlite(isQuery) })[dialect];
