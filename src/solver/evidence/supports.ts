/**
 * Watching by model, as local-search SAT solvers watch one true literal of a clause (Fukunaga, 2004). A clause's
 * support is a few atoms that make it true, and a change to the model can violate only clauses whose support it hits.
 */
import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import { type Atom, type Formula, isAtom, type Junction, junctionOf, twinIn } from "../../logic/formula";
import type { Label, Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";

const regrouped = new WeakMap<Junction, readonly Formula[]>();

/** `x != 3` is two parts of an OR. Here they are one again, which only one value makes false. */
function partsOf(junction: Junction): readonly Formula[] {
  if (junction.kind === "and") return junction.parts;
  return ensure(regrouped, junction, () => {
    const parts: Formula[] = [];
    for (const part of junction.parts) {
      const last = parts.at(-1);
      const isOnSameTerm = last?.kind === "bound" && part.kind === "bound" && last.term === part.term;
      const pair = isOnSameTerm && junctionOf("or", [last, part]);
      if (pair && deniedNumber(pair)) parts[parts.length - 1] = pair;
      else parts.push(part);
    }
    return parts;
  });
}

const deniedNumbers = new WeakMap<Formula, Rational | null>();

/** The 3 of `x != 3`. */
const deniedNumber = (formula: Formula): Rational | null =>
  formula.kind === "or" && formula.parts.length === 2 && formula.variables.length === 1
    ? ensure(deniedNumbers, formula, () => twinIn(formula)?.limit ?? null)
    : null;

/** Undefined if the formula is false. */
export function supportOf(formula: Formula, model: Values): Formula[] | undefined {
  if (isAtom(formula) || deniedNumber(formula)) return model.satisfies(formula) ? [formula] : undefined;
  const atoms: Formula[] = [];
  for (const part of partsOf(formula)) {
    const support = supportOf(part, model);
    if (formula.kind === "or" ? support : !support) return support;
    if (support) atoms.push(...support);
  }
  return formula.kind === "and" ? atoms : undefined;
}

const ANY = Symbol("any value");

/** The one label that would falsify the atom. */
export const onlyDenied = (atom: Atom): string | undefined =>
  atom.kind === "member" && atom.isNegated && atom.values.size === 1
    ? atom.values.values().next().value
    : undefined;

type Key = Label | number | typeof ANY;

/** Numbers that share a float share a key, which only costs a second look. */
const keyOf = (value: Value): Key => (value instanceof Rational ? value.approximation : value);

/** The value that would falsify it, if only one does. In a lookup table, a change of code then hits one rule. */
const keyAgainst = (part: Formula): Key =>
  isAtom(part) ? (onlyDenied(part) ?? ANY) : keyOf(deniedNumber(part));

export class Supports<Clause> {
  private readonly supports = new Map<Clause, readonly Formula[]>();
  private readonly watchers = new Map<Variable, Map<Key, Set<Clause>>>();

  set(clause: Clause, support: readonly Formula[]): void {
    this.delete(clause);
    this.supports.set(clause, support);
    for (const atom of support) {
      for (const variable of atom.variables) {
        const byValue = ensure(this.watchers, variable, () => new Map());
        ensure(byValue, keyAgainst(atom), () => new Set()).add(clause);
      }
    }
  }

  delete(clause: Clause): void {
    for (const atom of this.supports.get(clause) ?? []) {
      for (const variable of atom.variables) {
        const byValue = this.watchers.get(variable);
        const key = keyAgainst(atom);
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
    for (const clauses of [byValue.get(keyOf(model.get(variable))), byValue.get(ANY)]) {
      for (const clause of clauses ?? []) {
        if (left-- === 0) return lost;
        if (this.supports.get(clause)?.some((atom) => !model.satisfies(atom))) lost.push(clause);
      }
    }
    return lost;
  }
}
