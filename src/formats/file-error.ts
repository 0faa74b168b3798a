import type { TableView } from "./formats";

/** A file that can't be read or written. The message is for the user, and names the place and the cause. */
export class FileError extends Error {
  override name = "FileError";
}

/** A file needs another, which was not found. */
export class MissingFileError extends FileError {}

/** A table that was read, but not understood. Other choices may mend that. */
export class TableError extends FileError {
  constructor(
    message: string,
    readonly table: TableView,
  ) {
    super(message);
  }
}

/** Puts the name of the file, or of a part of it, before the message of a `FileError`. */
export function locate(place: string, error: unknown): unknown {
  if (error instanceof FileError) error.message = `${place}: ${error.message}`;
  return error;
}

/** Does the work, and names the place in any `FileError` from it. */
export function withinPlace<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw locate(place, error);
  }
}

/** For trying whether something can be read: undefined where the work ends in a `FileError`. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** No column was found to hold rules, as in a file of records. */
export const lacksRules = ({ columns }: TableView): boolean =>
  columns !== undefined && columns.rule === undefined;
