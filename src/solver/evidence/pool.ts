/** Models that were dear to find, kept for other questions, as in counterexample caching (Cadar et al., 2008). */
import { conjunctsOf, type Formula } from "../../logic/formula";
import type { Values } from "../../logic/values";
import type { Witness } from "./premises";

const MOST_KEPT = 300;

export class Pool {
  /** The latest last. */
  private readonly witnesses: Witness<Values>[] = [];

  constructor(private readonly base: Values) {}

  add(witness: Witness<Values>): void {
    if (this.witnesses.push(witness) > MOST_KEPT) this.witnesses.shift();
  }

  /** Those that meet the goal. */
  meeting(goal: Formula): Witness<Values>[] {
    return this.witnesses.filter(({ record }) => record.satisfies(goal)).reverse();
  }

  /** The smallest of the records that meet most of the goal, if that is more than the base record meets. */
  nearest(goal: Formula): Values | undefined {
    const unmet = conjunctsOf(goal).filter((part) => !this.base.satisfies(part));
    let best = { record: undefined as Values | undefined, met: 0, size: 0 };
    for (const { record } of this.witnesses) {
      const met = unmet.filter((part) => record.satisfies(part)).length;
      if (met > best.met || (met === best.met && record.own.size < best.size))
        best = { record, met, size: record.own.size };
    }
    return best.record;
  }
}
