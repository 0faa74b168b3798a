/**
 * Quantifier elimination by model-based projection, with the test points of Loos and Weispfenning. From one record
 * that satisfies a formula it gives a condition on some of the variables under which the others can be made to fit.
 */
import { Rational } from "../../common/rational";
import {
  type Atom,
  atomsOf,
  compared,
  type Formula,
  isAtom,
  join,
  signed,
  truth,
  whole,
} from "../../logic/formula";
import { gapOf, relationOf } from "../../logic/inequality";
import { constant, difference, type Linear, linearOf, scaled, sum } from "../../logic/linear";
import { admits, type Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";

/** The formula with the record's value in the place of each of these variables. */
export const withValues = (formula: Formula, variables: readonly Variable[], record: Values): Formula =>
  variables.reduce((so, variable) => withValue(so, variable, record), formula);

/** It names none of `variables`, implies that they have values which satisfy the formula, and holds for the record. */
export function projection(formula: Formula, variables: readonly Variable[], record: Values): Formula {
  const labels = variables.filter(({ kind }) => kind !== "number");
  return variables
    .filter(({ kind }) => kind === "number")
    .reduce((so, variable) => withoutNumber(so, variable, record), withValues(formula, labels, record));
}

function withoutNumber(formula: Formula, variable: Variable, record: Values): Formula {
  for (const instance of instancesOf(formula, variable, record))
    if (record.satisfies(instance)) return instance;
  return withValue(formula, variable, record);
}

/** The most general first. */
function* instancesOf(formula: Formula, variable: Variable, record: Values): Generator<Formula> {
  const value = constant(record.number(variable));
  // Far enough out each limit is settled, and some number there is whole in just the ways that this one is.
  for (const direction of [1, -1])
    yield mapped(formula, variable, (atom) =>
      atom.kind === "bound"
        ? truth(atom.term.byVariable.get(variable)?.coefficient.sign === -direction * atom.side)
        : withTerm(atom, variable, value),
    );
  const roots = [...new Set(atomsOf(formula))]
    .flatMap((atom) => (atom.kind === "bound" && rootOf(gapOf(atom), variable)) || [])
    .sort((a, b) => a.coefficients.size - b.coefficients.size);
  const at = (point: Linear) => mapped(formula, variable, (atom) => withTerm(atom, variable, point));
  for (const root of roots) for (const step of [0, 1, -1]) yield at(sum([root, constant(Rational.of(step))]));
  for (const [index, root] of roots.entries())
    for (const other of roots.slice(0, index)) yield at(scaled(sum([root, other]), Rational.of(1, 2)));
  for (const root of roots.filter(({ coefficients }) => coefficients.size > 0))
    yield at(sum([root, difference(value, constant(valueIn(record, root)))]));
}

/** What the variable is where the sum is zero. */
function rootOf(gap: Linear, variable: Variable): Linear | undefined {
  const factor = gap.coefficients.get(variable);
  return factor && difference(linearOf(variable), scaled(gap, Rational.ONE.dividedBy(factor)));
}

const valueIn = (record: Values, linear: Linear): Rational =>
  [...linear.coefficients].reduce(
    (total, [variable, factor]) => total.plus(factor.times(record.number(variable))),
    linear.constant,
  );

const withValue = (formula: Formula, variable: Variable, record: Values): Formula =>
  mapped(formula, variable, (atom) =>
    atom.kind === "member"
      ? truth(admits(atom, record.label(variable)))
      : withTerm(atom, variable, constant(record.number(variable))),
  );

function withTerm(atom: Atom, variable: Variable, term: Linear): Formula {
  if (atom.kind === "member") return atom;
  const gap = gapOf(atom.kind === "bound" ? atom : { term: atom.term, limit: atom.offset });
  const factor = gap.coefficients.get(variable) ?? Rational.ZERO;
  const rest = sum([gap, scaled(difference(term, linearOf(variable)), factor)]);
  return atom.kind === "bound"
    ? compared(rest, relationOf(atom))
    : signed(whole(scaled(rest, Rational.ONE.dividedBy(atom.step))), !atom.isNegated);
}

function mapped(formula: Formula, variable: Variable, map: (atom: Atom) => Formula): Formula {
  if (!formula.variables.includes(variable)) return formula;
  if (isAtom(formula)) return map(formula);
  return join(
    formula.kind,
    formula.parts.map((part) => mapped(part, variable, map)),
  );
}
