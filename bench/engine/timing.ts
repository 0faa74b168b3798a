/** Milliseconds that this process has had on the processor, in all of its threads. Other programs hardly change it. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function timed<Result>(work: () => Result): [milliseconds: number, result: Result] {
  const start = cpuTime();
  const result = work();
  return [cpuTime() - start, result];
}

export const median = (values: readonly number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export const highest = (values: readonly number[]): number | undefined =>
  values.length > 0 ? Math.max(...values) : undefined;

export interface Repeated {
  text: string;
  runs: number;
}
