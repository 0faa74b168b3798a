/** From the browser's files to rules. Files that are opened together can include each other. */
import { messageOf } from "../common/words";
import { FileError, locate, MissingFileError, TableError } from "../formats/file-error";
import type { FindFile, Reading, ReadOptions, SourceFile, TableView } from "../formats/formats";
import { checkSize, INCLUDED_FILES, RULE_FILE_LIMITS } from "../formats/limits";
import { readRules } from "../formats/read";
import { parse } from "../language/parser";
import { rulesOf } from "../language/rules";

/** A reading, or the problem that prevents one. */
export interface Attempt {
  reading?: Reading;
  /** How many rules the reading holds, and how many of those have a syntax error. */
  counts?: { rules: number; broken: number };
  table?: TableView;
  problem?: string;
  lacksFile?: boolean;
}

export interface FirstReading {
  file: SourceFile;
  attempt: Attempt;
}

/** `sources` are all the files, and `main` those that are rule sets of their own. */
export async function readFiles(files: File[]): Promise<{ sources: SourceFile[]; main: FirstReading[] }> {
  if (files.length > INCLUDED_FILES) throw new FileError(`Open at most ${INCLUDED_FILES} files at a time.`);
  const sources = await Promise.all(files.map(loadFile));
  return { sources, main: await readMainFiles(sources) };
}

async function loadFile(file: File): Promise<SourceFile> {
  try {
    checkSize(file.size, RULE_FILE_LIMITS);
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    const refusal = new FileError("The browser could not read it. It may be a folder, or have been moved.");
    throw locate(file.name, error instanceof FileError ? error : refusal);
  }
}

/** A browser tells no folders, so a file is found by its bare name. */
function among(files: SourceFile[]): FindFile {
  return (reference) => {
    const name = reference.replace(/^.*[\\/]/, "");
    return (
      files.find((file) => file.name === name) ??
      files.find((file) => file.name.toLowerCase() === name.toLowerCase())
    );
  };
}

export async function tryReading(
  file: SourceFile,
  options: ReadOptions,
  files: SourceFile[],
  findFile = among(files),
): Promise<Attempt> {
  try {
    const reading = await readRules(file, options, findFile);
    const rules = rulesOf(parse(reading.text));
    const counts = { rules: rules.length, broken: rules.filter((rule) => rule.problem).length };
    return { reading, counts, table: reading.table };
  } catch (error) {
    const problem =
      error instanceof FileError ? error.message : `${file.name} could not be read. ${messageOf(error)}`;
    return {
      problem,
      lacksFile: error instanceof MissingFileError,
      table: error instanceof TableError ? error.table : undefined,
    };
  }
}

/** Leaves out a file that is part of another. Of files that refer to each other, the first stays. */
async function readMainFiles(files: SourceFile[]): Promise<FirstReading[]> {
  const find = among(files);
  let main: FirstReading[] = [];
  const parts = new Set<SourceFile | undefined>();
  for (const file of files) {
    if (parts.has(file)) continue;
    const attempt = await tryReading(file, {}, files, (reference, from) => {
      parts.add(find(reference, from));
      return find(reference, from);
    });
    main = [...main.filter((earlier) => !parts.has(earlier.file)), { file, attempt }];
  }
  return main;
}
