/**
 * Watching by model, as local-search SAT solvers watch one true literal of a clause (Fukunaga, 2004). A clause's
 * support is a few atoms that make it true, and a change to the model can violate only clauses whose support it hits.
 */
import { ensure } from "../../common/collections";
import { type Atom, type Formula, isAtom } from "../../logic/formula";
import type { Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";

/** Undefined if the formula is false. */
export function supportOf(formula: Formula, model: Values): Atom[] | undefined {
  if (isAtom(formula)) return model.satisfies(formula) ? [formula] : undefined;
  const atoms: Atom[] = [];
  for (const part of formula.parts) {
    const support = supportOf(part, model);
    if (formula.kind === "or" ? support : !support) return support;
    if (support) atoms.push(...support);
  }
  return formula.kind === "and" ? atoms : undefined;
}

const ANY = Symbol("any value");

/** The one label that would falsify the atom. In a lookup table, a change of category then hits one rule. */
export const onlyDenied = (atom: Atom): string | undefined =>
  atom.kind === "member" && atom.isNegated && atom.values.size === 1
    ? atom.values.values().next().value
    : undefined;

export class Supports<Clause> {
  private readonly supports = new Map<Clause, readonly Atom[]>();
  private readonly watchers = new Map<Variable, Map<Value | typeof ANY, Set<Clause>>>();

  set(clause: Clause, support: readonly Atom[]): void {
    this.delete(clause);
    this.supports.set(clause, support);
    for (const atom of support) {
      for (const variable of atom.variables) {
        const byValue = ensure(this.watchers, variable, () => new Map());
        ensure(byValue, onlyDenied(atom) ?? ANY, () => new Set()).add(clause);
      }
    }
  }

  delete(clause: Clause): void {
    for (const atom of this.supports.get(clause) ?? []) {
      for (const variable of atom.variables) {
        const byValue = this.watchers.get(variable);
        const key = onlyDenied(atom) ?? ANY;
        const clauses = byValue?.get(key);
        if (clauses?.delete(clause) && clauses.size === 0) byValue?.delete(key);
        if (byValue?.size === 0) this.watchers.delete(variable);
      }
    }
    this.supports.delete(clause);
  }

  /** The clauses with support on the variable that does not hold in the model. At most `most` are looked at. */
  lostIn(model: Pick<Values, "get" | "satisfies">, variable: Variable, most = Infinity): Clause[] {
    const lost: Clause[] = [];
    const byValue = this.watchers.get(variable);
    if (!byValue) return lost;
    let left = most;
    for (const clauses of [
      variable.kind === "number" ? undefined : byValue.get(model.get(variable)),
      byValue.get(ANY),
    ]) {
      for (const clause of clauses ?? []) {
        if (left-- === 0) return lost;
        if (this.supports.get(clause)?.some((atom) => !model.satisfies(atom))) lost.push(clause);
      }
    }
    return lost;
  }
}
