interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, which is made and stored first if there is none. */
export function ensure<Key, Value>(store: Store<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create()));
  return value;
}

/** The items by their key, in order. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) ensure(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** How often each item occurs, in the order in which they first do. */
export function occurrencesOf<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** For a list of the form `[isLate && "Late.", …]`: the items that are there. */
export const present = <Item>(items: readonly (Item | false | null | undefined | "")[]): Item[] =>
  items.filter((item): item is Item => item !== false && item !== null && item !== undefined && item !== "");

/** All of them, or undefined if one is. */
export function allOf<Item>(items: (Item | undefined)[] | undefined): Item[] | undefined {
  return items?.every((item) => item !== undefined) ? items : undefined;
}

/** Of items that are enough together, some that are enough with none to spare. Later items go first. */
export function withNoneToSpare<Item>(items: Item[], areEnough: (some: Item[]) => boolean): Item[] {
  return items.reduceRight((needed, item) => {
    const rest = needed.filter((each) => each !== item);
    return areEnough(rest) ? rest : needed;
  }, items);
}

/** Looks from the end, where what was added last is. */
export function removeFrom<Item>(list: Item[], item: Item): void {
  const index = list.lastIndexOf(item);
  if (index === list.length - 1) list.pop();
  else if (index >= 0) list.splice(index, 1);
}

/** The first item with the lowest cost. Looking ends at an item that costs nothing. */
export function cheapest<Item>(items: Iterable<Item>, costOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < lowest) [best, lowest] = [item, cost];
    if (cost === 0) break;
  }
  return best;
}

/** Groups of items that share no key with each other. Groups and their items keep the order of `items`. */
export function connected<Item, Key>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly Key[],
): Item[][] {
  const holders = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) ensure(holders, key, () => []).push(item);
  const groupOf = new Map<Item, Item[]>();
  const groups: Item[][] = [];
  for (const first of items) {
    if (!groupOf.has(first)) {
      const group: Item[] = [];
      const reached = new Set([first]);
      for (const item of reached) {
        groupOf.set(item, group);
        for (const key of keysOf(item)) {
          holders.get(key)?.forEach((holder) => reached.add(holder));
          holders.delete(key);
        }
      }
      groups.push(group);
    }
    groupOf.get(first)?.push(first);
  }
  return groups;
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || value?.constructor === Object;

/** Only lists and plain objects are looked into: a file's bytes are the same only as themselves. */
export function haveSameContent(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => key in b && haveSameContent(a[key], b[key]))
  );
}
