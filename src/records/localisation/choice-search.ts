/**
 * The lightest set of fields to change in one record. Each attempt that fails names suspects: sets of fields of
 * which one must change. Adding fields from those soon gives a choice that works. No choice is lighter than the
 * lightest with a field from each set, so that one is tried next, until it is as heavy as the best that works.
 */
import type { Value } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Field } from "../fields";
import type { Attempts } from "./attempt";
import { Suspects } from "./suspects";

/** Fields that are enough to change, with the solver's values for them and for the gaps. */
export interface Choice {
  changed: Field[];
  weight: number;
  values: Map<Variable, Value>;
}

export class ChoiceSearch {
  /** The lightest so far. */
  best?: Choice;
  readonly suspects: Suspects;
  private toTry: Field[] = [];
  /** Nothing lighter than this can work, unless a question was left undecided. */
  private leastWeight = 0;
  private isAllDecided = true;

  constructor(
    private readonly attempts: Attempts,
    weights: ReadonlyMap<string, number>,
  ) {
    this.suspects = new Suspects(weights);
  }

  /** Whether no choice is lighter than `best`. */
  get isProved(): boolean {
    return this.isAllDecided && this.best !== undefined && this.leastWeight >= this.best.weight;
  }

  /** Makes one attempt, and says whether to go on. With no time, it goes on only until a choice works. */
  advance(hasTime: boolean): boolean {
    const { suspects, values, isProved } = this.attempts.changing(this.toTry);
    const isHopeless = suspects.some(({ length }) => length === 0);
    this.isAllDecided &&= isProved;
    if (isHopeless) return false;
    for (const set of suspects) this.suspects.add(set);
    this.toTry = [...this.toTry, ...this.suspects.likeliest(suspects)];
    const weight = this.suspects.weightOf(this.toTry);
    if (suspects.length === 0) this.best = { changed: this.toTry, weight, values };
    if (!this.best || weight < this.best.weight) return true;
    if (!hasTime || this.leastWeight >= this.best.weight) return false;
    this.startFromLightest();
    return this.leastWeight < this.best.weight;
  }

  private startFromLightest(): void {
    const { fields, isLightest } = this.suspects.lightest();
    this.toTry = fields;
    this.leastWeight = this.suspects.weightOf(fields);
    this.isAllDecided &&= isLightest;
  }
}
