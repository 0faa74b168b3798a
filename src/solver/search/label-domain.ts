import { cheapest, removeFrom } from "../../common/collections";
import type { Member } from "../../logic/formula";
import { admits, type Label } from "../../logic/values";
import type { Fact } from "../proofs/proof";

const FEW = 8;

/** The facts on one category, or on one yes or no. */
export class LabelDomain {
  /** Facts that rule out just one label, by that label. A lookup table gives hundreds of them. */
  private readonly denials = new Map<string, Fact<Member>>();
  private readonly lists: Fact<Member>[] = [];
  private someLeft?: Label[];

  add(fact: Fact<Member>): void {
    this.someLeft = undefined;
    const label = onlyDenied(fact.formula);
    if (label === undefined) this.lists.push(fact);
    else if (!this.denials.has(label)) this.denials.set(label, fact);
  }

  remove(fact: Fact<Member>): void {
    this.someLeft = undefined;
    const label = onlyDenied(fact.formula);
    if (label === undefined) removeFrom(this.lists, fact);
    else if (this.denials.get(label) === fact) this.denials.delete(label);
  }

  /** A few labels that the facts leave. Without a list to choose from, one that no rule names will do. */
  left(): Label[] {
    if (this.someLeft) return this.someLeft;
    const list = this.shortestList();
    const labels: Label[] = list ? [] : [null];
    for (const label of list?.formula.values ?? [])
      if (!this.against(label) && labels.push(label) === FEW) break;
    return (this.someLeft = labels);
  }

  /** Facts that leave the statement no label. */
  excluding(member: Member): Fact[] | undefined {
    for (const label of this.left()) if (admits(member, label)) return undefined;
    const list = this.shortestList();
    const isOwnShorter = !member.isNegated && member.values.size <= (list?.formula.values.size ?? Infinity);
    const candidates = isOwnShorter ? member.values : list?.formula.values;
    if (!candidates) return undefined;
    const reasons = new Set(list && !isOwnShorter ? [list] : []);
    for (const label of candidates) {
      if (!admits(member, label)) continue;
      const reason = this.against(label);
      if (!reason) return undefined;
      reasons.add(reason);
    }
    return [...reasons];
  }

  /** Of the facts that rule out a label, one that rests on the fewest cases. */
  private against(label: string): Fact<Member> | undefined {
    const denial = this.denials.get(label);
    const list = this.lists.find(({ formula }) => !admits(formula, label));
    return denial && (!list || denial.level < list.level) ? denial : list;
  }

  private shortestList(): Fact<Member> | undefined {
    return cheapest(this.lists, ({ formula }) => (formula.isNegated ? Infinity : formula.values.size));
  }
}

const onlyDenied = ({ isNegated, values }: Member): string | undefined =>
  isNegated && values.size === 1 ? values.values().next().value : undefined;
