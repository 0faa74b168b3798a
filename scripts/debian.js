import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { run, runProgram } from "./run.js";

const IS_DEBIAN = existsSync("/etc/debian_version");

/**
 * Tells whether it succeeded, which it does only as root on Debian or its kin.
 * @param {string[]} packages
 */
export const installFromDebian = (packages) =>
  IS_DEBIAN &&
  process.getuid?.() === 0 &&
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages.join(" ")}`);

/**
 * Unpacks the packages, and what they need that the machine lacks, under `root`. Any user may, since nothing outside
 * `root` changes. Tells whether it succeeded.
 * @param {string[]} packages
 * @param {string} root
 */
export function unpackFromDebian(packages, root) {
  if (!IS_DEBIAN) return false;
  const state = join(root, "apt");
  const [lists, archives] = [join(state, "lists"), join(state, "archives")];
  for (const folder of [lists, archives]) mkdirSync(join(folder, "partial"), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${state}`, `Dir::Cache::Archives=${archives}`];
  const apt = ["-qq", ...[...settings, "Debug::NoLocking=true"].flatMap((each) => ["-o", each])];
  const isUnpacked =
    runProgram("apt-get", [...apt, "update"]) &&
    runProgram("apt-get", [...apt, "install", "--download-only", "--no-install-recommends", ...packages]) &&
    readdirSync(archives)
      .filter((name) => name.endsWith(".deb"))
      .every((name) => runProgram("dpkg-deb", ["--extract", join(archives, name), root]));
  rmSync(state, { recursive: true });
  return isUnpacked;
}
