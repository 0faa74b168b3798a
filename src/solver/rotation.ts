/** Model rotation, after Marques-Silva and Lynce (2011): one record that shows a premise to be needed leads to others. */
import { atomsOf, type Formula } from "../logic/formula";
import { Values } from "../logic/values";
import { justMeeting } from "./moves";
import type { Among, Premises } from "./premises";
import type { Premise } from "./proof";

/** Trying each atom of a long code list against all the others would cost more than it saves. */
const MOST_ATOMS = 8;

/**
 * `record` meets the goal and passes all of `among` but `failed`, so the goal is possible without that premise.
 * Where mending it by one variable fails just one other premise, the same is true of that one. All are added to `needed`.
 */
export function rotate(
  failed: Premise,
  record: Values,
  goal: Formula,
  premises: Premises,
  among: Among,
  needed: Set<Premise>,
): void {
  const queue: [Premise, Values][] = [[failed, record]];
  needed.add(failed);
  for (const [premise, values] of queue) {
    for (const atom of atomsOf(premise.formula).slice(0, MOST_ATOMS)) {
      if (atom.kind !== "bound" || values.meets(atom)) continue;
      for (const [variable, value] of justMeeting(atom, values)) {
        const moved = new Values(new Map([[variable, value]]), values);
        const [first, ...others] = premises
          .on(variable)
          .filter((given) => among.has(given.premise) && !moved.satisfies(given.formula));
        if (!first || needed.has(first.premise) || others.some((given) => given.premise !== first.premise))
          continue;
        if (!moved.satisfies(premise.formula) || !moved.satisfies(goal)) continue;
        needed.add(first.premise);
        queue.push([first.premise, new Values(new Map([...values.own, ...moved.own]), premises.base)]);
      }
    }
  }
}
