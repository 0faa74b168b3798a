/** The three databases, each empty and thrown away afterwards. */
import { DuckDBInstance } from "@duckdb/node-api";
import { type ExecFileSyncOptions, execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findPostgresql, findSqlite } from "../../../scripts/databases.js";
import type { SqlOptions } from "../sql/options";

export interface Database {
  /** The rows of a query, as text. */
  run(sql: string): Promise<string[][]>;
  close(): void;
}

/** Throws with what the program wrote to standard error. */
const execute = (program: string, flags: string[], options: ExecFileSyncOptions) =>
  String(execFileSync(program, flags, { stdio: "pipe", maxBuffer: 1e8, ...options }));

function missing(name: string): never {
  throw new Error(`${name} is not installed. Run: node scripts/set-up-databases.js`);
}

const newFolder = () => mkdtempSync(join(tmpdir(), "rulewright-"));

/** PostgreSQL refuses to run as root. */
function ownerOf(folder: string) {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execute("id", [flag, "nobody"], {})));
  chownSync(folder, uid, gid);
  return { uid, gid };
}

/** A cell as PostgreSQL prints it in single-user mode. It prints no null. */
const CELL = /\t *(\d+): [^\n]*? = "(.*?)"\t\(typeid/gs;

/** In single-user mode each script is a process that ends with it, so no server listens or can be left running. */
function postgresql(): Database {
  const { folder: programs, env } = findPostgresql() ?? missing("PostgreSQL");
  const folder = newFolder();
  const options = { ...ownerOf(folder), cwd: folder, env };
  const call = (program: string, flags: string[], input?: string) =>
    execute(join(programs, program), flags, { ...options, input });
  call("initdb", ["--pgdata=data", "--username=tests", "--auth=trust", "--encoding=UTF8", "--no-sync"]);
  const settings = ["--fsync=off", "--jit=off", "--exit_on_error=on", "--log_min_error_statement=panic"];
  const cellsIn = (row: string) => {
    const cells: string[] = [];
    for (const [, place, value] of row.matchAll(CELL)) cells[Number(place) - 1] = value!;
    return cells;
  };
  return {
    run: async (sql) =>
      call("postgres", ["--single", "-j", "-D", "data", ...settings, "postgres"], sql)
        .split("\t----\n")
        .map(cellsIn)
        .filter((cells) => cells.length > 0),
    close: () => rmSync(folder, { recursive: true }),
  };
}

function sqlite(): Database {
  const { folder: programs, env } = findSqlite() ?? missing("SQLite");
  const folder = newFolder();
  const [betweenCells, betweenRows] = ["<cell>", "<row>"];
  const layout = ["-list", "-noheader", "-separator", betweenCells, "-newline", betweenRows];
  return {
    run: async (input) =>
      execute(join(programs, "sqlite3"), ["-bail", ...layout, "data"], { cwd: folder, env, input })
        .split(betweenRows)
        .filter(Boolean)
        .map((row) => row.split(betweenCells)),
    close: () => rmSync(folder, { recursive: true }),
  };
}

async function duckdb(): Promise<Database> {
  const connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  return {
    run: async (sql) => (await connection.runAndReadAll(sql)).getRows().map((row) => row.map(String)),
    close: () => connection.closeSync(),
  };
}

export const DATABASES: Record<SqlOptions["dialect"], () => Database | Promise<Database>> = {
  postgresql,
  sqlite,
  duckdb,
};
