/** One file may hold several rule sets that are not meant to hold together. */
import { list, shorten, some } from "../common/words";
import { FileError } from "./file-error";
import type { Group } from "./formats";

interface Chosen<Item> {
  items: Item[];
  groups: Group[];
  notes: string[];
}

export const MIXED_GROUPS =
  "The groups of this file are cleaned as one set, so a group may lose a rule because another group has it. If they are used apart, clean one group at a time.";

/** All items, or those of the `wanted` group. */
export function chooseGroup<Item>(
  items: Item[],
  groupsOf: (item: Item) => string[],
  wanted?: string,
): Chosen<Item> {
  const sizes = new Map<string, number>();
  for (const name of items.flatMap(groupsOf)) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  const groups = [...sizes].map(([name, rules]) => ({ name, rules }));
  const names = list([...sizes.keys()].map(shorten));
  if (wanted === undefined) {
    const note = `The file has ${some(sizes.size, "group")} of rules (${names}), and all are read as one set. Choose a group if they are not meant to hold together.`;
    return { items, groups, notes: sizes.size > 1 ? [note] : [] };
  }
  if (!sizes.has(wanted)) {
    throw new FileError(
      `There is no group ${shorten(wanted)}. ${sizes.size > 0 ? `The groups are ${names}.` : "This file has no groups."}`,
    );
  }
  const chosen = items.filter((item) => groupsOf(item).includes(wanted));
  const note = `Only group ${shorten(wanted)} is read: ${chosen.length} of the file's ${some(items.length, "rule")}.`;
  return { items: chosen, groups, notes: [note] };
}
