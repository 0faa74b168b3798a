import { ensure } from "../../logic/collections";

/** Splits items into groups that share no key. */
export function groupsOf<Item, Key>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly Key[],
): Item[][] {
  const users = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) ensure(users, key, () => []).push(item);
  const placed = new Set<Item>();
  return items.flatMap((first) => {
    if (placed.has(first)) return [];
    const group = new Set([first]);
    for (const item of group) {
      placed.add(item);
      for (const key of keysOf(item)) {
        users.get(key)?.forEach((user) => group.add(user));
        users.delete(key);
      }
    }
    return [[...group]];
  });
}
