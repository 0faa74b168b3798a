/** Finds the programs that tests run. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

export const PATH = (process.env.PATH ?? "").split(delimiter).filter(Boolean);

/** @param {string} name */
export const findOnPath = (name, folders = PATH) =>
  folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(existsSync);
