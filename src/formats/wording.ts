import { count } from "../language/limits";

/** `1 rule`, `2,000 rules`. */
export const counted = (amount: number, noun: string): string =>
  `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** `a, b and c`. A long list ends in `and 12 more`. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${count(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** `line 4`, `lines 4 and 7`. */
export function numbered(noun: string, numbers: readonly number[]): string {
  const distinct = [...new Set(numbers)];
  return `${noun}${distinct.length === 1 ? "" : "s"} ${listed(distinct)}`;
}
