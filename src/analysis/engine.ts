import { ensure } from "../common/collections";
import { type Formula, not } from "../logic/formula";
import { needsAxioms } from "../logic/theory";
import type { Glpk } from "../solver/arithmetic/glpk";
import { Memory } from "../solver/evidence/memory";
import { Ranges } from "../solver/optimisation/ranges";
import { type Answer, Solver } from "../solver/solver";
import type { Conflicts } from "./passes/conflicts";
import { Rulebook } from "./rulebook";

/** The solvers of one rule set, with the evidence that they keep from one version of it to the next. */
export class Engine {
  readonly solver: Solver;
  readonly ranges: Ranges;
  readonly conflicts = new Memory<Formula, { found?: Conflicts; spared?: string }>();
  /** For a goal in a questionnaire: sets of rules under which it can be met, and rules that forbid it. */
  readonly settled = new Memory<Formula, { allowedBy: Set<Formula>[]; forbiddenBy?: Formula[] }>();
  /** Holds no premises, for questions about a statement by itself. */
  private readonly bare: Solver;
  /** Of formulas with axioms, which come and go, and take the evidence with them. */
  private readonly tautologies = new WeakMap<Formula, boolean>();
  private gapped?: Engine;
  private other?: Engine;

  constructor(readonly glpk: Glpk) {
    this.solver = new Solver(glpk);
    this.bare = new Solver(glpk);
    this.ranges = new Ranges(this.solver);
  }

  /** For the same rules on records with gaps. */
  get withGaps(): Engine {
    return (this.gapped ??= new Engine(this.glpk));
  }

  /** For small questions that take few of the rules, or none. */
  get aside(): Engine {
    return (this.other ??= new Engine(this.glpk));
  }

  get searches(): number {
    return (
      this.solver.searches + this.bare.searches + (this.gapped?.searches ?? 0) + (this.other?.searches ?? 0)
    );
  }

  /** Whether it is proved to hold whatever the values. */
  isAlwaysTrue(formula: Formula): boolean {
    if (!needsAxioms(formula)) return this.bare.check(not(formula)).kind === "impossible";
    return ensure(this.tautologies, formula, () => new Rulebook(this.bare, []).forbids(not(formula)));
  }

  /** A record for the formula by itself, without the axioms of its terms. */
  recordFor(formula: Formula): Answer {
    this.bare.keepOnly(new Set());
    return this.bare.check(formula);
  }

  age(): void {
    for (const keeper of [
      this.solver,
      this.bare,
      this.ranges,
      this.conflicts,
      this.settled,
      this.gapped,
      this.other,
    ])
      keeper?.age();
  }
}
