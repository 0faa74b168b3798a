/** Error localisation after Fellegi and Holt: the lightest set of fields to change so that all rules can hold. */
import type { Work } from "../../analysis/task";
import type { Glpk } from "../../solver/glpk";
import { Solver } from "../../solver/solver";
import type { ErrorLocation, LocatingOptions } from "../report";
import type { Trial } from "../trial";
import { Attempts } from "./attempt";
import { type Choice, ChoiceSearch } from "./choice-search";
import { Restatement } from "./restatement";
import { areConfirmed, spell, suggestionsOf } from "./suggestion";

const NOT_FOUND: ErrorLocation = { status: "none", change: [], values: [] };

export class Localiser {
  private readonly solver: Solver;
  private readonly weights: Map<string, number>;

  private constructor(
    private readonly restatement: Restatement,
    private readonly options: LocatingOptions,
    glpk: Glpk,
  ) {
    this.solver = new Solver(glpk);
    this.weights = new Map(options.weights);
  }

  /** Undefined where the rules contradict each other. */
  static *prepare(trial: Trial, options: LocatingOptions, glpk: Glpk): Work<Localiser | undefined> {
    const restatement = new Restatement(trial);
    for (const tried of trial.rules) yield restatement.add(tried);
    const solver = new Solver(glpk);
    for (const { formula } of restatement.rules) {
      if (solver.add({ formula }).kind === "impossible") return undefined;
      yield;
    }
    return new Localiser(restatement, options, glpk);
  }

  /** Only the time between pauses counts towards the budget, so other work does not eat into it. */
  *locate(record: number): Work<ErrorLocation> {
    const attempts = new Attempts(this.restatement, this.solver, record);
    const search = new ChoiceSearch(attempts, this.weights);
    let millisecondsLeft = this.options.seconds * 1000;
    for (;;) {
      const start = performance.now();
      if (!search.advance(millisecondsLeft > 0)) break;
      millisecondsLeft -= performance.now() - start;
      yield;
    }
    return search.best ? locationOf(search.best, search.isProved, attempts) : NOT_FOUND;
  }
}

function locationOf(choice: Choice, isProved: boolean, attempts: Attempts): ErrorLocation {
  const suggestions = suggestionsOf(choice, isProved, attempts);
  const inOrder = [...suggestions].sort(([a], [b]) => a.column.index - b.column.index);
  const change = inOrder.flatMap(([field]) => (choice.changed.includes(field) ? [field.name] : []));
  if (!areConfirmed(suggestions, choice, attempts))
    return isProved ? { status: "unconfirmed", change, values: [] } : NOT_FOUND;
  return {
    status: isProved ? "smallest" : "not-proved",
    change,
    values: inOrder.map(([{ name }, value]) => [name, spell(value)]),
  };
}
