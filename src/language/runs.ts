/** A run of variables, `x1 TO x9`: names that differ only in a number, which counts up. */

export interface Run {
  length: number;
  nameAt(index: number): string;
}

/** Undefined unless the names differ in just one number, and that rises. Leading zeros are kept: `q08 TO q12`. */
export function runBetween(first: string, last: string): Run | undefined {
  const [from = [], to = []] = [first, last].map((name) => name.split(/(\d+)/));
  const [at, ...others] = from.flatMap((piece, index) => (piece === to[index] ? [] : index));
  if (at === undefined || at % 2 === 0 || others.length > 0 || from.length !== to.length) return undefined;
  const [low = "", high = ""] = [from[at], to[at]];
  const length = Number(high) - Number(low) + 1;
  const nameAt = (index: number) =>
    from.with(at, String(Number(low) + index).padStart(low.length, "0")).join("");
  return length > 1 && Number.isSafeInteger(Number(high)) && nameAt(length - 1) === last
    ? { length, nameAt }
    : undefined;
}

export const namesIn = (run: Run): string[] =>
  Array.from({ length: run.length }, (_, index) => run.nameAt(index));

export function isRun(names: readonly string[]): boolean {
  const run = runBetween(names[0] ?? "", names.at(-1) ?? "");
  return run?.length === names.length && names.every((name, index) => name === run.nameAt(index));
}
