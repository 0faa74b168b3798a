import { spawnSync } from "node:child_process";

/**
 * Runs a command in the user's terminal, and tells whether it succeeded.
 * @param {string} command
 */
export const run = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

/**
 * The same without a shell, for flags that hold paths. A program that is not there does not succeed.
 * @param {string} program
 * @param {string[]} flags
 */
export const runProgram = (program, flags) => spawnSync(program, flags, { stdio: "inherit" }).status === 0;
