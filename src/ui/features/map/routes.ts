/** The lines in the margin of a questionnaire's map, each from a question down to all that hang on it. */
import type { OutlineItem } from "../../../analysis/results";
import { ensure } from "../../../common/collections";

/** Rows are given by their place in the list. */
export interface Route {
  from: number;
  to: number[];
  first: number;
  last: number;
  /** Counts from the rows outwards. Absent where the margin has no room for it. */
  lane?: number;
}

export const MOST_LANES = 8;

/** Short routes get the lanes next to the rows, so that few lines cross. */
export function routesIn(items: readonly Pick<OutlineItem, "name" | "needs">[]): Route[] {
  const rows = new Map(items.map(({ name }, row) => [name, row]));
  const targets = new Map<number, number[]>();
  items.forEach(({ needs }, row) => {
    for (const from of needs.flatMap((name) => rows.get(name) ?? []))
      if (from !== row) ensure(targets, from, () => []).push(row);
  });
  const lanes = Array.from({ length: MOST_LANES }, (): Route[] => []);
  return [...targets]
    .map(([from, to]): Route => ({ from, to, first: Math.min(from, ...to), last: Math.max(from, ...to) }))
    .sort((a, b) => a.last - a.first - (b.last - b.first))
    .map((route) => {
      const isApart = ({ first, last }: Route) => last < route.first || route.last < first;
      const lane = lanes.findIndex((taken) => taken.every(isApart));
      lanes[lane]?.push(route);
      return lane < 0 ? route : { ...route, lane };
    });
}

/** The items that match, what they hang on, what hangs on them, and the groups around all those. */
export function around(items: readonly OutlineItem[], matches: readonly OutlineItem[]): OutlineItem[] {
  const matched = new Set(matches.map(({ name }) => name));
  const kept = new Set([...matched, ...matches.flatMap(({ needs }) => needs)]);
  for (const { name, needs, group } of items.toReversed()) {
    if (needs.some((each) => matched.has(each))) kept.add(name);
    if (kept.has(name) && group !== null) kept.add(group);
  }
  return items.filter(({ name }) => kept.has(name));
}
