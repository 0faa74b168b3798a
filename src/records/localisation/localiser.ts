/**
 * Error localisation after Fellegi and Holt: the lightest set of fields to change so that all rules can hold.
 * Each attempt that fails names conflicts: sets of fields of which one must change. Adding fields from those soon
 * gives a choice that works. No choice is lighter than the lightest that meets all conflicts, so that one is
 * tried next, until it is as heavy as the best that works.
 */
import type { Work } from "../../analysis/task";
import { Rational } from "../../logic/rational";
import type { Glpk } from "../../solver/glpk";
import { Solver } from "../../solver/solver";
import type { Field } from "../fields";
import type { ErrorLocation, LocatingOptions } from "../report";
import type { Trial } from "../trial";
import { type Attempt, Attempts } from "./attempt";
import { Conflicts } from "./conflicts";
import { Model } from "./model";
import { LEFT_EMPTY, passes, spell, type Suggested, suggestedFor } from "./suggestion";

const NOT_FOUND: ErrorLocation = { status: "none", change: [], values: [] };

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

  /** Undefined where the rules contradict each other. */
  static *prepare(trial: Trial, options: LocatingOptions, glpk: Glpk): Work<Localiser | undefined> {
    const model = new Model(trial);
    for (const tried of trial.rules) yield model.add(tried);
    const solver = new Solver(glpk);
    for (const { formula } of model.edits) {
      if (solver.add({ formula }).kind === "impossible") return undefined;
      yield;
    }
    return new Localiser(model, options, glpk);
  }

  /** Only the time between pauses counts towards the budget, so other work does not eat into it. */
  *locate(record: number): Work<ErrorLocation> {
    const attempts = new Attempts(this.model, this.solver, record);
    const conflicts = new Conflicts(this.weights);
    let best: { changed: Field[]; attempt: Attempt; weight: number } | undefined;
    let changed: Field[] = [];
    /** Nothing lighter than this can work. */
    let least = 0;
    let isProvable = true;
    let timeLeft = this.options.seconds * 1000;
    for (;;) {
      const start = performance.now();
      const attempt = attempts.changing(changed);
      if (attempt.conflicts.some(({ length }) => length === 0)) return NOT_FOUND;
      isProvable &&= attempt.isProved;
      for (const conflict of attempt.conflicts) conflicts.add(conflict);
      changed = [...changed, ...conflicts.likeliest(attempt.conflicts)];
      const weight = conflicts.weightOf(changed);
      if (attempt.conflicts.length === 0) best = { changed, attempt, weight };
      if (best && weight >= best.weight) {
        if (least < best.weight && timeLeft > 0) {
          const { fields, isLightest } = conflicts.lightest();
          [changed, least] = [fields, conflicts.weightOf(fields)];
          isProvable &&= isLightest;
        }
        const isLeast = least >= best.weight;
        if (isLeast || timeLeft <= 0)
          return this.locationOf(best.changed, best.attempt, attempts, isProvable && isLeast);
      }
      timeLeft -= performance.now() - start;
      yield;
    }
  }

  private locationOf(
    changed: Field[],
    { values }: Attempt,
    attempts: Attempts,
    isProved: boolean,
  ): ErrorLocation {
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
