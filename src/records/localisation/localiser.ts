/** Error localisation after Fellegi and Holt: the lightest set of fields to change so that all rules can hold. */
import type { Work } from "../../analysis/task";
import { leewayIn } from "../../language/tolerance";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Solver } from "../../solver/solver";
import type { ErrorLocation, LocatingOptions } from "../results";
import type { Trial } from "../trial";
import { Attempts } from "./attempt";
import { type Choice, ChoiceSearch } from "./choice-search";
import { Restatement, type Strictness } from "./restatement";
import { areConfirmed, spell, suggestionsOf } from "./suggestion";

const NOT_FOUND: ErrorLocation = { status: "none", change: [], values: [] };

/**
 * The usual tolerance only forgives rounding. Were a choice to lean on it, a change of a hundred millionth would be
 * offered as a way to get from `>= 0` to `> 0`. A wider one is leeway that the user means to give.
 */
const strictnessFor = ({ tolerance }: Trial): Strictness => (leewayIn(tolerance) ? "counted" : "strict");

export class Localiser {
  private readonly solver: Solver;
  private readonly strictness: Strictness;
  private readonly weights: Map<string, number>;

  private constructor(
    private readonly restatement: Restatement,
    private readonly options: LocatingOptions,
    glpk: Glpk,
  ) {
    this.solver = new Solver(glpk);
    this.strictness = strictnessFor(restatement.trial);
    this.weights = new Map(options.weights);
  }

  /** Undefined where the rules contradict each other. */
  static *prepare(trial: Trial, options: LocatingOptions, glpk: Glpk): Work<Localiser | undefined> {
    const restatement = new Restatement(trial);
    for (const tried of trial.rules) yield restatement.add(tried);
    const solver = new Solver(glpk);
    const strictness = strictnessFor(trial);
    for (const { formulas } of restatement.rules) {
      if (solver.add({ formula: formulas[strictness] }).kind === "impossible") return undefined;
      yield;
    }
    return new Localiser(restatement, options, glpk);
  }

  /** Only the time between pauses counts towards the budget, so other work does not eat into it. */
  *locate(record: number): Work<ErrorLocation> {
    const attempts = new Attempts(this.restatement, this.solver, this.strictness, record);
    const search = new ChoiceSearch(attempts, this.weights);
    let millisecondsLeft = this.options.seconds * 1000;
    for (;;) {
      const start = performance.now();
      if (!search.advance(millisecondsLeft > 0)) break;
      millisecondsLeft -= performance.now() - start;
      yield;
    }
    const { best, isProved } = search;
    if (!best) return NOT_FOUND;
    return this.withoutLeeway(best, isProved, record) ?? locationOf(best, isProved, attempts);
  }

  /** Values that balance exactly say more than those at the edge of the tolerance, where the same fields allow them. */
  private withoutLeeway(choice: Choice, isProved: boolean, record: number): ErrorLocation | undefined {
    if (this.strictness === "strict") return undefined;
    const attempts = new Attempts(this.restatement, this.solver, "strict", record);
    const { suspects, values } = attempts.changing(choice.changed);
    if (suspects.length > 0) return undefined;
    const location = locationOf({ ...choice, values }, isProved, attempts);
    return location.values.length > 0 ? location : undefined;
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
