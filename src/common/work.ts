// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is what a bare `yield` gives
export type Pause = void;

/** Long work pauses every few milliseconds. The caller decides when to go on, and may drop it at any pause. */
export type Work<Result = void> = Generator<Pause, Result, void>;

/** Runs work to its end without pausing. */
export function finish<Result>(work: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

const ITEMS_BETWEEN_PAUSES = 32;

/** For a loop over small pieces of work: whether to pause after this one. */
export const isPauseDue = (index: number): boolean => (index + 1) % ITEMS_BETWEEN_PAUSES === 0;

/** As `Array.map`, with pauses. */
export function* mapping<Item, Result>(items: readonly Item[], map: (item: Item) => Result): Work<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (isPauseDue(results.push(map(item)) - 1)) yield;
  return results;
}
