/**
 * Error localisation after Fellegi and Holt: the lightest set of fields to change so that all rules can hold.
 * Each attempt that fails names sets of fields of which one must change. The lightest choice from all those
 * sets is tried next, so the first choice that works is the lightest there is.
 */
import type { Work } from "../../analysis/task";
import { Rational } from "../../logic/rational";
import type { Glpk } from "../../solver/glpk";
import { lightestHittingSet } from "../../solver/hitting-set";
import { Solver } from "../../solver/solver";
import type { Field } from "../fields";
import type { LocatingOptions, Location } from "../report";
import type { Trial } from "../trial";
import { type Attempt, Attempts } from "./attempt";
import { groupsOf } from "./groups";
import { Model } from "./model";
import { LEFT_EMPTY, passes, spell, type Suggested, suggestedFor } from "./suggestion";

/** No record can be made to pass. */
export class Contradiction extends Error {}

type Conflict = readonly Field[];

const NOT_FOUND: Location = { status: "none", change: [], values: [] };

export class Localiser {
  private readonly solver: Solver;
  private readonly weights: Map<string, number>;

  private constructor(
    private readonly model: Model,
    private readonly options: LocatingOptions,
    glpk: Glpk,
  ) {
    this.solver = new Solver(glpk);
    this.weights = new Map(options.weights);
  }

  /** Throws a `Contradiction` where the rules have one. */
  static *prepare(trial: Trial, options: LocatingOptions, glpk: Glpk): Work<Localiser> {
    const model = new Model(trial);
    for (const tried of trial.rules) yield model.add(tried);
    const solver = new Solver(glpk);
    for (const { formula } of model.edits) {
      if (solver.add({ formula }).kind === "impossible")
        throw new Contradiction("The rules contradict each other, so no change can make a record pass.");
      yield;
    }
    return new Localiser(model, options, glpk);
  }

  /** Only the time between pauses counts towards the budget, so other work does not eat into it. */
  *locate(record: number): Work<Location> {
    const attempts = new Attempts(this.model, this.solver, record);
    const conflicts: Conflict[] = [];
    let changed: Field[] = [];
    let isProved = true;
    let timeLeft = this.options.seconds * 1000;
    for (;;) {
      const start = performance.now();
      const attempt = attempts.changing(changed);
      if (attempt.conflicts.length === 0) return this.locationOf(changed, attempt, attempts, isProved);
      if (attempt.conflicts.some(({ length }) => length === 0)) return NOT_FOUND;
      conflicts.push(...attempt.conflicts);
      isProved &&= attempt.isProved && timeLeft > 0;
      // Once out of time, fields are only added, which ends within as many rounds as there are fields.
      const choice = this.lightestChoice(isProved ? conflicts : attempt.conflicts);
      changed = isProved ? choice.fields : [...changed, ...choice.fields];
      isProved &&= choice.isLightest;
      timeLeft -= performance.now() - start;
      yield;
    }
  }

  private lightestChoice(conflicts: readonly Conflict[]): { fields: Field[]; isLightest: boolean } {
    const choices = groupsOf(conflicts, (conflict) => conflict).map((group) =>
      lightestHittingSet(
        group.toSorted((a, b) => a.length - b.length),
        ({ name }) => this.weights.get(name) ?? 1,
      ),
    );
    return {
      fields: choices.flatMap(({ items }) => items),
      isLightest: choices.every(({ isLightest }) => isLightest),
    };
  }

  private locationOf(changed: Field[], { values }: Attempt, attempts: Attempts, isProved: boolean): Location {
    const { observed, gaps } = attempts;
    const suggested = new Map<Field, Suggested>();
    for (const field of gaps) {
      const value = suggestedFor(field, values);
      if (value !== undefined && value !== LEFT_EMPTY) suggested.set(field, value);
    }
    for (const field of changed) {
      const before = observed.get(field);
      const value = suggestedFor(field, values) ?? null;
      const isSame =
        before instanceof Rational && value instanceof Rational ? before.equals(value) : before === value;
      // In a choice that is proved lightest, only a rule that is not analysed can leave a field as it was.
      if (!isSame || isProved) suggested.set(field, isSame ? null : value);
    }
    const valueIn = (field: Field) =>
      suggested.has(field) ? (suggested.get(field) ?? null) : (observed.get(field) ?? LEFT_EMPTY);
    const isOpen = [...values.keys()].some(({ kind }) => kind === "unknown");
    const isConfirmed =
      !isOpen ||
      [...attempts.editsAtStake(changed)].every(
        (edit) =>
          edit.formula.variables.every(({ kind }) => kind !== "unknown") || passes(edit, this.model, valueIn),
      );
    if (!isConfirmed && !isProved) return NOT_FOUND;
    const inOrder = [...suggested].sort(([a], [b]) => a.column.index - b.column.index);
    return {
      status: isConfirmed ? (isProved ? "smallest" : "not-proved") : "unconfirmed",
      change: inOrder.flatMap(([field]) => (changed.includes(field) ? [field.name] : [])),
      values: isConfirmed ? inOrder.map(([{ name }, value]) => [name, spell(value)]) : [],
    };
  }
}
