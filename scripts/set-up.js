/**
 * Installs the dependencies unless they match the lock file, so that a fresh clone needs no step of its own.
 * It is JavaScript because nothing that runs TypeScript is there yet.
 */
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { run } from "./run.js";

/** @param {string} file */
const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

const isInstalled = Object.entries(readJson("package-lock.json").packages).every(
  ([path, { version, optional }]) =>
    !path || optional || readJson(`${path}/package.json`).version === version,
);

// The flags undo what an outer npm hands down, as `npm install --global` of a git URL does.
// Without scripts, since `prepare` would build, and that is the caller's to do.
const INSTALL =
  "npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false --prefix=.";

if (!isInstalled && !run(INSTALL)) process.exit(1);
