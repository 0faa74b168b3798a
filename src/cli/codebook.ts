import { basename } from "node:path";
import type { Codebook } from "../analysis/codebook/codebook";
import type { Assessment } from "../analysis/results";
import { list, shorten, some } from "../common/words";
import { locate } from "../formats/file-error";
import { DATA_FILE_LIMITS } from "../formats/limits";
import { readBytes } from "./disk";
import type { Flags } from "./flags";
import type { Terminal } from "./terminal";

export const CODEBOOK_FLAG = {
  codebook: { value: "FILE", help: "The variables' names, labels and codes, or records with their names" },
} as const satisfies Flags;

/** Puts what was guessed on standard error. */
export async function loadCodebook(
  path: string | undefined,
  terminal: Terminal,
): Promise<Codebook | undefined> {
  if (path === undefined) return undefined;
  const file = { name: basename(path), bytes: readBytes(path, DATA_FILE_LIMITS) };
  const { readCodebook } = await import("../formats/codebook/reader");
  const { codebook, notes } = await readCodebook(file).catch((error) => Promise.reject(locate(path, error)));
  for (const note of notes) terminal.say("info", `${path}: ${note}`);
  return codebook;
}

export function printUnchecked({ codebook }: Assessment, terminal: Terminal): void {
  const names = codebook?.unchecked.map(({ name }) => shorten(name)) ?? [];
  if (names.length > 0)
    terminal.out(`No rule checks ${some(names.length, "variable")} of ${codebook?.source}: ${list(names)}.`);
}
