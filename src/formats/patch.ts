/** Gives the user's own file back, changed only where a rule changed. */
import { FileError } from "./file-error";
import type { FindFile, Original, Patch, PatchedFile, Reading, SourceFile } from "./formats";
import { asWrittenTo } from "./from-r";
import { verify } from "./patching/verification";
import { openRules, readRules } from "./read";
import { inWholeLines } from "./text-file";

/** `text` is the original's text after any edits. Writes nothing anywhere: the caller can show the difference first. */
export async function patchRules(original: Original, text: string): Promise<Patch> {
  try {
    return await patched(original, inWholeLines(text));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { kind: "refused", reason: `${original.file.name} can't take these changes. ${error.message}` };
  }
}

async function patched(original: Original, edited: string): Promise<Patch> {
  const opened = await openRules(original.file, original.options, finderIn(original));
  // A mark that the file holds itself stays in it.
  const isOwn = asWrittenTo(opened.format, opened.text) !== opened.text;
  const bare = (text: string) => (isOwn ? text : asWrittenTo(opened.format, text));
  const text = bare(edited);
  const patching = await opened.patch(text);
  const changed = new Map(patching.files.map((file) => [file.name, file]));
  const withChanges = <File extends SourceFile>(file: File): File => ({
    ...file,
    bytes: changed.get(file.name)?.bytes ?? file.bytes,
  });
  const next = { ...original, file: withChanges(original.file), others: original.others.map(withChanges) };
  const reading = await readBack(next);
  const doubts = await verify(text, bare(reading.text), patching);
  const files = new Map([original.file, ...original.others].map((file) => [file.name, file]));
  return {
    kind: "patched",
    files: [...files.values()].map((file) => changed.get(file.name) ?? untouched(file)),
    losses: patching.losses ?? [],
    warnings: patching.warnings ?? [],
    notes: [...(patching.notes ?? []), ...patching.files.flatMap(({ notes = [] }) => notes), ...doubts],
    reading,
  };
}

/** The reader's message is about a file that the user has not seen, so it needs a lead. */
async function readBack(patched: Original): Promise<Reading> {
  try {
    return await readRules(patched.file, patched.options, finderIn(patched));
  } catch (error) {
    throw error instanceof FileError
      ? new FileError(`With them it could not be read (${error.message})`)
      : error;
  }
}

const finderIn =
  ({ others }: Original): FindFile =>
  (reference, from) =>
    others.find((each) => each.reference === reference && each.from === from.name);

const untouched = ({ name, bytes }: SourceFile): PatchedFile => ({
  name,
  bytes,
  isChanged: false,
  before: "",
  after: "",
});
