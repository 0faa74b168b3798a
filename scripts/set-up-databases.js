/**
 * Makes sure of PostgreSQL and SQLite, in which tests run the SQL that we write: those that are there, else Debian's,
 * else conda-forge's. They are only unpacked into a folder, so this needs no root and starts no service.
 */
import console from "node:console";
import process from "node:process";
import { CONDA_ENVIRONMENT, findPostgresql, findSqlite, UNPACKED_DEBIAN } from "./databases.js";
import { unpackFromDebian } from "./debian.js";
import { findOnPath } from "./programs.js";
import { runProgram } from "./run.js";

const DATABASES = [
  { label: "PostgreSQL", find: findPostgresql, debian: "postgresql", conda: "postgresql" },
  { label: "SQLite", find: findSqlite, debian: "sqlite3", conda: "sqlite" },
];

/** @param {"label" | "debian"} key */
const missing = (key) => DATABASES.filter(({ find }) => !find()).map((database) => database[key]);

if (missing("label").length > 0) {
  console.log(`Fetching ${missing("label").join(" and ")} for the tests of SQL.`);
  unpackFromDebian(missing("debian"), UNPACKED_DEBIAN);
}

const conda = ["micromamba", "mamba", "conda"].map((name) => findOnPath(name)).find(Boolean);
if (conda && missing("label").length > 0) {
  const flags = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
  runProgram(conda, [
    "create",
    ...flags,
    "--prefix",
    CONDA_ENVIRONMENT,
    ...DATABASES.map((each) => each.conda),
  ]);
}

if (missing("label").length > 0) {
  console.error(`The tests of SQL need ${missing("label").join(" and ")}, which could not be fetched from Debian or conda-forge.
Install with your system's package manager, and put the folders of initdb and sqlite3 on PATH. No server need run.
SQLite must be 3.35 or later, with its mathematical functions.
The other unit tests run with: npx vitest run --exclude "**/sql.test.ts"`);
  process.exit(1);
}
