/** Small pieces of English. */
import { count } from "../language/limits";

const LONGEST_QUOTE = 90;
const LONGEST_LIST = 12;

/** On one line, and cut short where it is long. */
export function shorten(text: string): string {
  const line = text.slice(0, 10 * LONGEST_QUOTE).replace(/\s*[\r\n]\s*/g, " ");
  return line.length > LONGEST_QUOTE
    ? `${line.slice(0, LONGEST_QUOTE - 1).replace(/\p{Surrogate}$/u, "")}…`
    : line;
}

export const quote = (text: string): string => `“${shorten(text)}”`;

/** "a, b and c". */
export function list(items: readonly string[], word: "and" | "or" = "and", rest = "more"): string {
  const isLong = items.length > LONGEST_LIST;
  const shown = isLong
    ? [...items.slice(0, LONGEST_LIST - 2), `${count(items.length - LONGEST_LIST + 2)} ${rest}`]
    : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}

/** "1 rule", "2 rules". */
export const some = (amount: number, one: string, many = `${one}s`): string =>
  `${count(amount)} ${amount === 1 ? one : many}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The candidate that the word is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.floor(word.length / 3) + 1;
  const plain = (text: string) =>
    text
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d)/, "");
  for (const candidate of candidates) {
    if (Math.abs(plain(candidate).length - plain(word).length) >= least) continue;
    const distance = slipsBetween(plain(word), plain(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Letters added, left out, changed, or swapped with their neighbour. Only the first 100 are compared. */
function slipsBetween(first: string, second: string): number {
  const [a, b] = [first.slice(0, 100), second.slice(0, 100)];
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1] : undefined;
      const costs = [row[j], last[j + 1], swapped].map((cost) => (cost ?? Infinity) + 1);
      row.push(Math.min(...costs, (last[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    [before, last] = [last, row];
  }
  return last[b.length] ?? 0;
}
