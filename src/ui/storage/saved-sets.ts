/**
 * Rule sets in the browser's local storage, one entry each. Writing there is synchronous, so a tab that
 * closes right after a keystroke has saved it. docs/workspace.md gives the format.
 */
import type { Attachments } from "./attachments";
import { forgetEarlierStates, withRoomFromEarlierStates } from "./earlier-states";
import { keyOf, keysUnder, read } from "./local";
import { type Switches, switchesIn } from "./settings";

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
  /** The other settings are attached. */
  settings: Switches;
  attachments: Attachments;
  text: string;
  savedAt: number;
  /** The entry that this was read from or written as. A different one in storage is another tab's work. */
  entry: string | null;
  /** Such an entry is never written over. `text` holds what could be read of it. */
  flaw?: "damaged" | "newer";
}

const VERSION = 2;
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
  const { id, name, origin, settings, attachments, savedAt, text } = set;
  const entry = JSON.stringify({ version: VERSION, name, savedAt, origin, settings, attachments, text });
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

/** It goes by the entries' own characters, so a damaged or newer one keeps its attachments too. */
export const isAttached = (key: string): boolean =>
  keysUnder(PREFIX).some((id) => read(PREFIX + id)?.includes(key));

/** Version 1 has no settings and no attachments. It is written as version 2 at its first change. */
function decode(entry: string): Omit<SavedSet, "id" | "entry"> {
  try {
    const { version, name, savedAt, origin, settings, attachments, text } = JSON.parse(entry);
    if (typeof name === "string" && typeof text === "string" && Number.isFinite(savedAt) && version >= 1) {
      const isOrigin = typeof origin?.fileName === "string" && typeof origin.format === "string";
      const set = {
        name,
        savedAt,
        text,
        origin: isOrigin ? origin : null,
        settings: switchesIn(settings),
        attachments: keysIn(attachments),
      };
      return version <= VERSION ? set : { ...set, flaw: "newer" };
    }
  } catch {
    // Not JSON, so damaged like any other entry that is not ours.
  }
  return {
    name: "Damaged rule set",
    savedAt: 0,
    origin: null,
    settings: {},
    attachments: {},
    text: salvage(entry),
    flaw: "damaged",
  };
}

const keysIn = (stored: unknown): Attachments =>
  Object.fromEntries(Object.entries(stored ?? {}).filter(([, key]) => typeof key === "string"));

/** The text stands last in an entry, so all that follows its opening quote is worth showing. */
function salvage(entry: string): string {
  const [, written] = /"text":"(.*?)(?:"\})?$/s.exec(entry) ?? [];
  const unescape = (escape: string) => JSON.parse(`"${escape}"`);
  return written?.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, unescape) ?? entry;
}
