/** From the browser's files to rules. Files that are opened together can include each other. */
import { messageOf } from "../common/words";
import { FileError, locate, MissingFileError, TableError } from "../formats/file-error";
import type { FindFile, Reading, ReadOptions, SourceFile, TableView } from "../formats/formats";
import { checkSize, INCLUDED_FILES, RULE_FILE_LIMITS } from "../formats/limits";
import { readRules } from "../formats/read";

/** A reading, or the problem that prevents one. */
export interface Outcome {
  reading?: Reading;
  table?: TableView;
  problem?: string;
  lacksFile?: boolean;
}

export async function loadFiles(files: File[]): Promise<SourceFile[]> {
  if (files.length > INCLUDED_FILES) throw new FileError(`Open at most ${INCLUDED_FILES} files at a time.`);
  return Promise.all(files.map(loadFile));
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
): Promise<Outcome> {
  try {
    const reading = await readRules(file, options, findFile);
    return { reading, table: reading.table };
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

export interface FirstReading {
  file: SourceFile;
  outcome: Outcome;
}

/** The files that are rule sets of their own, and not part of another. Of files that refer to each other, the first is. */
export async function readMainFiles(files: SourceFile[]): Promise<FirstReading[]> {
  const find = among(files);
  let main: FirstReading[] = [];
  const parts = new Set<SourceFile | undefined>();
  for (const file of files) {
    if (parts.has(file)) continue;
    const outcome = await tryReading(file, {}, files, (reference, from) => {
      parts.add(find(reference, from));
      return find(reference, from);
    });
    main = [...main.filter((earlier) => !parts.has(earlier.file)), { file, outcome }];
  }
  return main;
}
