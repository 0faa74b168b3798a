/** Error localisation after Fellegi and Holt: the lightest set of fields to change so that all rules can hold. */
import type { Work } from "../../analysis/task";
import { leewayIn } from "../../language/tolerance";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Solver } from "../../solver/solver";
import type { Field } from "../fields";
import type { ErrorLocation, LocatingOptions } from "../results";
import type { Trial } from "../trial";
import { Attempts } from "./attempt";
import { type Choice, ChoiceSearch } from "./choice-search";
import { Restatement, type Strictness } from "./restatement";
import { areConfirmed, spell, suggestionsOf } from "./suggestion";
import { sharesOf, tiesWith } from "./ties";

const NOT_FOUND: ErrorLocation = { status: "none", change: [], values: [] };

/**
 * The usual tolerance only forgives rounding. Were a choice to lean on it, a change of a hundred millionth would be
 * offered as a way to get from `>= 0` to `> 0`. A wider one is leeway that the user means to give.
 */
const strictnessFor = ({ tolerance }: Trial): Strictness => (leewayIn(tolerance) ? "counted" : "strict");

export interface Located {
  location: ErrorLocation;
  /** How much of the blame each field gets. */
  shares: Map<Field, number>;
}

const inOrder = (fields: Iterable<Field>) => [...fields].sort((a, b) => a.column.index - b.column.index);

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
    for (const { versions } of restatement.rules) {
      if (solver.add({ formula: versions[strictness].formula }).kind === "impossible") return undefined;
      yield;
    }
    return new Localiser(restatement, options, glpk);
  }

  /** Only the time between pauses counts towards the budget, so other work does not eat into it. */
  *locate(record: number): Work<Located> {
    let millisecondsLeft = this.options.seconds * 1000;
    let start = performance.now();
    const work = this.search(record, () => performance.now() - start < millisecondsLeft);
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      millisecondsLeft -= performance.now() - start;
      yield;
      start = performance.now();
    }
  }

  private *search(record: number, hasTime: () => boolean): Work<Located> {
    const attempts = new Attempts(this.restatement, this.solver, this.strictness, record);
    const search = new ChoiceSearch(attempts, this.weights);
    while (search.advance(hasTime())) yield;
    const { best, isProved, suspects } = search;
    if (!best) return { location: NOT_FOUND, shares: new Map() };
    const { ties, isAll } = isProved
      ? yield* tiesWith(best, suspects, attempts, hasTime)
      : { ties: [], isAll: true };
    // A choice whose values the real functions bear out goes before those that may not be enough.
    const confirmed = [best, ...ties].filter((choice) =>
      areConfirmed(suggestionsOf(choice, isProved, attempts), choice, attempts),
    );
    const [choice = best] = confirmed;
    const location = this.withoutLeeway(choice, isProved, record) ?? locationOf(choice, isProved, attempts);
    const others = ties.filter(
      (tie) => tie !== choice && (confirmed.length === 0 || confirmed.includes(tie)),
    );
    const blamed = choice.changed.filter(({ name }) => location.change.includes(name));
    if (others.length > 0)
      location.ties = others.map(({ changed }) => inOrder(changed).map(({ name }) => name));
    if (!isAll && blamed.length > 0) location.mayTieFurther = true;
    return { location, shares: sharesOf(blamed, others) };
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
  const fields = inOrder(suggestions.keys());
  const change = fields.flatMap((field) => (choice.changed.includes(field) ? [field.name] : []));
  if (!areConfirmed(suggestions, choice, attempts))
    return isProved ? { status: "unconfirmed", change, values: [] } : NOT_FOUND;
  return {
    status: isProved ? "smallest" : "not-proved",
    change,
    values: fields.map((field) => [field.name, spell(suggestions.get(field) ?? null)]),
  };
}
