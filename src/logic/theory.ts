/** The axioms that a set of formulas needs: what holds in every record of its dates and its terms. */
import { connected, ensure } from "../common/collections";
import { whereFilled } from "./blanks";
import { axiomsOfChoices } from "./choices";
import { categoryTestsIn, conjunctsOf, type Formula, member, not, or, TRUE, whole } from "./formula";
import { linearOf } from "./linear";
import { axiomsOfNamedValues, categoryUnder } from "./named-values";
import { Intervals, lemmasFor } from "./products";
import { sameCategory } from "./same-category";
import { fieldsIn, type Variable } from "./variable";

export const needsAxioms = ({ variables }: Formula): boolean =>
  variables.some(({ definition, isDate }) => isDate || definition !== undefined);

/** The fields and terms that a formula names, also inside its terms. Formulas that share none are independent. */
export const namesIn = (formula: Formula): string[] => [
  ...fieldsIn(formula),
  // A choice is linked by its field, and lists of them run to hundreds.
  ...formula.variables.filter(({ definition }) => definition && !definition.choice).map(({ name }) => name),
];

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

/** For two categories being equal. Lists run to hundreds, and each rulebook asks again. */
const axiomsByLabel = new WeakMap<Formula, Map<string, Formula[]>>();

export class Theory {
  private readonly given = new Set<Formula>([TRUE]);
  private readonly met = new Set<Variable>();
  private readonly pairs: [Variable, Variable][] = [];
  /** For each category, the terms that depend on it alone, such as its length or its holding a choice. */
  private readonly dependents = new Map<Variable, Variable[]>();
  private readonly labels = new Map<Variable, Set<string>>();
  private readonly read = new Set<Formula>();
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
    const extended = new Set<Variable>();
    for (const formula of open) {
      for (const variable of formula.variables.filter((each) => !this.met.has(each))) {
        const field = fieldUnder(variable);
        if (field) {
          extended.add(field);
          ensure(this.dependents, field, () => []).push(variable);
        }
        this.axiomsOf(variable).forEach(give);
      }
    }
    const widened =
      this.pairs.length + this.dependents.size > 0 ? this.noteLabels(formulas) : new Set<Variable>();
    if (
      this.pairs.length > known ||
      (widened.size > 0 && this.pairs.flat().some((each) => widened.has(each)))
    )
      this.ofEquality().forEach(give);
    for (const field of new Set([...extended, ...widened])) this.ofDependents(field).forEach(give);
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

  private ofDependents(field: Variable): Formula[] {
    const [terms, labels] = [this.dependents.get(field) ?? [], [...(this.labels.get(field) ?? [])]];
    const picks = terms.filter(({ definition }) => definition?.choice);
    const others = terms.filter(({ definition }) => !definition?.choice);
    return [
      ...axiomsOfChoices(field, picks, labels),
      ...others.flatMap((term) => axiomsOfNamedValues(term, field, labels)),
    ];
  }

  private statedIntervals(): Intervals {
    const intervals = new Intervals();
    for (const rule of this.rules) conjunctsOf(whereFilled(rule)).forEach((each) => intervals.note(each));
    return intervals;
  }

  /** Notes the values that the formulas name, and at first those that the rules do. Gives the variables with a new one. */
  private noteLabels(formulas: readonly Formula[]): Set<Variable> {
    const widened = new Set<Variable>();
    const unread = [...(this.read.size === 0 ? this.rules : []), ...formulas].filter(
      (each) => !this.read.has(each),
    );
    for (const formula of unread) {
      this.read.add(formula);
      for (const atom of categoryTestsIn(formula)) {
        const known = ensure(this.labels, atom.variable, () => new Set<string>());
        const { size } = known;
        atom.values.forEach((label) => known.add(label));
        if (known.size > size) widened.add(atom.variable);
      }
    }
    return widened;
  }

  /** Equal categories hold the same named value, and equality is transitive. */
  private ofEquality(): Formula[] {
    const { labels } = this;
    return connected(this.pairs, (pair) => pair).flatMap((pairs) => {
      const all = [...new Set(pairs.flat())];
      const named = [...new Set(all.flatMap((each) => [...(labels.get(each) ?? [])]))];
      const linked =
        all.length > MOST_EQUATED
          ? pairs
          : all.flatMap((a, index) => all.slice(index + 1).map((b) => [a, b] as const));
      return linked.flatMap(([a, b]) => {
        const triangles = all.length > MOST_EQUATED ? [] : all.filter((c) => c !== a && c !== b);
        const same = sameCategory(a, b);
        const known = ensure(axiomsByLabel, same, () => new Map<string, Formula[]>());
        return [
          ...named.flatMap((label) =>
            ensure(known, label, () => anyTwoGiveTheThird([same, member(a, [label]), member(b, [label])])),
          ),
          ...triangles.flatMap((c) => anyTwoGiveTheThird([same, sameCategory(a, c), sameCategory(b, c)])),
        ];
      });
    });
  }
}

const fieldUnder = (term: Variable) =>
  term.definition && (term.definition.choice?.field ?? categoryUnder(term));

const anyTwoGiveTheThird = (three: Formula[]): Formula[] =>
  three.map((conclusion) => or(three.map((each) => (each === conclusion ? each : not(each)))));
