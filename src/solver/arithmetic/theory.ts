/**
 * The theory solver for linear arithmetic, in the sense of DPLL(T) (Nieuwenhuis, Oliveras and Tinelli, 2006).
 * It has three means, each dearer than the last: local search, bound propagation, and a linear program.
 */
import { Rational } from "../../common/rational";
import type { Work } from "../../common/work";
import { type Inequality, isAsTight, leaveRoom, otherSide } from "../../logic/inequality";
import type { Term } from "../../logic/linear";
import { isLong, type Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { type Combination, explain } from "./farkas";
import type { Glpk } from "./glpk";
import type { TheoryLemmas } from "./lemmas";
import { repair } from "./local-search";
import { bestMove, type ClauseCost, roundValue } from "./moves";
import { solveByGlpk } from "./program";
import { limitsAgainst, Propagation } from "./propagation";
import { solveExactly } from "./simplex";
import { Column, type Constraint, isDerivation, type Limit, type Quantity, type Row, System } from "./system";

/** Multiples of constraints that add up to a contradiction. */
export type Certificate<Item> = Map<Item, Rational>;

/** As multiples of a look at one entry. */
const WORK = { move: 30, row: 200 };
/** Moves can multiply a value again and again. Past this it goes back to 0 before a program, which has only floats. */
const HUGE = 1e10;
/** With fewer rows than this, one program on all of them is cheaper than many more on some. */
const FEW_ROWS = 150;

/** What the theory solvers of many questions have in common. */
export interface Shared {
  glpk: Glpk;
  lemmas: TheoryLemmas;
}

export class Theory<Item extends Constraint> {
  private readonly system: System;
  private propagation?: Propagation;
  /** What local search could not take within its limits. */
  private readonly deferred = new Set<Quantity>();
  /** The rows for the next linear program. If those conflict, all do; and if its solution violates others, they join. */
  private readonly inTheWay = new Set<Row>();
  private programRows = 0;

  /** The givens hold in `model`, but for those on a variable that is passed to `recheck`. */
  constructor(
    private readonly model: Values,
    givensOn: (variable: Variable) => readonly Item[],
    private readonly shared: Shared,
    private readonly clauseCost: ClauseCost = () => 0,
    private readonly mayRelax = true,
  ) {
    this.system = new System(model, givensOn);
  }

  /** What `backtrack` takes. */
  get mark(): number {
    return this.system.trail.length;
  }

  /** A count that grows with the time that it has taken. */
  get work(): number {
    return (this.propagation?.work ?? 0) + WORK.move * this.system.moves + WORK.row * this.programRows;
  }

  /** After `repairLocally`: whether the model meets all constraints. */
  get isSatisfied(): boolean {
    return this.deferred.size === 0;
  }

  get isPropagating(): boolean {
    return this.propagation !== undefined;
  }

  /** It must not be refuted. */
  assert(constraint: Item): void {
    this.system.assert(constraint);
  }

  recheck(variable: Variable): void {
    this.system.recheck(this.system.column(variable));
  }

  /** The model stays as it is. */
  backtrack(mark: number): void {
    this.system.backtrack(mark);
    this.propagation?.backtrack(mark);
    this.retryDeferred();
  }

  /** The variables that have moved since the last call. */
  takeMoved(): Set<Variable> {
    return new Set(this.system.history.splice(0).map(({ column }) => column.variable));
  }

  /** Whether a limit on its own term says as much. */
  implies(inequality: Inequality): boolean {
    const limit = this.system.quantity(inequality.term)?.limit(inequality.side);
    return limit !== undefined && isAsTight(limit, inequality);
  }

  refutes(inequality: Inequality): boolean {
    return (this.opposing(inequality) ?? this.againstSum(inequality)) !== undefined;
  }

  /** The earliest constraint on the same term that leaves the inequality no value. */
  opposite(inequality: Inequality): Item | undefined {
    let earliest: Constraint | undefined;
    for (
      let limit = this.opposing(inequality);
      limit && !leaveRoom(limit, inequality);
      limit = limit.previous
    )
      if (!isDerivation(limit.reason)) earliest = limit.reason;
    return earliest as Item | undefined;
  }

  /** For a constraint that is refuted now: a way to get the certificate later, if it is wanted. */
  refutation(supposed: Item): () => Certificate<Item> {
    const { side, isStrict, limit, term } = supposed.formula;
    const opposing = this.opposing(supposed.formula);
    const limits = opposing ? new Map([[opposing, Rational.ONE]]) : this.againstSum(supposed.formula);
    const of = this.system.column(term.variables[0]);
    const own = { side, isStrict, limit, of, order: -1, previous: undefined, reason: supposed };
    return () => this.certificate(new Map(limits).set(own, Rational.ONE));
  }

  /** The tightest constraints on each term that has the variable in it. */
  constraintsOn(variable: Variable): { lower?: Item; upper?: Item }[] {
    const column = this.system.column(variable);
    const asserted = (tightest?: Limit) => {
      for (let limit = tightest; limit; limit = limit.previous)
        if (!isDerivation(limit.reason)) return limit.reason as Item;
      return undefined;
    };
    return [column, ...column.entries.map(({ row }) => row)].map(({ lower, upper }) => ({
      lower: asserted(lower),
      upper: asserted(upper),
    }));
  }

  /** A guess at how much would be violated if the model were moved to meet it. Undefined if no one move helps. */
  costOf(inequality: Inequality): number | undefined {
    const { term } = inequality;
    return bestMove(this.partsOf(term), this.model.total(term), inequality, this.clauseCost)?.cost;
  }

  /** Propagation loads all rows that are connected, so it waits until local search has failed. */
  startPropagating(): void {
    this.propagation = new Propagation(this.system);
    this.retryDeferred();
  }

  propagate(): Certificate<Item> | undefined {
    const conflict = this.propagation?.run();
    return conflict && this.certificate(conflict);
  }

  /** Where that fails, an earlier conflict may tell why. */
  repairLocally(): Certificate<Item> | undefined {
    const { system, deferred, inTheWay } = this;
    let hasFailed = false;
    for (const quantity of system.unchecked) {
      if (deferred.has(quantity) || !quantity.violated()) continue;
      const rows = repair(quantity, system, deferred, this.clauseCost);
      if (!rows) continue;
      const conflict = this.propagation && !hasFailed ? this.shared.lemmas.conflictIn(system) : undefined;
      if (conflict) return this.certificate(conflict);
      hasFailed = true;
      deferred.add(quantity);
      for (const row of rows) inTheWay.add(row);
      if (!this.propagation) return undefined;
    }
    system.unchecked.clear();
    return undefined;
  }

  /** Solves one linear program, on the rows that were in the way. Others may be violated afterwards. */
  solveProgram(): Certificate<Item> | undefined {
    const { system } = this;
    for (const quantity of this.deferred) {
      if (!(quantity instanceof Column)) continue;
      this.moveAll([[quantity, quantity.value]]);
      for (const { row } of quantity.entries) if (row.violated()) this.inTheWay.add(row);
    }
    this.retryDeferred();
    if (this.programRows > system.rows.length && system.rows.length < FEW_ROWS)
      for (const row of system.rows) this.inTheWay.add(row);
    const rows = [...this.inTheWay].filter(({ lower, upper }) => lower ?? upper);
    if (!rows.some((row) => row.violated())) return undefined;
    const columns = new Set(rows.flatMap((row) => system.entriesOf(row).map(({ column }) => column)));
    if ([...columns].some(({ value }) => !(Math.abs(value.approximation) < HUGE)))
      this.moveAll([...columns].map((column) => [column, Rational.ZERO]));
    this.programRows += rows.length;
    const guess = solveByGlpk(rows, system, this.shared.glpk);
    if (guess && "conflict" in guess) return this.learn(guess.conflict);
    if (guess) this.moveAll(guess.moves);
    for (const row of guess ? rows : [])
      if (row.violated()) repair(row, system, this.deferred, this.clauseCost);
    if (!rows.some((row) => row.violated())) return undefined;
    const exact = solveExactly(rows, system);
    if ("conflict" in exact) return this.learn(exact.conflict);
    this.moveAll(exact.moves);
    return undefined;
  }

  /** Adds a constraint. Whether local search alone then finds a model. */
  repairsLocally(constraint: Item): boolean {
    if (this.refutes(constraint.formula)) return false;
    this.assert(constraint);
    return !this.repairLocally() && this.isSatisfied;
  }

  /** Adds a constraint and takes all steps by itself, for a caller that has no clauses. */
  *solve(constraint: Item, mayPropagate = true): Work<Certificate<Item> | undefined> {
    if (this.refutes(constraint.formula)) return this.refutation(constraint)();
    this.assert(constraint);
    for (;;) {
      let conflict = this.propagate() ?? this.repairLocally();
      if (conflict || this.isSatisfied) return conflict;
      if (mayPropagate && !this.isPropagating) this.startPropagating();
      else if ((conflict = this.solveProgram())) return conflict;
      yield;
    }
  }

  /** Each column goes to its value, or to the nearest within its limits. */
  private moveAll(moves: Iterable<[Column, Rational]>): void {
    for (const [column, value] of moves) {
      this.system.move(column, value);
      const limit = column.violated();
      if (limit) this.system.move(column, roundValue(column, limit));
      this.system.recheck(column);
    }
  }

  private retryDeferred(): void {
    for (const quantity of this.deferred) this.system.unchecked.add(quantity);
    this.deferred.clear();
  }

  private opposing(inequality: Inequality): Limit | undefined {
    const limit = this.system.quantity(inequality.term)?.limit(otherSide(inequality.side));
    return limit && !leaveRoom(limit, inequality) ? limit : undefined;
  }

  private againstSum(inequality: Inequality): Combination | undefined {
    const { term } = inequality;
    const isWorthIt = this.propagation && term.variables.length > 1 && !isLong(term);
    return isWorthIt ? limitsAgainst(this.partsOf(term), inequality) : undefined;
  }

  private partsOf({ summands }: Term) {
    return summands.map(({ variable, coefficient }) => ({
      column: this.system.column(variable),
      coefficient,
    }));
  }

  private learn(conflict: Combination): Certificate<Item> {
    this.shared.lemmas.add(conflict);
    return this.certificate(conflict);
  }

  private certificate(conflict: Combination): Certificate<Item> {
    return explain(conflict, this.mayRelax) as Certificate<Item>;
  }
}
