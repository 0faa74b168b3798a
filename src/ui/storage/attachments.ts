/**
 * What belongs to a rule set and is too large for local storage lives in IndexedDB. A value never changes under its
 * key, so tabs can't write over each other, and a set's entry in local storage says alone which values are its own.
 */
import { createStore, delMany, get, set } from "idb-keyval";
import { keyOf, newId } from "./local";

/** The keys of a set's attachments, by what they are. */
export type Attachments = Record<string, string>;

/** IndexedDB tells other tabs nothing, so a write to it is announced in local storage, under this key. */
export const ANNOUNCEMENT = keyOf("attached");

const database = createStore("rulewright", "attachments");

const held = new Map<string, unknown>();
/** Values that this tab alone has. */
const unwritten = new Map<string, "waiting" | "writing" | "refused">();

/** Gives the value's key. It is held in memory until `writeAttachments`. */
export function attach(value: unknown): string {
  const key = newId();
  held.set(key, value);
  unwritten.set(key, "waiting");
  return key;
}

/** Undefined until it is loaded, and where it is lost. */
export const attached = (key: string): unknown => held.get(key);

export const areAtHand = (attachments: Attachments): boolean =>
  Object.values(attachments).every((key) => held.has(key));

export const isWritingAttachments = (): boolean => [...unwritten.values()].includes("writing");

/** Rejects where IndexedDB is full or blocked. The value then stays at hand for as long as the tab is open. */
export async function writeAttachments(attachments: Attachments): Promise<void> {
  await Promise.all(Object.values(attachments).map(write));
}

async function write(key: string): Promise<void> {
  if (unwritten.get(key) !== "waiting") return;
  unwritten.set(key, "writing");
  try {
    await set(key, held.get(key), database);
  } catch (error) {
    unwritten.set(key, "refused");
    throw error;
  }
  unwritten.delete(key);
  localStorage.setItem(ANNOUNCEMENT, key);
}

export async function loadAttachments(attachments: Attachments): Promise<void> {
  const load = async (key: string) => {
    const value: unknown = held.get(key) ?? (await get(key, database));
    if (value !== undefined) held.set(key, value);
  };
  // What can't be read counts as lost, which `areAtHand` shows.
  await Promise.allSettled(Object.values(attachments).map(load));
}

/** Frees the memory of all others that can be loaded again. */
export function holdOnly(attachments: Attachments): void {
  const wanted = Object.values(attachments);
  for (const key of held.keys()) if (!wanted.includes(key) && !unwritten.has(key)) held.delete(key);
}

export async function removeAttachments(keys: string[]): Promise<void> {
  for (const key of keys) {
    held.delete(key);
    unwritten.delete(key);
  }
  if (keys.length > 0) await delMany(keys, database);
}
