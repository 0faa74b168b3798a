/** What is known of the fields to blame in one record, and the lightest choice that agrees with it all. */
import { cheapest, connected } from "../../common/collections";
import { leastToHit, lightestHittingSet } from "../../solver/cores/hitting-set";
import type { Field } from "../fields";

/** At least one of these fields must change. */
export type SuspectSet = readonly Field[];

/** Weights such as 0.1 and 0.2 tie with 0.3, which their floats do not. */
const ROUNDING = 1e-12;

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

  /** The sets in groups that share no field. */
  faults(): SuspectSet[][] {
    return connected(this.known, (set) => set);
  }

  /** Each choice with a field from every set and at most this weight. Undefined comes between them, at each dead end. */
  *choicesFor(
    sets: readonly SuspectSet[],
    weight: number,
    chosen: Field[] = [],
  ): Generator<Field[] | undefined> {
    const shortest = cheapest(sets, ({ length }) => length);
    if (this.weightOf(chosen) + leastToHit(sets, this.weightOfField) > weight * (1 + ROUNDING)) return yield;
    if (!shortest) return yield chosen;
    let open = sets;
    for (const field of shortest) {
      yield* this.choicesFor(
        open.filter((set) => !set.includes(field)),
        weight,
        [...chosen, field],
      );
      // Every choice with this field has now been given.
      open = open.map((set) => set.filter((other) => other !== field));
    }
  }

  lightest(): { fields: Field[]; isLightest: boolean } {
    const choices = this.faults().map((group) =>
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
