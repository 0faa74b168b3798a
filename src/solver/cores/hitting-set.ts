import { cheapest } from "../../common/collections";

const MOST_STEPS = 200_000;

/**
 * The lightest choice of items with one in each of the sets, which must not be empty.
 * Where the budget runs out, it is the lightest that was found.
 */
export function lightestHittingSet<Item>(
  sets: readonly (readonly Item[])[],
  weightOf: (item: Item) => number,
): { items: Item[]; isLightest: boolean } {
  let best = { items: [] as Item[], weight: Infinity };
  let steps = 0;
  const extend = (items: Item[], weight: number, open: readonly (readonly Item[])[]) => {
    const shortest = cheapest(open, (set) => set.length);
    if (!shortest && weight < best.weight) best = { items, weight };
    if (!shortest || weight + leastToHit(open, weightOf) >= best.weight) return;
    const worth = new Map(
      shortest.map((item) => [item, open.filter((set) => set.includes(item)).length / weightOf(item)]),
    );
    let rest = open;
    for (const [item] of [...worth].sort((a, b) => b[1] - a[1])) {
      if (++steps > MOST_STEPS && best.weight < Infinity) return;
      extend(
        [...items, item],
        weight + weightOf(item),
        rest.filter((set) => !set.includes(item)),
      );
      // Every choice with this item has now been tried.
      rest = rest.map((set) => set.filter((other) => other !== item));
    }
  };
  extend([], 0, sets);
  return { items: best.items, isLightest: steps <= MOST_STEPS };
}

/** Sets that share no item each need one of their own. */
export function leastToHit<Item>(
  sets: readonly (readonly Item[])[],
  weightOf: (item: Item) => number,
): number {
  const taken = new Set<Item>();
  let total = 0;
  for (const set of sets) {
    if (set.some((item) => taken.has(item))) continue;
    set.forEach((item) => taken.add(item));
    total += set.reduce((lightest, item) => Math.min(lightest, weightOf(item)), Infinity);
  }
  return total;
}
