/** Files on disk, with the system's errors put into words. */
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { FileError, locate } from "../formats/file-error";
import type { FindFile } from "../formats/formats";
import { checkSize, RULE_FILE_LIMITS, type SizeLimits } from "../formats/limits";

/** In the place of a file's name, it means standard input or output. */
export const STANDARD_STREAM = "-";

const CHUNK = 1 << 20;

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission for this file.",
  EPERM: "You have no permission for this file.",
  EBUSY: "Another program has this file open.",
  ENOSPC: "The disk is full.",
  EAGAIN: "Nothing was piped in.",
};

function inWords(path: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return locate(path, code ? new FileError(CAUSES[code] ?? message) : error);
}

/** A pipe does not tell its size, so reading stops at the limit too. */
export function readBytes(path: string, limits: SizeLimits): Uint8Array {
  let descriptor = 0;
  try {
    if (path !== STANDARD_STREAM) descriptor = openSync(path, "r");
    checkSize(fstatSync(descriptor).size, limits);
    const chunks: Uint8Array[] = [];
    const buffer = Buffer.allocUnsafe(CHUNK);
    for (let size = 0, read; (read = readSync(descriptor, buffer)) > 0;) {
      checkSize((size += read), limits);
      chunks.push(Buffer.from(buffer.subarray(0, read)));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw inWords(path, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function writeBytes(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw inWords(path, error);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw inWords(path, error);
  }
}

/** Also by a link that leads nowhere. */
export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Whether an ordinary file with these bytes is there. */
export const holds = (path: string, bytes: Uint8Array): boolean =>
  realFile(path) !== undefined && statSync(path).size === bytes.length && readFileSync(path).equals(bytes);

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Also under another name, through a link of either kind. */
export function isSameFile(one: string, other: string): boolean {
  const [first, second] = [one, other].map((path) => realFile(path) && statSync(path, { bigint: true }));
  return !!first && !!second && first.dev === second.dev && first.ino === second.ino;
}

/** Only ordinary files are found: a rule file must not be able to make us wait on a device or a pipe. */
export function filesBeside(first: string): FindFile {
  return (reference, from) => {
    const written = reference.replaceAll("\\", "/");
    const real = realFile(isAbsolute(written) ? written : join(dirname(from.name), written));
    if (real === undefined) return undefined;
    return {
      name: real === realFile(first) ? first : relative(".", real),
      bytes: readBytes(real, RULE_FILE_LIMITS),
    };
  };
}
