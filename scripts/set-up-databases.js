/** Makes sure of PostgreSQL and SQLite, in which tests run the SQL that we write: those that are there, else Debian's. */
import console from "node:console";
import process from "node:process";
import { installFromDebian } from "./debian.js";
import { findPostgresql, findSqlite } from "./programs.js";

const missingPackages = () => [
  ...(findPostgresql() ? [] : ["postgresql"]),
  ...(findSqlite() ? [] : ["sqlite3"]),
];

if (missingPackages().length > 0) installFromDebian(missingPackages());

const missing = missingPackages();
if (missing.length > 0) {
  console.error(`The tests of SQL need ${missing.join(" and ")}, which could not be installed.`);
  console.error(`On Debian or Ubuntu, run: sudo apt-get install ${missing.join(" ")}`);
  console.error(
    "Elsewhere, install them and put the folders of initdb and sqlite3 on PATH. No server need be running.",
  );
  process.exit(1);
}
