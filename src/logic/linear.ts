import { Interner } from "./interner";
import { ensure } from "../common/collections";
import { gcd, lcm, Rational } from "../common/rational";
import type { Variable } from "./variable";

/** A sum of multiples of variables, plus a constant. No coefficient is zero. */
export interface Linear {
  readonly coefficients: ReadonlyMap<Variable, Rational>;
  readonly constant: Rational;
}

export interface Summand {
  readonly variable: Variable;
  readonly coefficient: Rational;
}

/**
 * A sum in its one standard form: variables by name, whole coefficients with no common factor, the first positive.
 * So `x <= y` and `2 * y < 2 * x + 1` are about the same term.
 */
export interface Term {
  readonly id: number;
  readonly summands: readonly Summand[];
  readonly variables: readonly [Variable, ...Variable[]];
  readonly byVariable: ReadonlyMap<Variable, Summand>;
}

export const constant = (value: Rational): Linear => ({ coefficients: new Map(), constant: value });

export const linearOf = (variable: Variable): Linear => ({
  coefficients: new Map([[variable, Rational.ONE]]),
  constant: Rational.ZERO,
});

export const linearOfTerm = ({ summands }: Term): Linear => ({
  coefficients: new Map(summands.map(({ variable, coefficient }) => [variable, coefficient])),
  constant: Rational.ZERO,
});

export function sum(linears: readonly Linear[]): Linear {
  const coefficients = new Map<Variable, Rational>();
  let total = Rational.ZERO;
  for (const linear of linears) {
    total = total.plus(linear.constant);
    for (const [variable, coefficient] of linear.coefficients) {
      const combined = coefficient.plus(coefficients.get(variable) ?? Rational.ZERO);
      if (combined.isZero) coefficients.delete(variable);
      else coefficients.set(variable, combined);
    }
  }
  return { coefficients, constant: total };
}

export function scaled(linear: Linear, factor: Rational): Linear {
  const coefficients = new Map<Variable, Rational>();
  if (!factor.isZero) linear.coefficients.forEach((each, name) => coefficients.set(name, each.times(factor)));
  return { coefficients, constant: linear.constant.times(factor) };
}

export const difference = (left: Linear, right: Linear): Linear =>
  sum([left, scaled(right, Rational.MINUS_ONE)]);

const terms = new Interner<Term>();

function intern(first: Summand, rest: Summand[]): Term {
  const summands = [first, ...rest];
  const key = summands.map(({ variable, coefficient }) => `${coefficient.key}*${variable.id}`).join();
  return terms.get(key, (id) => ({
    id,
    summands,
    variables: [first.variable, ...rest.map(({ variable }) => variable)],
    byVariable: new Map(summands.map((summand) => [summand.variable, summand])),
  }));
}

const ownTerms = new WeakMap<Variable, Term>();

export const termOf = (variable: Variable): Term =>
  ensure(ownTerms, variable, () => intern({ variable, coefficient: Rational.ONE }, []));

/** The term and factor for which `linear` is factor × term + its constant. Undefined for a constant. */
export function factorise(linear: Linear): { term: Term; factor: Rational } | undefined {
  const [first, ...rest] = [...linear.coefficients].sort(([a], [b]) => (a.name < b.name ? -1 : 1));
  if (!first) return undefined;
  if (rest.length === 0) return { term: termOf(first[0]), factor: first[1] };
  let top = 0n;
  let bottom = 1n;
  for (const { numerator, denominator } of linear.coefficients.values()) {
    top = gcd(top, numerator);
    bottom = lcm(bottom, denominator);
  }
  const factor = Rational.of(first[1].sign < 0 ? -top : top, bottom);
  const reduce = ([variable, each]: [Variable, Rational]) => ({
    variable,
    coefficient: each.dividedBy(factor),
  });
  return { term: intern(reduce(first), rest.map(reduce)), factor };
}
