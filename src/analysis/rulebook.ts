import { ensure } from "../common/collections";
import { type Formula, not } from "../logic/formula";
import { Theory } from "../logic/theory";
import type { Among } from "../solver/evidence/premises";
import type { Premise } from "../solver/proofs/proof";
import { type Answer, type Solver, without } from "../solver/solver";
import { finish, type Work } from "./task";

export interface Stated {
  readonly formula: Formula;
}

const premisesOfAxioms = new WeakMap<Formula, Premise>();

const asAxiom = (formula: Formula) => ensure(premisesOfAxioms, formula, () => ({ formula, isAxiom: true }));

/** Rules as the passes see them: what does this set allow, and which of its rules forbid the rest? */
export class Rulebook<Rule extends Stated> {
  /** How many questions ran out of budget. Each was taken as "possible", which never removes anything. */
  get undecided(): number {
    return this.tally.undecided;
  }

  private tally = { undecided: 0 };
  private readonly premiseOf: Map<Rule, Premise>;
  private readonly ruleOf = new Map<Premise, Rule>();
  private readonly standing = new Set<Premise>();

  private readonly theory: Theory;

  /** It takes the solver over from the rulebook that had it. `context` is what else chooses the axioms. */
  constructor(
    readonly solver: Solver,
    rules: readonly Rule[],
    context: readonly Formula[] = [],
  ) {
    this.premiseOf = solver.premisesFor(rules);
    this.premiseOf.forEach((premise, rule) => this.ruleOf.set(premise, rule));
    const formulas = rules.map(({ formula }) => formula);
    this.theory = new Theory([...formulas, ...context]);
    const axioms = new Set(this.theory.axiomsFor([...formulas, ...context]).map(asAxiom));
    solver.keepOnly({ has: (premise) => this.ruleOf.has(premise) || axioms.has(premise) });
    for (const axiom of axioms) {
      if (solver.add(axiom).kind === "possible") continue;
      // A new axiom can show that rules from before an edit contradict each other, so they are admitted anew.
      solver.keepOnly(axioms);
      solver.add(axiom);
    }
  }

  /** Adds the axioms of terms that no rule holds. */
  private cover(formula: Formula): void {
    for (const axiom of this.theory.axiomsFor([formula])) this.solver.add(asAxiom(axiom));
  }

  /** The rules that count: those that were admitted and not set aside. */
  get among(): Among {
    return this.standing;
  }

  /** Admits the rules in order. Gives those that were not proved to fit with the rules admitted before. */
  *open(rules: Iterable<Rule> = this.premiseOf.keys()): Work<Map<Rule, Answer>> {
    const refused = new Map<Rule, Answer>();
    for (const rule of rules) {
      const searches = this.solver.searches;
      const answer = yield* this.enter(rule);
      if (answer.kind !== "possible") refused.set(rule, answer);
      if (this.solver.searches > searches) yield;
    }
    return refused;
  }

  /** A book of the same rules in another solver, for `narrowTo`. What it leaves undecided counts here too. */
  copyIn(solver: Solver): Rulebook<Rule> {
    const book = new Rulebook(solver, [...this.premiseOf.keys()]);
    book.tally = this.tally;
    return book;
  }

  /** Makes just these rules count, which must fit together, and takes all others out of the solver. */
  narrowTo(rules: readonly Rule[]): void {
    const wanted = new Set(rules.map((rule) => this.premiseOf.get(rule)));
    for (const premise of this.standing) if (!wanted.has(premise)) this.standing.delete(premise);
    this.solver.keepOnly({ has: (premise) => premise.isAxiom || wanted.has(premise) });
    for (const rule of rules)
      if (!this.counts(rule) && this.admit(rule).kind === "undecided") this.tally.undecided++;
  }

  /** As `check` on a narrowed book, but later searches start from the record that it finds. */
  moveTo(goal: Formula): Answer {
    const answer = this.check(goal);
    const { premises } = this.solver;
    if (answer.kind === "possible" && answer.record !== premises.base) {
      const passing = { formula: goal };
      premises.add(passing, answer.record.own);
      premises.remove(passing);
      return { kind: "possible", record: premises.base };
    }
    return answer;
  }

  admit(rule: Rule): Answer {
    return finish(this.enter(rule));
  }

  private *enter(rule: Rule): Work<Answer> {
    if (!this.premiseOf.has(rule)) this.cover(rule.formula);
    const premise = this.premiseOf.get(rule) ?? { formula: rule.formula };
    this.premiseOf.set(rule, premise);
    this.ruleOf.set(premise, rule);
    const answer = yield* this.solver.admit(premise);
    if (answer.kind === "possible") this.standing.add(premise);
    return answer;
  }

  setAside(rule: Rule): void {
    const premise = this.premiseOf.get(rule);
    if (premise) this.standing.delete(premise);
  }

  counts(rule: Rule): boolean {
    const premise = this.premiseOf.get(rule);
    return premise !== undefined && this.standing.has(premise);
  }

  /** Is there a record that meets the goal and passes the rules? A long search pauses on the way. */
  *ask(goal: Formula, except?: Rule): Work<Answer> {
    this.cover(goal);
    const left = except && this.premiseOf.get(except);
    const among = this.allBut(except);
    // A record that only the rule fails is near one that fails a given part of it.
    const start = left && this.solver.recordAtHand(not(left.formula), among);
    const answer = yield* this.solver.ask(goal, among, start);
    if (answer.kind === "undecided") this.tally.undecided++;
    return answer;
  }

  /** Goals that are about to be asked, and that one record may well meet together. */
  foresee(goals: readonly Formula[]): Work {
    return this.solver.foresee(goals, this.standing);
  }

  *rulesOut(goal: Formula, except?: Rule): Work<boolean> {
    return (yield* this.ask(goal, except)).kind === "impossible";
  }

  /** `ask` and `rulesOut` without pauses, for where none can be made. */
  check(goal: Formula, except?: Rule): Answer {
    return finish(this.ask(goal, except));
  }

  forbids(goal: Formula, except?: Rule): boolean {
    return this.check(goal, except).kind === "impossible";
  }

  /** Rules that forbid the goal, perhaps with some to spare. Undefined unless it is proved impossible. */
  *enoughAgainst(goal: Formula, except?: Rule): Work<Rule[] | undefined> {
    const answer = yield* this.ask(goal, except);
    return answer.kind === "impossible" ? this.rulesOf(answer.core) : undefined;
  }

  /** Rules that forbid the goal, with none to spare. Undefined unless it is proved impossible. */
  *whyNot(goal: Formula, except?: Rule): Work<Rule[] | undefined> {
    const searches = this.solver.searches;
    const answer = yield* this.ask(goal, except);
    if (this.solver.searches > searches) yield;
    return answer.kind === "impossible"
      ? this.rulesOf(yield* this.solver.minimise(goal, answer.core, this.allBut(except)))
      : undefined;
  }

  private allBut(rule?: Rule): Among {
    const left = rule && this.premiseOf.get(rule);
    return left ? without(this.standing, left) : this.standing;
  }

  rulesOf(premises: readonly Premise[]): Rule[] {
    return premises.flatMap((premise) => this.ruleOf.get(premise) ?? []);
  }
}
