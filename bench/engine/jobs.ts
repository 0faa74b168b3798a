import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Jobs } from "./child";

const CHILD = fileURLToPath(import.meta.url).replace(/[^/\\]+$/, "child.mjs");

/** A fresh process has its own peak memory and no compiled code, and can be ended where a solver ignores its limit. */
export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  seconds: number,
): Parameters<Parameters<Jobs[Name]>[1]>[0][] {
  const { output, status, error } = spawnSync(process.execPath, [CHILD, name], {
    input: JSON.stringify(input),
    stdio: ["pipe", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: Math.ceil(seconds * 1000),
  });
  const isCapped = error && "code" in error && error.code === "ETIMEDOUT";
  if (status !== 0 && !isCapped)
    throw new Error(`The job ${name} failed: ${output[2]?.slice(-2000)}`, { cause: error });
  return (output[3] ?? "")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
