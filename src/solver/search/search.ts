/**
 * Conflict-driven clause learning (Marques-Silva and Sakallah, 1999) over linear arithmetic and categories, driven
 * by a model. It starts from a record that passes the premises, repairs what the goal violates, and decides only
 * on clauses that the record then fails.
 */
import { Rational } from "../../common/rational";
import type { Work } from "../../common/work";
import { type Bound, FALSE, type Formula, type Junction, not } from "../../logic/formula";
import { type Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { type Certificate, type Shared, Theory } from "../arithmetic/theory";
import { isClause } from "../evidence/premises";
import { type Fact, statesBound } from "../proofs/proof";
import { Agenda } from "./agenda";
import { Assignment } from "./assignment";
import { Branching } from "./branching";
import { Decisions } from "./decisions";
import type { Givens } from "./givens";
import { analyseConflict, farkasConflict, learntClause, TheoryPropagation } from "./learning";
import { Watches } from "./watches";

/** `changes` are to the base record. `trail` is what the search asserted on the way, all of which the record meets. */
export type Outcome = { changes: Map<Variable, Value>; trail: readonly Fact[] } | { conflict: Fact };

/** Counts, not seconds, so that a question is decided or not on any machine. */
const BUDGET = { conflicts: 20_000, repeatedBranches: 250, work: 20_000_000 };
/** A few milliseconds. */
const WORK_BETWEEN_PAUSES = 10_000;
const WORK_OF_A_STEP = 50;

/** Each step returns the conflict that it ran into, if any. */
export class Search {
  private readonly model: Values;
  private readonly theory: Theory<Fact<Bound>>;
  private readonly assignment: Assignment;
  private readonly agenda: Agenda;
  private readonly watches: Watches;
  private readonly decisions: Decisions;
  private readonly branching: Branching;
  /** The categories whose label may be one that the facts rule out. */
  private readonly unlabelled = new Set<Variable>();
  private propagated = 0;

  /** The own values of `start` go over the base record, and may bring it nearer to an answer. They need not pass anything. */
  constructor(
    private readonly givens: Givens,
    shared: Shared,
    start?: Values,
  ) {
    const model = (this.model = new Values(new Map(start?.own), givens.base));
    const boundsOn = (variable: Variable) => givens.atomsOn(variable).filter(statesBound);
    this.theory = new Theory(model, boundsOn, shared, (variable, value) =>
      this.agenda.costOf(variable, value),
    );
    this.assignment = new Assignment(givens, this.theory);
    this.agenda = new Agenda(givens, this.assignment, model);
    this.watches = new Watches(this.assignment);
    this.decisions = new Decisions(this.assignment, this.agenda, this.theory, model);
    this.branching = new Branching(this.assignment, this.theory, model);
    for (const variable of start?.own.keys() ?? []) {
      if (variable.kind === "number") this.theory.recheck(variable);
      else this.unlabelled.add(variable);
      this.agenda.changed(variable);
    }
  }

  /** Undefined when the budget runs out. */
  *run(goal: Formula): Work<Outcome | undefined> {
    const { assignment, theory, agenda } = this;
    let conflict = assignment.assert(goal, { by: "supposition" }, []);
    let [conflicts, steps, pausedAt] = [0, 0, 0];
    while (conflicts < BUDGET.conflicts && this.branching.repeats < BUDGET.repeatedBranches) {
      const work = assignment.work + theory.work + WORK_OF_A_STEP * steps++;
      if (work > BUDGET.work) break;
      if (work > pausedAt + WORK_BETWEEN_PAUSES) {
        pausedAt = work;
        yield;
      }
      conflict ??= this.propagate() ?? this.repairModel();
      if (conflict) {
        const blamed = analyseConflict(conflict, assignment.trail);
        if (blamed.length === 0) return { conflict };
        conflict = this.learn(conflict, blamed);
        conflicts++;
      } else if (!theory.isSatisfied && !theory.isPropagating) {
        // Limits that follow from the premises alone are derived at the root, where no backjump takes them away.
        this.backjump(0);
        theory.startPropagating();
      } else if (this.propagated === assignment.trail.length) {
        // A linear program is dear, so it waits until it can serve all decisions at once.
        const clause = agenda.next();
        if (clause?.formula.kind === "or") conflict = this.decide(clause);
        else if (!theory.isSatisfied) conflict = this.conflictOf(theory.solveProgram());
        else if (clause?.formula.kind === "whole") conflict = this.branching.branch(clause, clause.formula);
        else return { changes: this.changes(), trail: assignment.trail };
      }
    }
    return undefined;
  }

  private propagate(): Fact | undefined {
    for (let fact; (fact = this.assignment.trail[this.propagated]);) {
      this.propagated++;
      const conflict = fact instanceof TheoryPropagation ? undefined : this.propagateFrom(fact);
      if (conflict) return conflict;
    }
    return this.conflictOf(this.theory.propagate());
  }

  private propagateFrom(fact: Fact): Fact | undefined {
    const { formula } = fact;
    if (isClause(formula)) this.agenda.add(fact);
    if (formula.kind === "or") this.watches.add(fact as Fact<Junction>);
    if (formula.kind === "member") this.unlabelled.add(formula.variable);
    return this.watches.visit(formula);
  }

  /** Moves the model to meet the new facts, and propagates the clauses that this violates. */
  private repairModel(): Fact | undefined {
    const { assignment, theory, agenda, model } = this;
    for (const variable of this.unlabelled) {
      if (assignment.domainOf(variable).allows(model.label(variable))) continue;
      model.own.set(variable, this.decisions.easiestLabel(variable) ?? null);
      agenda.changed(variable);
    }
    this.unlabelled.clear();
    const certificate = theory.repairLocally();
    for (const variable of theory.takeMoved()) agenda.changed(variable);
    if (certificate) return this.conflictOf(certificate);
    for (const clause of agenda.newlyViolated()) {
      const conflict = assignment.propagateUnit(clause);
      if (conflict) return conflict;
    }
    return undefined;
  }

  private decide(clause: Fact): Fact | undefined {
    const part = this.decisions.partOf(clause);
    return part ? this.assignment.decide(part) : this.assignment.propagateUnit(clause);
  }

  private conflictOf(certificate?: Certificate<Fact>): Fact | undefined {
    return certificate && farkasConflict(certificate, this.assignment.level);
  }

  /** Jumps back to where the first of the blamed facts must fail, and asserts that. */
  private learn(conflict: Fact, blamed: Fact[]): Fact | undefined {
    const [first, ...others] = blamed;
    const denial = first ? not(first.formula) : FALSE;
    const latest = others.reduce<Fact | undefined>((a, b) => (a && a.level >= b.level ? a : b), undefined);
    this.backjump(latest?.level ?? 0);
    if (!latest) return this.assignment.assert(denial, { by: "refutation", supposed: blamed }, [conflict]);
    const learnt = learntClause(blamed, conflict);
    this.watches.add(learnt as Fact<Junction>, [denial, not(latest.formula)]);
    return this.assignment.assert(denial, { by: "elimination" }, [learnt, ...others]);
  }

  /** The model stays as it is, which saves its phase: it satisfies many clauses that would have to be repaired again. */
  private backjump(level: number): void {
    this.assignment.backjump(level);
    this.agenda.backjump(level);
    this.propagated = Math.min(this.propagated, this.assignment.trail.length);
  }

  private changes(): Map<Variable, Value> {
    const { own } = this.model;
    for (const [variable, value] of own) {
      const before = this.givens.base.get(variable);
      if (value instanceof Rational ? value.equals(before as Rational) : value === before)
        own.delete(variable);
    }
    return own;
  }
}
