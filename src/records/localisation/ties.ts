/**
 * The other choices that are as light as one that is proved lightest. Faults that share no suspect would multiply
 * their choices, so each fault's are tried apart, with the others mended as in the first choice.
 */
import type { Work } from "../../analysis/task";
import type { Field } from "../fields";
import type { Attempts } from "./attempt";
import type { Choice } from "./choice-search";
import type { Suspects } from "./suspects";

export interface Tie extends Choice {
  /** The fault that it mends in another way, told by the fields that the first choice has for it. */
  instead: Field[];
}

/** More would be no help to anyone, and each takes an attempt. */
const MOST_TIES = 30;

const keyOf = (fields: readonly Field[]) =>
  fields
    .map(({ name }) => name)
    .sort()
    .join("\n");

/** `isAll` is false where it stopped early. */
export function* tiesWith(
  first: Choice,
  suspects: Suspects,
  attempts: Attempts,
  hasTime: () => boolean,
): Work<{ ties: Tie[]; isAll: boolean }> {
  const tried = new Map<string, Choice | undefined>();
  let isAllDecided = true;
  search: for (;;) {
    const ties: Tie[] = [];
    for (const fault of suspects.faults()) {
      const instead = first.changed.filter((field) => fault.some((set) => set.includes(field)));
      const others = first.changed.filter((field) => !instead.includes(field));
      for (const fields of suspects.choicesFor(fault, suspects.weightOf(instead))) {
        if (ties.length >= MOST_TIES || !hasTime()) return { ties, isAll: false };
        if (!fields || keyOf(fields) === keyOf(instead)) continue;
        const changed = [...others, ...fields];
        if (!tried.has(keyOf(changed))) {
          const { suspects: more, values, isProved } = attempts.changing(changed);
          tried.set(
            keyOf(changed),
            more.length === 0 ? { changed, weight: first.weight, values } : undefined,
          );
          yield;
          isAllDecided &&= isProved;
          if (more.length > 0 && isProved) {
            // What was learnt rules this choice out, and may join two faults.
            for (const set of more) suspects.add(set);
            continue search;
          }
        }
        const choice = tried.get(keyOf(changed));
        if (choice) ties.push({ ...choice, instead });
      }
    }
    return { ties, isAll: isAllDecided };
  }
}

/** Each fault counts in full, and is shared equally between the ways to mend it. */
export function sharesOf(first: readonly Field[], ties: readonly Tie[]): Map<Field, number> {
  const shares = new Map(first.map((field) => [field, 1]));
  const add = (field: Field, share: number) => shares.set(field, (shares.get(field) ?? 0) + share);
  for (const { changed, instead } of ties) {
    const share = 1 / (1 + ties.filter((other) => other.instead === instead).length);
    for (const field of changed) add(field, share);
    for (const field of first) add(field, -share);
  }
  return shares;
}
