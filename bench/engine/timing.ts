export function timed<Result>(work: () => Result): [milliseconds: number, result: Result] {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

export const median = (values: readonly number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

const REPEATS = 7;
const REPEAT_MS = 8000;

/** Runs the work once, and then up to seven more times for as long as that is quick. */
export function repeat(work: () => void): void {
  const start = performance.now();
  for (let run = 0; run <= REPEATS && performance.now() - start < REPEAT_MS; run++) work();
}
