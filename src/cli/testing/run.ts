import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../run";
import { Terminal } from "../terminal";

/** A folder with these files, for as long as the test runs. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "rulewright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a call, given as words or as one string with spaces between them, in a folder with these files. */
export async function rulewright(
  call: string | string[],
  files: Record<string, string | Uint8Array> = {},
  { isTTY = false } = {},
) {
  const [folder, outside] = [folderWith(files), process.cwd()];
  const stream = () => {
    const chunks: Buffer[] = [];
    return { isTTY, chunks, write: (content: string | Uint8Array) => chunks.push(Buffer.from(content)) };
  };
  const [output, errors] = [stream(), stream()];
  process.chdir(folder);
  const words = typeof call === "string" ? call.split(" ") : call;
  const code = await run(words, new Terminal(output, errors)).finally(() => process.chdir(outside));
  const [out, err] = [output, errors].map(({ chunks }) => Buffer.concat(chunks).toString());
  return { code, out, err, file: (name: string) => readFileSync(join(folder, name)) };
}
