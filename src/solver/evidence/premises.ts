/** The premises, indexed by variable, with one model that satisfies them all. */
import { ensure, removeFrom } from "../../common/collections";
import type { Rational } from "../../common/rational";
import { conjunctsOf, type Formula } from "../../logic/formula";
import type { Term } from "../../logic/linear";
import { isLong, type Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Fact, Premise } from "../proofs/proof";
import { supportOf, Supports } from "./supports";

/** The premises that count for a question. */
export type Among = Pick<ReadonlySet<Premise>, "has">;

export const ALL: Among = { has: () => true };

export const counts = (premise: Premise, among: Among): boolean => premise.isAxiom || among.has(premise);

/** One of the statements that a premise joins with AND. */
export type Given = Fact & { premise: Premise };

/** An OR, or a statement that a term is whole or is not. The search meets these by trying cases. */
export const isClause = ({ kind }: Formula): boolean => kind === "or" || kind === "whole";

/** A record that differs from the base record in a few variables, so only premises on those can fail it. */
export class Witness<Record extends Pick<Values, "get" | "satisfies"> = Pick<Values, "get" | "satisfies">> {
  readonly failed = new Set<Premise>();
  checkedAt = 0;

  constructor(
    readonly variables: readonly Variable[],
    readonly record: Record,
    /** For a record that differs in those variables from this one, and not from the base record. */
    readonly from?: Witness,
  ) {}
}

/** A record that remembers its long sums. */
class Base extends Values {
  private totals = new WeakMap<Term, Rational>();

  override total(term: Term): Rational {
    return isLong(term) ? ensure(this.totals, term, () => super.total(term)) : super.total(term);
  }

  set(variable: Variable, value: Value | undefined): void {
    if (value === undefined) this.own.delete(variable);
    else this.own.set(variable, value);
    this.totals = new WeakMap();
  }
}

/** The givens on one variable. */
interface Occurrences {
  /** Bounds, or lists of categories. */
  atoms: Given[];
  clauses: Given[];
  /** When a given on the variable was last added, or had one of its base values changed. */
  changedAt: number;
}

const NONE: Readonly<Occurrences> = { atoms: [], clauses: [], changedAt: 0 };

export class Premises {
  private readonly record = new Base();
  /** Passes every premise. */
  readonly base: Values = this.record;
  /** What makes each clause true in the base record. */
  readonly supports = new Supports<Given>();
  private readonly givens = new Map<Premise, Given[]>();
  private readonly byVariable = new Map<Variable, Occurrences>();
  private readonly byClause = new Map<Formula, Given[]>();
  /** Goes up with each premise that is added or removed. */
  version = 0;

  has(premise: Premise): boolean {
    return this.givens.has(premise);
  }

  all(): Premise[] {
    return [...this.givens.keys()];
  }

  on(variable: Variable): Readonly<Occurrences> {
    return this.byVariable.get(variable) ?? NONE;
  }

  stating(clause: Formula): readonly Given[] | undefined {
    return this.byClause.get(clause);
  }

  /** With these changes the base record must pass the new premise and all others. */
  add(premise: Premise, changes: ReadonlyMap<Variable, Value>): void {
    const changed = new Set(this.index(premise));
    this.version++;
    for (const [variable, value] of changes) {
      this.record.set(variable, value);
      const { atoms, clauses } = this.on(variable);
      for (const given of [...atoms, ...clauses]) changed.add(given);
    }
    for (const given of changed) {
      const { formula } = given;
      if (isClause(formula)) this.support(given);
      for (const variable of formula.variables) {
        const entry = this.byVariable.get(variable);
        if (entry) entry.changedAt = this.version;
      }
    }
  }

  /** Adds what the premises imply, as a short cut for searches. No witness needs to be tried on it. */
  addLemma(formula: Formula): void {
    for (const given of this.index({ formula })) if (isClause(given.formula)) this.support(given);
  }

  private index(premise: Premise): Given[] {
    const inference = { by: "premise", premise } as const;
    const givens = conjunctsOf(premise.formula).map((formula) => ({
      formula,
      inference,
      from: [],
      level: 0,
      premise,
    }));
    this.givens.set(premise, givens);
    for (const given of givens) {
      const { formula } = given;
      if (isClause(formula)) ensure(this.byClause, formula, () => []).push(given);
      for (const variable of formula.variables) {
        const entry = ensure(this.byVariable, variable, () => ({ atoms: [], clauses: [], changedAt: 0 }));
        (isClause(formula) ? entry.clauses : entry.atoms).push(given);
      }
    }
    return givens;
  }

  remove(premise: Premise): void {
    for (const given of this.givens.get(premise) ?? []) {
      const { formula } = given;
      const copies = this.byClause.get(formula) ?? [];
      removeFrom(copies, given);
      if (copies.length === 0) this.byClause.delete(formula);
      this.supports.delete(given);
      for (const variable of formula.variables) {
        const { atoms, clauses } = this.on(variable);
        removeFrom(isClause(formula) ? clauses : atoms, given);
        if (atoms.length + clauses.length > 0) continue;
        this.byVariable.delete(variable);
        this.record.set(variable, undefined);
      }
    }
    this.givens.delete(premise);
    this.version++;
  }

  /** Whether the witness passes these premises. It is tried only on what changed since it was last tried. */
  accept(witness: Witness, among: Among): boolean {
    const { variables, record, from, failed, checkedAt } = witness;
    if (from && !this.accept(from, among)) return false;
    if (checkedAt < this.version) {
      const tried = new Set<Given>();
      for (const variable of variables) {
        const { atoms, clauses, changedAt } = this.on(variable);
        if (changedAt <= checkedAt) continue;
        for (const given of atoms) tried.add(given);
        // The supports are those of the base record.
        for (const given of from ? clauses : this.supports.lostIn(record, variable)) tried.add(given);
      }
      for (const { formula, premise } of tried) if (!record.satisfies(formula)) failed.add(premise);
      witness.checkedAt = this.version;
    }
    for (const premise of failed) {
      if (!this.has(premise)) failed.delete(premise);
      else if (counts(premise, among)) return false;
    }
    return true;
  }

  private support(clause: Given): void {
    const support = supportOf(clause.formula, this.base);
    if (!support) throw new Error("A record failed its check.");
    this.supports.set(clause, support);
  }
}
