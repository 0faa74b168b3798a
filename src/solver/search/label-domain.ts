/** The finite domain of one category, or of one yes or no, as in constraint programming. It never reaches a linear program. */
import { cheapest, removeFrom } from "../../common/collections";
import type { Member } from "../../logic/formula";
import { admits, type Label } from "../../logic/values";
import { onlyDenied } from "../evidence/supports";
import type { Fact } from "../proofs/proof";

const FEW = 4;

export class LabelDomain {
  /** Facts that rule out just one label, by that label. A lookup table gives hundreds of them. */
  private readonly denials = new Map<string, Fact<Member>>();
  private readonly lists: Fact<Member>[] = [];
  /** Some labels that were left, and the rest of the list that they are from. */
  private scan?: { labels: Label[]; rest: Iterator<string> | undefined; isCurrent: boolean };

  constructor(givens: readonly Fact<Member>[]) {
    for (const given of givens) this.add(given);
  }

  add(fact: Fact<Member>): void {
    const label = onlyDenied(fact.formula);
    if (label === undefined) this.lists.push(fact);
    else if (!this.denials.has(label)) this.denials.set(label, fact);
    if (!fact.formula.isNegated) this.scan = undefined;
    else if (this.scan) this.scan.isCurrent = false;
  }

  remove(fact: Fact<Member>): void {
    this.scan = undefined;
    const label = onlyDenied(fact.formula);
    if (label === undefined) removeFrom(this.lists, fact);
    else if (this.denials.get(label) === fact) this.denials.delete(label);
  }

  allows(label: Label): boolean {
    return label === null ? this.lists.every(({ formula }) => formula.isNegated) : !this.against(label);
  }

  /** A few labels that the facts leave. Without a list to choose from, one that no rule names will do. */
  left(): Label[] {
    if (!this.scan) {
      const rest = this.shortestList()?.formula.values.values();
      this.scan = { labels: rest ? [] : [null], rest, isCurrent: false };
    }
    const { scan } = this;
    if (scan.isCurrent) return scan.labels;
    scan.labels = scan.labels.filter((label) => this.allows(label));
    for (let next; scan.labels.length < FEW && (next = scan.rest?.next()) && !next.done;)
      if (this.allows(next.value)) scan.labels.push(next.value);
    scan.isCurrent = true;
    return scan.labels;
  }

  excludes(member: Member): boolean {
    const left = this.left();
    for (const label of left) if (admits(member, label)) return false;
    const areAll = left.length < FEW && left[0] !== null;
    return areAll || this.excluding(member) !== undefined;
  }

  /** Facts that leave the statement no label. */
  excluding(member: Member): Fact[] | undefined {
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

  /** Of the facts that rule out a label, one that rests on the fewest decisions. */
  private against(label: string): Fact<Member> | undefined {
    const denial = this.denials.get(label);
    const list = this.lists.find(({ formula }) => !admits(formula, label));
    return denial && (!list || denial.level < list.level) ? denial : list;
  }

  private shortestList(): Fact<Member> | undefined {
    return cheapest(this.lists, ({ formula }) => (formula.isNegated ? Infinity : formula.values.size));
  }
}
