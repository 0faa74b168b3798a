import { FileError } from "./file-error";

const MEGABYTE = 1_000_000;

export interface SizeLimits {
  /** Bytes in the file. */
  bytes: number;
  /** Bytes unpacked from one workbook. */
  unpackedBytes: number;
  /** Cells in one sheet, counting the empty ones between those in use. */
  cells: number;
}

/** Far above real use. Past one of these a file is refused with a message; docs/formats.md lists them. */
export const RULE_FILE_LIMITS: SizeLimits = {
  bytes: 20 * MEGABYTE,
  unpackedBytes: 100 * MEGABYTE,
  cells: 2_000_000,
};

export const DATA_FILE_LIMITS: SizeLimits = {
  bytes: 250 * MEGABYTE,
  unpackedBytes: 1000 * MEGABYTE,
  cells: 25_000_000,
};

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE).toLocaleString("en")} MB`;

/** Call it before loading a file, so that a huge one is never held in memory. */
export function checkSize(bytes: number, limits: SizeLimits): void {
  if (bytes <= limits.bytes) return;
  throw new FileError(`This file has ${megabytes(bytes)}, and the limit is ${megabytes(limits.bytes)}.`);
}

export function checkCells(cells: number, limits: SizeLimits): void {
  if (cells <= limits.cells) return;
  throw new FileError(
    `This table has more than ${limits.cells.toLocaleString("en")} cells, which is the limit.`,
  );
}

export const YAML_LIMITS = {
  /** Characters in one file. */
  length: 5_000_000,
  /** Lists and fields inside each other. */
  nesting: 50,
  /** Characters of one file's fields, once its aliases are written out. */
  expandedLength: 10_000_000,
} as const;

/** Files reached through `include:`, each time counted. Their bytes together have the limit of one file. */
export const INCLUDED_FILES = 200;
