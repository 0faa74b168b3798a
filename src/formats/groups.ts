/** One file may hold several rule sets that are not meant to hold together. */
import { occurrencesOf } from "../common/collections";
import { list, shorten, some } from "../common/words";
import { FileError } from "./file-error";
import type { Group } from "./formats";

interface Chosen<Item> {
  items: Item[];
  groups: Group[];
  notes: string[];
}

export const HOW_TO_CHOOSE_A_GROUP =
  "for a table, a Banff file or VTL, open it again and choose the group, or give --group on the command line";

export const MIXED_GROUPS = `The groups of this file are cleaned as one set, so a group may lose a rule because another group has it. If they are run apart, add --each-group.`;

const namesOf = (groups: Group[]) => list(groups.map(({ name }) => shorten(name)));

export function noSuchGroup(wanted: string, groups: Group[]): FileError {
  const known = groups.length > 0 ? `The groups are ${namesOf(groups)}.` : "This file has no groups.";
  return new FileError(`There is no group ${shorten(wanted)}. ${known}`);
}

/** All items, or those of the `wanted` group. */
export function chooseGroup<Item>(
  items: Item[],
  groupsOf: (item: Item) => string[],
  wanted?: string,
): Chosen<Item> {
  const sizes = occurrencesOf(items.flatMap(groupsOf));
  const groups = [...sizes].map(([name, rules]) => ({ name, rules }));
  if (wanted === undefined) {
    const note = `The file has ${some(sizes.size, "group")} of rules (${namesOf(groups)}).`;
    return { items, groups, notes: sizes.size > 1 ? [note] : [] };
  }
  if (!sizes.has(wanted)) throw noSuchGroup(wanted, groups);
  const chosen = items.filter((item) => groupsOf(item).includes(wanted));
  const note = `Only group ${shorten(wanted)} is read: ${chosen.length} of the file's ${some(items.length, "rule")}.`;
  return { items: chosen, groups, notes: [note] };
}
