import { list } from "../analysis/words";

/** `line 4`, `lines 4 and 7`. */
export function numbered(noun: string, numbers: readonly number[]): string {
  const distinct = [...new Set(numbers.map(String))];
  return `${noun}${distinct.length === 1 ? "" : "s"} ${list(distinct)}`;
}
