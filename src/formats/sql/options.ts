/** The choices in writing SQL. This loads no code that writes. */

export const SQL_DIALECTS = { postgresql: "PostgreSQL", sqlite: "SQLite", duckdb: "DuckDB" };

export interface SqlOptions {
  dialect: keyof typeof SQL_DIALECTS;
  /** A query that lists each failing record with its rule, and not CHECK constraints. */
  isQuery: boolean;
  /** A dot parts a schema from a table. */
  table: string;
}

export const SQL_DEFAULTS: SqlOptions = { dialect: "postgresql", isQuery: false, table: "records" };

export const isSqlDialect = (name: string): name is SqlOptions["dialect"] =>
  Object.hasOwn(SQL_DIALECTS, name);
