import { spawnSync } from "node:child_process";

/**
 * Runs a command in the user's terminal, and tells whether it succeeded.
 * @param {string} command
 */
export const run = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
