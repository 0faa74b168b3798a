import { count } from "../common/words";
import { LIMITS } from "../language/limits";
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
  unpackedBytes: 40 * MEGABYTE,
  cells: 1_000_000,
};

export const DATA_FILE_LIMITS: SizeLimits = {
  bytes: 250 * MEGABYTE,
  unpackedBytes: 1000 * MEGABYTE,
  cells: 25_000_000,
};

export const megabytes = (bytes: number): string => `${count(Math.ceil(bytes / MEGABYTE))} MB`;

/** Call it before loading a file, so that a huge one is never held in memory. */
export function checkSize(bytes: number, limits: SizeLimits): void {
  if (bytes <= limits.bytes) return;
  throw new FileError(`This file has ${megabytes(bytes)}, and the limit is ${megabytes(limits.bytes)}.`);
}

export function checkCells(cells: number, limits: SizeLimits): void {
  if (cells <= limits.cells) return;
  throw new FileError(`This table has more than ${count(limits.cells)} cells, which is the limit.`);
}

/** The rows of a table, the items of a YAML list or the edits of a Banff file. Not each of them need be a rule. */
const ENTRIES = 2 * LIMITS.rules;

export function checkEntries(entries: number): void {
  if (entries <= ENTRIES) return;
  throw new FileError(`This file has more than ${count(ENTRIES)} rows or rules, which is the limit.`);
}

/** Call it on a sum of lengths before the text is built, where a small file could make a large one. */
export function checkLength(characters: number): void {
  if (characters <= LIMITS.textLength) return;
  throw new FileError(
    `These rules are longer than the limit of ${count(LIMITS.textLength)} characters. Split them into several files.`,
  );
}

/** A limit that is used up bit by bit. */
export class Allowance {
  constructor(
    private left: number,
    private readonly refusal: string,
  ) {}

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new FileError(this.refusal);
  }
}

export const XML_LIMITS = {
  /** Elements inside each other. */
  nesting: 100,
  /** Characters between two tags of a workbook. The parser reads them again with each piece that it is given. */
  stretch: 1_000_000,
} as const;

export const YAML_LIMITS = {
  /** Characters in one file. */
  length: 5_000_000,
  /** Values, signs, spaces and line ends in one block. */
  tokens: 1_000_000,
  /** Lists and fields inside each other. */
  nesting: 50,
  /** Characters of one file's fields, once its aliases are written out. */
  expandedLength: 10_000_000,
} as const;

export const VTL_LIMITS = {
  /** Words, signs and comments in one file. */
  tokens: 1_000_000,
  /** Parts of conditions that are looked at to spell out what `if` and `nvl` do with a null. */
  steps: 2_000_000,
} as const;

/** Files reached through `include:`, each time counted. Their bytes together have the limit of one file. */
export const INCLUDED_FILES = 200;
