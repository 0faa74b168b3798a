/** Saves rule sets, and holds on to those that storage refuses. */
import { removeAttachments, writeAttachments } from "../storage/attachments";
import { downloadRules } from "../storage/download";
import { isStorageFull, newId } from "../storage/local";
import {
  isAttached,
  isWritable,
  readAllSets,
  readSet,
  removeSet,
  type SavedSet,
  writeSet,
} from "../storage/saved-sets";
import { notify } from "./notices";

/** Sets that storage refused. They stay here, and can be opened, until it takes them. */
const unsaved = new Map<string, SavedSet>();

export const hasUnsaved = (): boolean => unsaved.size > 0;

export const isUnsaved = (id: string): boolean => unsaved.has(id);

export const findSet = (id: string): SavedSet | undefined => unsaved.get(id) ?? readSet(id);

/** Every set, the last changed first. */
export function savedRuleSets(): SavedSet[] {
  const stored = readAllSets().filter(({ id }) => !unsaved.has(id));
  return [...unsaved.values(), ...stored].sort((a, b) => b.savedAt - a.savedAt);
}

/** Never writes over what this tab has not seen: the set then goes on as a copy. */
export function save(wanted: SavedSet): SavedSet {
  const set = isWritable(wanted) ? wanted : { ...wanted, ...identityFor(wanted.name), flaw: undefined };
  const wasRefused = unsaved.delete(wanted.id);
  try {
    const written = writeSet(set, { mayDropEarlierStates: !wasRefused });
    writeAttachments(set.attachments).catch(() => warnOfAttachments(set));
    return written;
  } catch (error) {
    unsaved.set(set.id, set);
    if (!wasRefused) warnUnsaved(error);
    return set;
  }
}

/** Storage may have room again for what it refused. Gives each set as it is now, by the id that it had. */
export const saveRefused = (): Map<string, SavedSet> =>
  new Map([...unsaved].map(([id, set]) => [id, save(set)]));

export function forgetSet(set: SavedSet): void {
  removeSet(set.id);
  unsaved.delete(set.id);
  releaseAttachments(set);
}

/** Removes those that no set has any longer. Copies of a set share theirs. */
export function releaseAttachments({ attachments }: SavedSet): void {
  const inUse = [...unsaved.values()].flatMap((set) => Object.values(set.attachments));
  const unused = Object.values(attachments).filter((key) => !inUse.includes(key) && !isAttached(key));
  // Storage that can't be reached holds nothing to remove.
  removeAttachments(unused).catch(() => {});
}

function warnOfAttachments({ name }: SavedSet): void {
  const message = `The rules of “${name}” are saved, but the browser refused the files that came with them. Export before you close the tab.`;
  notify({ key: "attachments", tone: "warning", message });
}

function warnUnsaved(error: unknown): void {
  const message = isStorageFull(error)
    ? "The browser's storage is full, so your changes are not saved. Download them, or delete a rule set that you no longer need."
    : "This browser blocks storage, so your changes are not saved. Download them before you close the tab.";
  notify({ key: "storage", tone: "error", message, action: { label: "Download", run: downloadUnsaved } });
}

export const downloadUnsaved = (): void => unsaved.forEach(downloadRules);

export function identityFor(wantedName: string): Pick<SavedSet, "id" | "name" | "entry"> {
  const taken = new Set(savedRuleSets().map(({ name }) => name));
  let name = wantedName;
  for (let copy = 2; taken.has(name); copy++) name = `${wantedName} (${copy})`;
  return { id: newId(), name, entry: null };
}
