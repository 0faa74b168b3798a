/** Installs the dependencies unless they match the lock file, so that a fresh clone needs no step of its own. */
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { run } from "./run.js";

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});

const installed = packagesIn("node_modules/.package-lock.json");
const isInstalled = Object.entries(packagesIn("package-lock.json")).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

// The flags undo what an outer npm hands down, as `npm install --global` of a git URL does.
// Without scripts, since `prepare` would build, and that is the caller's to do.
const INSTALL =
  "npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --dry-run=false --prefix=.";

if (!isInstalled && !run(INSTALL)) process.exit(1);
