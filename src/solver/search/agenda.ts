/**
 * The clauses that the model violates. As in model-driven solvers such as NLSAT (Jovanović and de Moura, 2012),
 * the search spends no decision on a clause that the model satisfies.
 */
import type { Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { supportOf, Supports } from "../evidence/supports";
import type { Fact } from "../proofs/proof";
import type { Assignment } from "./assignment";
import type { Givens } from "./givens";

/** Of the clauses on a variable, only so many count towards the cost of a move. */
const MOST_WEIGHED = 24;

export class Agenda {
  /** The clauses that have lost their support since they were last looked at. */
  private readonly unchecked = new Set<Fact>();
  private readonly violated = new Set<Fact>();
  /** Clauses with a part that is itself a fact, by the level where that was seen. The part speaks for them. */
  private readonly settled: Fact[][] = [];
  private readonly supports = new Supports<Fact>();
  /** The givens whose support in the base record no longer counts. */
  private readonly adopted = new Set<Fact>();

  constructor(
    private readonly givens: Givens,
    private readonly assignment: Assignment,
    private readonly model: Values,
  ) {}

  add(clause: Fact): void {
    this.unchecked.add(clause);
  }

  /** Call it for each variable that has a new value. */
  changed(variable: Variable): void {
    for (const clause of this.unsupported(variable)) {
      this.adopted.add(clause);
      this.supports.delete(clause);
      this.unchecked.add(clause);
    }
  }

  backjump(level: number): void {
    for (const clauses of this.settled.splice(level + 1)) clauses?.forEach((clause) => this.add(clause));
  }

  /** How many more clauses would be violated if the variable had this value. */
  costOf(variable: Variable, value: Value): number {
    const { model } = this;
    const before = model.own.get(variable);
    model.own.set(variable, value);
    let cost = 0;
    for (const { formula } of this.unsupported(variable, MOST_WEIGHED)) if (!model.satisfies(formula)) cost++;
    model.own.set(variable, before ?? this.givens.base.get(variable));
    return cost;
  }

  /** The clauses that have become violated since the last call. */
  *newlyViolated(): Generator<Fact> {
    for (const clause of this.unchecked) {
      this.unchecked.delete(clause);
      if (!this.isViolated(clause)) continue;
      this.violated.add(clause);
      yield clause;
    }
  }

  /** The OR that has been violated for longest, or else a statement that a term is whole. */
  next(): Fact | undefined {
    let whole: Fact | undefined;
    for (const clause of this.violated) {
      if (whole && clause.formula.kind === "whole") continue;
      if (!this.isViolated(clause)) this.violated.delete(clause);
      else if (clause.formula.kind === "or") return clause;
      else whole = clause;
    }
    return whole;
  }

  /** A clause that is not gets a new support, or is set aside while it is settled. */
  private isViolated(clause: Fact): boolean {
    const { assignment } = this;
    const { formula } = clause;
    if (!assignment.holds(clause)) return false;
    if (formula.kind === "or" && formula.parts.some((part) => assignment.isTrue(part))) {
      (this.settled[assignment.level] ??= []).push(clause);
      return false;
    }
    const support = supportOf(formula, this.model);
    if (support) this.supports.set(clause, support);
    return !support;
  }

  private unsupported(variable: Variable, most?: number): Fact[] {
    const clauses = this.supports.lostIn(this.model, variable, most);
    for (const given of this.givens.unsupportedIn(this.model, variable, most))
      if (!this.adopted.has(given)) clauses.push(given);
    return clauses;
  }
}
