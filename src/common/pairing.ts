/** Which items of two versions of a list are the same ones, as in Bram Cohen's patience diff. */
import { groupBy } from "./collections";

/** An index in the earlier list, and one in the later. */
export type Pair = [before: number, after: number];

/** A stretch of each list, between two pairs. The ends are not part of it. */
export interface Gap {
  start: Pair;
  end: Pair;
}

/** Finds some pairs in a gap, in the order of both lists. */
export type Matcher = (gap: Gap) => Pair[];

/** In the order of both lists. Each matcher gets the gaps in which those before it find nothing more. */
export function pairUp(lengths: Pair, matchers: readonly Matcher[]): Pair[] {
  const pairs: Pair[] = [];
  const open = [{ gap: { start: [0, 0], end: lengths } as Gap, level: 0 }];
  for (let next; (next = open.pop());) {
    const { gap, level } = next;
    const matcher = matchers[level];
    if (!matcher || gap.start[0] === gap.end[0] || gap.start[1] === gap.end[1]) continue;
    const found = matcher(gap);
    if (found.length === 0) open.push({ gap, level: level + 1 });
    else for (const each of gapsBetween(found, gap)) open.push({ gap: each, level });
    for (const pair of found) pairs.push(pair);
  }
  return pairs.sort((a, b) => a[0] - b[0]);
}

/** Those that hold an item of either list. */
export function gapsBetween(pairs: readonly Pair[], whole: Gap): Gap[] {
  const starts = [whole.start, ...pairs.map(([before, after]): Pair => [before + 1, after + 1])];
  return starts
    .map((start, index) => ({ start, end: pairs[index] ?? whole.end }))
    .filter(({ start, end }) => start[0] < end[0] || start[1] < end[1]);
}

/** Pairs equal keys: those at the start, or else those that stand once in each list, or else the first with the first. */
export function byKey(
  before: readonly (string | undefined)[],
  after: readonly (string | undefined)[],
): Matcher {
  return ({ start, end }) => {
    const head: Pair[] = [];
    for (let [i, j] = start; i < end[0] && j < end[1] && before[i] !== undefined && before[i] === after[j];)
      head.push([i++, j++]);
    if (head.length > 0) return head;
    const later = groupBy(range(start[1], end[1]), (index) => after[index]);
    const shared = [...groupBy(range(start[0], end[0]), (index) => before[index])]
      .filter(([key]) => key !== undefined && later.has(key))
      .map(([key, own]) => ({ own, others: later.get(key) ?? [] }));
    const unique = shared.filter(({ own, others }) => own.length === 1 && others.length === 1);
    const candidates = (unique.length > 0 ? unique : shared).flatMap(({ own, others }) =>
      own.slice(0, others.length).map((index, nth): Pair => [index, others[nth] ?? 0]),
    );
    return longestRising(candidates.sort((a, b) => a[0] - b[0]));
  };
}

const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, index) => start + index);

/** The longest subsequence that is in the order of the later list too, by patience sorting. */
function longestRising(pairs: Pair[]): Pair[] {
  interface Card {
    pair: Pair;
    previous?: Card;
  }
  const piles: Card[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, piles.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((piles[middle]?.pair[1] ?? 0) < pair[1]) low = middle + 1;
      else high = middle;
    }
    piles[low] = { pair, previous: piles[low - 1] };
  }
  const rising: Pair[] = [];
  for (let card = piles.at(-1); card; card = card.previous) rising.push(card.pair);
  return rising.reverse();
}
