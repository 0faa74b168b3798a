/** The flags that say which SQL is written. */
import { list } from "../common/words";
import { isSqlDialect, SQL_DEFAULTS, SQL_DIALECTS, type SqlOptions } from "../formats/sql/options";
import { type Flags, type FlagValues, UsageError } from "./flags";

const DIALECTS = list(Object.keys(SQL_DIALECTS), "or");

export const SQL_FLAGS = {
  database: { value: "NAME", help: `SQL: ${DIALECTS} (${SQL_DEFAULTS.dialect} unless given)` },
  table: { value: "NAME", help: `SQL: the table of the records (${SQL_DEFAULTS.table} unless given)` },
  query: { help: "SQL: a query that lists each failing record with its rule, and not CHECK constraints" },
} as const satisfies Flags;

export function sqlOptionsIn({ database, table, query }: FlagValues<typeof SQL_FLAGS>): SqlOptions {
  const dialect = database?.toLowerCase().replace(/^postgres$/, "postgresql") ?? SQL_DEFAULTS.dialect;
  if (!isSqlDialect(dialect)) throw new UsageError(`--database takes ${DIALECTS}, not ${database}.`);
  return { dialect, table: table ?? SQL_DEFAULTS.table, isQuery: query === true };
}
