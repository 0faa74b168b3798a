/** What is known of the fields to blame in one record, and the lightest choice that agrees with it all. */
import { cheapest, connected } from "../../common/collections";
import { lightestHittingSet } from "../../solver/cores/hitting-set";
import type { Field } from "../fields";

/** At least one of these fields must change. */
export type SuspectSet = readonly Field[];

const isWithin = (inner: SuspectSet, outer: SuspectSet) =>
  inner.length <= outer.length && inner.every((field) => outer.includes(field));

export class Suspects {
  /** None holds another, since the smaller one would say all that it does. */
  private known: SuspectSet[] = [];
  private readonly mentions = new Map<Field, number>();
  private readonly weightOfField = ({ name }: Field) => this.weights.get(name) ?? 1;

  constructor(private readonly weights: ReadonlyMap<string, number>) {}

  add(set: SuspectSet): void {
    if (this.known.some((other) => isWithin(other, set))) return;
    this.known = [...this.known.filter((other) => !isWithin(set, other)), set];
    for (const field of set) this.mentions.set(field, (this.mentions.get(field) ?? 0) + 1);
  }

  /** Added up in one order, so that the same weights always give the same sum. */
  weightOf(fields: readonly Field[]): number {
    const weights = fields.map(this.weightOfField);
    return weights.sort((a, b) => a - b).reduce((sum, weight) => sum + weight, 0);
  }

  /** A quick guess: for each of these sets, the field that has been blamed most for its weight. */
  likeliest(sets: readonly SuspectSet[]): Field[] {
    const chosen: Field[] = [];
    for (const set of sets.toSorted((a, b) => a.length - b.length)) {
      if (set.some((field) => chosen.includes(field))) continue;
      const field = cheapest(set, (each) => this.weightOfField(each) / (this.mentions.get(each) ?? 1));
      if (field) chosen.push(field);
    }
    return chosen;
  }

  lightest(): { fields: Field[]; isLightest: boolean } {
    const choices = connected(this.known, (set) => set).map((group) =>
      lightestHittingSet(
        group.sort((a, b) => a.length - b.length),
        this.weightOfField,
      ),
    );
    return {
      fields: choices.flatMap(({ items }) => items),
      isLightest: choices.every(({ isLightest }) => isLightest),
    };
  }
}
