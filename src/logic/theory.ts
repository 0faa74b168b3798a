/** The axioms that a set of formulas needs: what holds in every record of its dates and its terms. */
import { connected, ensure } from "../common/collections";
import { variableNamesOf } from "../language/tree";
import { whereFilled } from "./blanks";
import { atomsOf, conjunctsOf, type Formula, member, not, or, TRUE, whole } from "./formula";
import { linearOf } from "./linear";
import { Intervals, lemmasFor } from "./products";
import { sameCategory } from "./same-category";
import type { Variable } from "./variable";

export const needsAxioms = ({ variables }: Formula): boolean =>
  variables.some(({ definition, isDate }) => isDate || definition !== undefined);

/** The fields and terms that a formula names, also inside its terms. Formulas that share none are independent. */
export const namesIn = ({ variables }: Formula): string[] =>
  variables.flatMap(({ name, definition }) =>
    definition ? [name, ...variableNamesOf(definition.expression)] : name,
  );

/** Those of the formulas, and of the axioms of their terms. */
export function variablesBehind(formulas: readonly Formula[]): Variable[] {
  const all = new Set(formulas.flatMap(({ variables }) => variables));
  for (const { definition } of all) {
    for (const { variables } of definition?.axioms ?? []) variables.forEach((each) => all.add(each));
    definition?.equated?.forEach((each) => all.add(each));
  }
  return [...all];
}

/** Among more categories that are compared with each other, equality is not made transitive. */
const MOST_EQUATED = 8;

export class Theory {
  private readonly given = new Set<Formula>([TRUE]);
  private readonly met = new Set<Variable>();
  private readonly pairs: [Variable, Variable][] = [];
  private intervals?: Intervals;

  /** The rules' limits and categories choose which of the endless axioms are worth stating. */
  constructor(private readonly rules: readonly Formula[]) {}

  /** Those that were not given before. */
  axiomsFor(formulas: readonly Formula[]): Formula[] {
    const axioms: Formula[] = [];
    const open = formulas.filter(needsAxioms);
    const give = (axiom: Formula) => {
      if (this.given.has(axiom)) return;
      this.given.add(axiom);
      axioms.push(axiom);
      open.push(axiom);
    };
    const known = this.pairs.length;
    for (const formula of open)
      for (const variable of formula.variables.filter((each) => !this.met.has(each)))
        this.axiomsOf(variable).forEach(give);
    if (this.pairs.length > 0)
      this.ofEquality(this.pairs.length > known ? [...this.rules, ...formulas] : formulas).forEach(give);
    return axioms;
  }

  private axiomsOf(variable: Variable): Formula[] {
    this.met.add(variable);
    if (!variable.definition) return variable.isDate ? [whole(linearOf(variable))] : [];
    const { axioms, product, equated } = variable.definition;
    if (equated) this.pairs.push(equated);
    if (!product) return axioms;
    const intervals = (this.intervals ??= this.statedIntervals());
    return [...axioms, ...lemmasFor(product, intervals.of(product.left), intervals.of(product.right))];
  }

  private statedIntervals(): Intervals {
    const intervals = new Intervals();
    for (const rule of this.rules) conjunctsOf(whereFilled(rule)).forEach((each) => intervals.note(each));
    return intervals;
  }

  /** Equal categories hold the same named value, and equality is transitive. */
  private ofEquality(formulas: readonly Formula[]): Formula[] {
    const labels = new Map<Variable, Set<string>>();
    for (const atom of formulas.flatMap(atomsOf))
      if (atom.kind === "member")
        atom.values.forEach((label) => ensure(labels, atom.variable, () => new Set<string>()).add(label));
    return connected(this.pairs, (pair) => pair).flatMap((pairs) => {
      const all = [...new Set(pairs.flat())];
      const named = [...new Set(all.flatMap((each) => [...(labels.get(each) ?? [])]))];
      const linked =
        all.length > MOST_EQUATED
          ? pairs
          : all.flatMap((a, index) => all.slice(index + 1).map((b) => [a, b] as const));
      return linked.flatMap(([a, b]) => {
        const triangles = all.length > MOST_EQUATED ? [] : all.filter((c) => c !== a && c !== b);
        const sides = [
          ...named.map((label) => [member(a, [label]), member(b, [label])] as const),
          ...triangles.map((c) => [sameCategory(a, c), sameCategory(b, c)] as const),
        ];
        return sides.flatMap(([first, second]) => anyTwoGiveTheThird([sameCategory(a, b), first, second]));
      });
    });
  }
}

const anyTwoGiveTheThird = (three: Formula[]): Formula[] =>
  three.map((conclusion) => or(three.map((each) => (each === conclusion ? each : not(each)))));
