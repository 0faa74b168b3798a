/** Finds PostgreSQL and SQLite: the machine's own, or else those that set-up-databases.js fetched. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { findOnPath, PATH } from "./programs.js";

/** PostgreSQL refuses to run as root, and the user that it then runs as may not reach the project's folder. */
const CACHE =
  process.getuid?.() === 0
    ? "/var/cache/rulewright"
    : fileURLToPath(new URL("../node_modules/.cache/databases", import.meta.url));

export const UNPACKED_DEBIAN = join(CACHE, "debian");
export const CONDA_ENVIRONMENT = join(CACHE, "conda");

/** @typedef {{ folder: string, env: NodeJS.ProcessEnv }} Installation */

/** @param {string} folder */
const entriesOf = (folder) =>
  existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];

/**
 * Debian keeps a server's programs off PATH, in a folder for each version.
 * @param {string} root
 */
const debianFolders = (root) => [
  ...entriesOf(join(root, "usr/lib/postgresql")).map((version) => join(version, "bin")),
  join(root, "usr/bin"),
];

/** @returns {Installation[]} */
function candidates() {
  // None of the user's settings for a database is passed on.
  const env = { PATH: process.env.PATH, SYSTEMROOT: process.env.SYSTEMROOT, LC_ALL: "C" };
  const libraries = ["lib", "usr/lib"]
    .flatMap((folder) => entriesOf(join(UNPACKED_DEBIAN, folder)))
    .filter((folder) => folder.includes("-linux-gnu"));
  const withLibraries = { ...env, LD_LIBRARY_PATH: libraries.join(delimiter) };
  return [
    ...[...PATH, ...debianFolders("/"), join(CONDA_ENVIRONMENT, "bin")].map((folder) => ({ folder, env })),
    ...debianFolders(UNPACKED_DEBIAN).map((folder) => ({ folder, env: withLibraries })),
  ];
}

/**
 * The first in which each of these calls succeeds.
 * @param {[program: string, ...flags: string[]][]} calls
 */
const firstWorking = (...calls) =>
  candidates().find(({ folder, env }) =>
    calls.every(([name, ...flags]) => {
      const program = findOnPath(name, [folder]);
      return program && spawnSync(program, flags, { env }).status === 0;
    }),
  );

export const findPostgresql = () => firstWorking(["postgres", "--version"], ["initdb", "--version"]);

/** Some builds lack the mathematical functions. */
export const findSqlite = () => firstWorking(["sqlite3", ":memory:", "SELECT floor(1)"]);
