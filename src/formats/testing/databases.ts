/** The three databases, each empty and thrown away afterwards. */
import { DuckDBInstance } from "@duckdb/node-api";
import { type ExecFileSyncOptions, execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findPostgresql, findSqlite } from "../../../scripts/programs.js";
import type { SqlOptions } from "../sql/options";

export interface Database {
  /** The rows of a query, as text. */
  run(sql: string): Promise<string[][]>;
  close(): void;
}

const [BETWEEN_CELLS, BETWEEN_ROWS] = ["\u001f", "\u001e"];

const rowsIn = (output: string) =>
  output
    .replace(/\n$/, "")
    .split(BETWEEN_ROWS)
    .filter(Boolean)
    .map((row) => row.split(BETWEEN_CELLS));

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

/** It listens only on a socket in its own folder. No PG… setting reaches it, so none can lead to another server. */
function postgresql(): Database {
  const programs = findPostgresql() ?? missing("PostgreSQL");
  const folder = newFolder();
  const options = { ...ownerOf(folder), cwd: folder, env: { PATH: process.env.PATH, LC_ALL: "C" } };
  const call = (program: string, flags: string[], input?: string) =>
    execute(join(programs, program), flags, { ...options, input });
  call("initdb", ["--pgdata=data", "--username=tests", "--auth=trust", "--encoding=UTF8", "--no-sync"]);
  const settings = `-c listen_addresses='' -c unix_socket_directories='${folder}' -c fsync=off -c jit=off`;
  call("pg_ctl", ["start", "--wait", "--pgdata=data", "--log=log", "--options", settings]);
  const client = [
    ...[`--host=${folder}`, "--username=tests", "--dbname=postgres", "--no-psqlrc", "--set=ON_ERROR_STOP=1"],
    ...["--quiet", "--tuples-only", "--no-align", "-F", BETWEEN_CELLS, "-R", BETWEEN_ROWS],
  ];
  return {
    run: async (sql) => rowsIn(call("psql", client, sql)),
    close() {
      call("pg_ctl", ["stop", "--wait", "--pgdata=data", "--mode=immediate"]);
      rmSync(folder, { recursive: true });
    },
  };
}

function sqlite(): Database {
  const program = findSqlite() ?? missing("SQLite");
  const folder = newFolder();
  const flags = [
    "-bail",
    "-list",
    "-noheader",
    "-separator",
    BETWEEN_CELLS,
    "-newline",
    BETWEEN_ROWS,
    "data",
  ];
  return {
    run: async (sql) => rowsIn(execute(program, flags, { cwd: folder, input: sql })),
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
