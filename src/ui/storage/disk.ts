/** The user's files on disk. Only some browsers let a page write to a file that it opened. */
import type { SourceFile } from "../../formats/formats";

/** By the name of their file. */
export type Handles = Record<string, FileSystemFileHandle>;

/** The parts of the File System Access API that only Chromium has. */
declare global {
  var showOpenFilePicker: ((options: { multiple: boolean }) => Promise<FileSystemFileHandle[]>) | undefined;
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
  interface FileSystemHandle {
    queryPermission(options: { mode: "read" }): Promise<PermissionState>;
    requestPermission(options: { mode: "readwrite" }): Promise<PermissionState>;
  }
}

const handles = new WeakMap<File, FileSystemFileHandle>();

export const handlesOf = (files: File[]): Handles =>
  Object.fromEntries(
    files.flatMap((file) => (handles.has(file) ? [[file.name, handles.get(file)]] : [])),
  ) as Handles;

/** None where the user cancels. Undefined where this picker is missing or refused, as it is in a frame. */
export async function pickWithHandles(): Promise<File[] | undefined> {
  try {
    const picked = await globalThis.showOpenFilePicker?.({ multiple: true });
    return picked && (await Promise.all(picked.map(fileBehind)));
  } catch (error) {
    // A refusal can be an `AbortError` too.
    return String(error).includes("user aborted") ? [] : undefined;
  }
}

async function fileBehind(handle: FileSystemFileHandle): Promise<File> {
  const file = await handle.getFile();
  handles.set(file, handle);
  return file;
}

/** A drop gives up its items only while its event lasts, so all are asked for before the first wait. */
export function droppedWithHandles({ items }: DataTransfer): Promise<File[]> {
  const withHandle = async (item: DataTransferItem) => {
    const file = item.getAsFile();
    const handle = await item.getAsFileSystemHandle?.().catch(() => null);
    if (file && handle?.kind === "file") handles.set(file, handle as FileSystemFileHandle);
    return file ?? [];
  };
  return Promise.all(Array.from(items, withHandle)).then((files) => files.flat());
}

/** Someone else has changed the file since it was read. */
export class ChangedOnDisk extends Error {}

/**
 * Writes `changed`, provided that each of `known` is on disk as it was read. Rejects with a message for the user.
 * The browser writes to a copy and swaps that in, so a file is never left half written.
 */
export async function overwrite(changed: SourceFile[], known: SourceFile[], all: Handles): Promise<void> {
  const writes = changed.map(({ name, bytes }) => {
    const handle = all[name];
    if (!handle) throw new Error(`The browser does not let the page write to ${name}.`);
    return { handle, bytes };
  });
  for (const { handle } of writes) {
    if ((await handle.requestPermission({ mode: "readwrite" })) !== "granted")
      throw new Error(`The page was not allowed to change ${handle.name}.`);
  }
  for (const { name, bytes } of known) {
    const now = (await contentOf(all[name])) ?? bytes;
    if (now.length !== bytes.length || now.some((byte, index) => byte !== bytes[index]))
      throw new ChangedOnDisk(`${name} has changed since you opened it, so nothing was saved.`);
  }
  for (const { handle, bytes } of writes) {
    const stream = await handle.createWritable();
    await stream.write(bytes as BufferSource);
    await stream.close();
  }
}

/** After a reload, the browser may no longer let the page read a file that it has not asked to write. */
async function contentOf(handle: FileSystemFileHandle | undefined): Promise<Uint8Array | undefined> {
  if (!handle || (await handle.queryPermission({ mode: "read" })) !== "granted") return undefined;
  return new Uint8Array(await (await handle.getFile()).arrayBuffer());
}

/** The files as they are on disk now. */
export async function readAgain(all: Handles): Promise<File[]> {
  const files = [];
  for (const handle of Object.values(all)) {
    await handle.requestPermission({ mode: "readwrite" });
    files.push(await fileBehind(handle));
  }
  return files;
}
