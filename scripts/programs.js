/** Finds the programs that tests run. */
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

const PATH = (process.env.PATH ?? "").split(delimiter).filter(Boolean);

/** Debian keeps a server's programs off PATH, in a folder for each version. */
const DEBIAN_POSTGRESQL = "/usr/lib/postgresql";

/** @param {string} name */
export const findOnPath = (name, folders = PATH) =>
  folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(existsSync);

export const findSqlite = () => findOnPath("sqlite3");

/** The folder that has PostgreSQL's server and its client. */
export function findPostgresql() {
  const versions = existsSync(DEBIAN_POSTGRESQL) ? readdirSync(DEBIAN_POSTGRESQL) : [];
  const debians = versions
    .sort((a, b) => Number(b) - Number(a))
    .map((each) => join(DEBIAN_POSTGRESQL, each, "bin"));
  return [...debians, ...PATH].find((folder) =>
    ["postgres", "initdb", "pg_ctl", "psql"].every((name) => findOnPath(name, [folder])),
  );
}
