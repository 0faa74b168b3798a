import type { Values } from "../../logic/values";
import type { Witness } from "./premises";
import type { Premise } from "../proofs/proof";

export type Core = readonly Premise[];

/** One goal is asked under different premises, and each may need evidence of its own. */
const MOST_KEPT = 3;

/** The last few items that were of use, the latest first. */
class Recent<Item> {
  items: Item[] = [];

  add(item: Item): Item {
    if (this.items[0] !== item)
      this.items = [item, ...this.items.filter((each) => each !== item)].slice(0, MOST_KEPT);
    return item;
  }

  /** Keeps it only if there is room. */
  offer(item: Item): void {
    if (this.items.length < MOST_KEPT && !this.items.includes(item)) this.items.push(item);
  }

  find(fits: (item: Item) => boolean): Item | undefined {
    const item = this.items.find(fits);
    return item && this.add(item);
  }
}

/** What is known of one goal: records that meet it, and sets of premises that rule it out. */
export class Evidence {
  readonly witnesses = new Recent<Witness<Values>>();
  readonly cores = new Recent<Core>();
  /** The version of the premises for which the budget ran out. */
  undecidedAt?: number;
  /** The premises of the last proof, short cuts included. It is mostly far shorter than a core. */
  lemma?: Core;

  /** The lemma and the cores. */
  get reasons(): Core[] {
    return this.lemma ? [this.lemma, ...this.cores.items] : this.cores.items;
  }
}
