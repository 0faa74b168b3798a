/** Sets of fields of which one must change, and the lightest way to do so for them all. */
import { cheapest, connected } from "../../common/collections";
import { lightestHittingSet } from "../../solver/hitting-set";
import type { Field } from "../fields";

type Conflict = readonly Field[];

const isWithin = (inner: Conflict, outer: Conflict) =>
  inner.length <= outer.length && inner.every((field) => outer.includes(field));

export class Conflicts {
  /** None holds another, since the smaller one would say all that it does. */
  private known: Conflict[] = [];
  private readonly mentions = new Map<Field, number>();

  constructor(private readonly weights: ReadonlyMap<string, number>) {}

  add(conflict: Conflict): void {
    if (this.known.some((other) => isWithin(other, conflict))) return;
    this.known = [...this.known.filter((other) => !isWithin(conflict, other)), conflict];
    for (const field of conflict) this.mentions.set(field, (this.mentions.get(field) ?? 0) + 1);
  }

  /** Added up in one order, so that the same weights always give the same sum. */
  weightOf(fields: readonly Field[]): number {
    const weights = fields.map(({ name }) => this.weights.get(name) ?? 1);
    return weights.sort((a, b) => a - b).reduce((sum, weight) => sum + weight, 0);
  }

  /** A quick guess: for each of these conflicts, the field that has been blamed most for its weight. */
  likeliest(conflicts: readonly Conflict[]): Field[] {
    const chosen: Field[] = [];
    for (const conflict of conflicts.toSorted((a, b) => a.length - b.length)) {
      if (conflict.some((field) => chosen.includes(field))) continue;
      const field = cheapest(conflict, (each) => this.weightOf([each]) / (this.mentions.get(each) ?? 1));
      if (field) chosen.push(field);
    }
    return chosen;
  }

  lightest(): { fields: Field[]; isLightest: boolean } {
    const choices = connected(this.known, (conflict) => conflict).map((group) =>
      lightestHittingSet(
        group.sort((a, b) => a.length - b.length),
        ({ name }) => this.weights.get(name) ?? 1,
      ),
    );
    return {
      fields: choices.flatMap(({ items }) => items),
      isLightest: choices.every(({ isLightest }) => isLightest),
    };
  }
}
