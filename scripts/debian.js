import { existsSync } from "node:fs";
import process from "node:process";
import { run } from "./run.js";

/**
 * Tells whether it succeeded, which it does only as root on Debian or its kin.
 * @param {string[]} packages
 */
export const installFromDebian = (packages) =>
  existsSync("/etc/debian_version") &&
  process.getuid?.() === 0 &&
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages.join(" ")}`);
