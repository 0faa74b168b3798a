/** The premises, indexed by variable, with one record that passes them all. */
import { ensure, removeFrom } from "../../common/collections";
import { conjunctsOf, type Formula } from "../../logic/formula";
import type { Term } from "../../logic/linear";
import type { Rational } from "../../common/rational";
import { isLong, type Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Fact, Premise } from "../proofs/proof";

/** The premises that count for a question. */
export type Among = Pick<ReadonlySet<Premise>, "has">;

export const counts = (premise: Premise, among: Among): boolean => premise.isAxiom || among.has(premise);

export type Given = Fact & { premise: Premise };

/** A record that differs from the base record in a few variables, so only premises on those can fail it. */
export class Witness<Record extends Pick<Values, "satisfies"> = Pick<Values, "satisfies">> {
  readonly failed = new Set<Premise>();
  checkedAt = 0;

  constructor(
    readonly variables: readonly Variable[],
    readonly record: Record,
  ) {}
}

/** A record that remembers its long sums until it changes. */
class Base extends Values {
  private totals = new WeakMap<Term, Rational>();

  override total(term: Term): Rational {
    return isLong(term) ? ensure(this.totals, term, () => super.total(term)) : super.total(term);
  }

  set(variable: Variable, value: Value | undefined): void {
    if (value === undefined) this.own.delete(variable);
    else this.own.set(variable, value);
    this.totals = new WeakMap();
  }
}

export class Premises {
  /** Passes every premise. */
  private readonly record = new Base();
  readonly base: Values = this.record;
  private readonly givens = new Map<Premise, Given[]>();
  /** `changedAt` is when a statement on the variable was last added, or had one of its base values changed. */
  private readonly byVariable = new Map<Variable, { givens: Given[]; changedAt: number }>();
  /** Goes up with each premise that is added or removed. */
  version = 0;

  has(premise: Premise): boolean {
    return this.givens.has(premise);
  }

  all(): Premise[] {
    return [...this.givens.keys()];
  }

  on(variable: Variable): readonly Given[] {
    return this.byVariable.get(variable)?.givens ?? [];
  }

  /** With these changes the base record must pass the new premise and all others. */
  add(premise: Premise, changes: ReadonlyMap<Variable, Value>): void {
    const inference = { by: "premise", premise } as const;
    const givens = conjunctsOf(premise.formula).map((formula) => ({
      formula,
      inference,
      from: [],
      level: 0,
      premise,
    }));
    this.version++;
    this.givens.set(premise, givens);
    for (const given of givens) {
      for (const variable of given.formula.variables) {
        ensure(this.byVariable, variable, () => ({ givens: [], changedAt: 0 })).givens.push(given);
      }
    }
    const changed = new Set<Formula>(givens.map(({ formula }) => formula));
    for (const [variable, value] of changes) {
      this.record.set(variable, value);
      for (const { formula } of this.on(variable)) changed.add(formula);
    }
    for (const { variables } of changed) {
      for (const variable of variables) {
        const entry = this.byVariable.get(variable);
        if (entry) entry.changedAt = this.version;
      }
    }
  }

  remove(premise: Premise): void {
    for (const given of this.givens.get(premise) ?? []) {
      for (const variable of given.formula.variables) {
        const givens = this.byVariable.get(variable)?.givens ?? [];
        removeFrom(givens, given);
        if (givens.length > 0) continue;
        this.byVariable.delete(variable);
        this.record.set(variable, undefined);
      }
    }
    this.givens.delete(premise);
    this.version++;
  }

  /** Whether the witness passes these premises. It is tried only on what changed since it was last tried. */
  accept(witness: Witness, among: Among): boolean {
    const { variables, record, failed, checkedAt } = witness;
    if (checkedAt < this.version) {
      const tried = new Set<Given>();
      for (const variable of variables) {
        const entry = this.byVariable.get(variable);
        if (entry && entry.changedAt > checkedAt) entry.givens.forEach((given) => tried.add(given));
      }
      for (const { formula, premise } of tried) if (!record.satisfies(formula)) failed.add(premise);
      witness.checkedAt = this.version;
    }
    for (const premise of failed) {
      if (!this.has(premise)) failed.delete(premise);
      else if (counts(premise, among)) return false;
    }
    return true;
  }
}
