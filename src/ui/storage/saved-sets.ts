/**
 * Rule sets in the browser's local storage, one entry each. Writing there is synchronous, so a tab that
 * closes right after a keystroke has saved it. docs/workspace.md gives the format.
 */
import { forgetEarlierStates, withRoomFromEarlierStates } from "./earlier-states";
import { keyOf, keysUnder, read } from "./local";

/** The file that a rule set came from. It is saved with the set, so `details` must be JSON. */
export interface Origin {
  fileName: string;
  format: string;
  details?: unknown;
}

export interface SavedSet {
  id: string;
  name: string;
  origin: Origin | null;
  text: string;
  savedAt: number;
  /** The entry that this was read from or written as. A different one in storage is another tab's work. */
  entry: string | null;
  /** Such an entry is never written over. `text` holds what could be read of it. */
  flaw?: "damaged" | "newer";
}

const VERSION = 1;
const PREFIX = keyOf("set:");

export const isSetKey = (key: string): boolean => key.startsWith(PREFIX);

export const readAllSets = (): SavedSet[] => keysUnder(PREFIX).flatMap((id) => readSet(id) ?? []);

export function readSet(id: string): SavedSet | undefined {
  const entry = read(PREFIX + id);
  return entry === null ? undefined : { id, entry, ...decode(entry) };
}

export const isWritable = ({ id, entry, flaw }: SavedSet): boolean =>
  !flaw && [entry, null].includes(read(PREFIX + id));

/** Throws where storage is full or blocked. */
export function writeSet(set: SavedSet, { mayDropEarlierStates = true } = {}): SavedSet {
  const { id, name, origin, savedAt, text } = set;
  const entry = JSON.stringify({ version: VERSION, name, savedAt, origin, text });
  const write = () => localStorage.setItem(PREFIX + id, entry);
  if (mayDropEarlierStates) withRoomFromEarlierStates(write);
  else write();
  return { ...set, entry };
}

export function removeSet(id: string): void {
  if (read(PREFIX + id) === null) return;
  localStorage.removeItem(PREFIX + id);
  forgetEarlierStates(id);
}

function decode(entry: string): Omit<SavedSet, "id" | "entry"> {
  try {
    const { version, name, savedAt, origin, text } = JSON.parse(entry);
    if (
      typeof name === "string" &&
      typeof text === "string" &&
      Number.isFinite(savedAt) &&
      version >= VERSION
    ) {
      const isOrigin = typeof origin?.fileName === "string" && typeof origin.format === "string";
      const set = { name, savedAt, text, origin: isOrigin ? origin : null };
      return version === VERSION ? set : { ...set, flaw: "newer" };
    }
  } catch {
    // Not JSON, so damaged like any other entry that is not ours.
  }
  return { name: "Damaged rule set", savedAt: 0, origin: null, text: salvage(entry), flaw: "damaged" };
}

/** The text stands last in an entry, so all that follows its opening quote is worth showing. */
function salvage(entry: string): string {
  const [, written] = /"text":"(.*?)(?:"\})?$/s.exec(entry) ?? [];
  const unescape = (escape: string) => JSON.parse(`"${escape}"`);
  return written?.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, unescape) ?? entry;
}
