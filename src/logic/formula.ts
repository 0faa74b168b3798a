/** Exact statements about one record. Equal formulas are one object, and negation is pushed down to the atoms. */
import { MIRRORED, type Relation } from "../language/tree";
import { type Inequality, otherSide } from "./inequality";
import { Interner } from "./interner";
import { factorise, type Linear, type Term } from "./linear";
import { Rational } from "../common/rational";
import type { Variable } from "./variable";

interface Common {
  readonly id: number;
  readonly variables: readonly Variable[];
  /** Where `not` keeps its answer. */
  opposite?: Formula;
}

export interface Bound extends Common, Inequality {
  readonly kind: "bound";
}

/** The variable holds one of the values. A yes or no is a variable that holds `YES` or does not. */
export interface Member extends Common {
  readonly kind: "member";
  readonly variable: Variable;
  readonly values: ReadonlySet<string>;
  readonly isNegated: boolean;
}

/** The term is `offset` plus a whole multiple of `step`. */
export interface Whole extends Common {
  readonly kind: "whole";
  readonly term: Term;
  readonly step: Rational;
  readonly offset: Rational;
  readonly isNegated: boolean;
}

export interface Junction extends Common {
  readonly kind: "and" | "or";
  readonly parts: readonly Formula[];
}

export type Atom = Bound | Member | Whole;
export type Formula = Atom | Junction;

export const YES = "TRUE";

export const isAtom = (formula: Formula): formula is Atom => formula.kind !== "and" && formula.kind !== "or";

const formulas = new Interner<Formula>();

/** A key starts with a mark of its kind, so what is found under it has that kind. */
const intern = <Kind extends Formula>(key: string, create: (id: number) => Kind) =>
  formulas.get(key, create) as Kind;

export function bound({ term, side, isStrict, limit }: Inequality): Bound {
  const key = `b${term.id} ${side} ${isStrict} ${limit.key}`;
  const { variables } = term;
  return intern(key, (id) => ({
    kind: "bound",
    id,
    variables,
    opposite: undefined,
    term,
    side,
    isStrict,
    limit,
  }));
}

export function member(variable: Variable, list: Iterable<string>, isNegated = false): Formula {
  const values = new Set(list);
  if (values.size === 0) return truth(isNegated);
  const key = `m${variable.id} ${isNegated} ${JSON.stringify([...values].sort())}`;
  const variables = [variable];
  return intern(key, (id) => ({
    kind: "member",
    id,
    variables,
    opposite: undefined,
    variable,
    values,
    isNegated,
  }));
}

export const flag = (variable: Variable, isSet = true): Formula => member(variable, [YES], !isSet);

function lattice({ term, step, offset }: Pick<Whole, "term" | "step" | "offset">, isNegated: boolean): Whole {
  const key = `w${term.id} ${step.key} ${offset.key} ${isNegated}`;
  const { variables } = term;
  return intern(key, (id) => ({
    kind: "whole",
    id,
    variables,
    opposite: undefined,
    term,
    step,
    offset,
    isNegated,
  }));
}

/** `linear` is a whole number. */
export function whole(linear: Linear): Formula {
  const factored = factorise(linear);
  if (!factored) return truth(linear.constant.isInteger);
  const step = Rational.ONE.dividedBy(factored.factor).abs();
  const root = linear.constant.negated().dividedBy(factored.factor);
  const offset = root.minus(root.dividedBy(step).floor().times(step));
  return lattice({ term: factored.term, step, offset }, false);
}

/** `linear` stands in this relation to zero. */
export function compared(linear: Linear, relation: Relation): Formula {
  const factored = factorise(linear);
  if (!factored) return truth(SIGNS[relation].includes(linear.constant.sign));
  const { term, factor } = factored;
  return related(
    term,
    factor.sign > 0 ? relation : MIRRORED[relation],
    linear.constant.negated().dividedBy(factor),
  );
}

/** The signs of `left - right` at which a relation holds. */
export const SIGNS: Record<Relation, number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  "==": [0],
  "!=": [-1, 1],
  ">=": [0, 1],
  ">": [1],
};

export function related(term: Term, relation: Relation, limit: Rational): Formula {
  if (relation === "==") return and([related(term, "<=", limit), related(term, ">=", limit)]);
  if (relation === "!=") return not(related(term, "==", limit));
  return bound({ term, side: relation.startsWith("<") ? 1 : -1, isStrict: relation.length === 1, limit });
}

/** A junction of exactly these parts. `and` and `or` tidy theirs first. */
export function junctionOf(kind: Junction["kind"], parts: readonly Formula[]): Junction {
  return intern(kind + parts.map(({ id }) => id).join(), (id) => {
    const variables = new Set<Variable>();
    for (const part of parts) for (const variable of part.variables) variables.add(variable);
    return { kind, id, variables: [...variables], opposite: undefined, parts };
  });
}

export const TRUE: Formula = junctionOf("and", []);
export const FALSE: Formula = junctionOf("or", []);

export const truth = (value: boolean): Formula => (value ? TRUE : FALSE);

export function join(kind: Junction["kind"], formulas: readonly Formula[]): Formula {
  const decisive = truth(kind === "or");
  const parts = new Set<Formula>();
  for (const formula of formulas) {
    if (formula === decisive) return decisive;
    if (formula.kind === kind) formula.parts.forEach((part) => parts.add(part));
    else parts.add(formula);
  }
  const [first] = parts;
  return first && parts.size === 1 ? first : junctionOf(kind, [...parts]);
}

export const and = (parts: readonly Formula[]): Formula => join("and", parts);
export const or = (parts: readonly Formula[]): Formula => join("or", parts);

/** Holds for exactly the records for which `formula` does not. */
export function not(formula: Formula): Formula {
  if (!formula.opposite) {
    formula.opposite = negate(formula);
    formula.opposite.opposite = formula;
  }
  return formula.opposite;
}

export const signed = (formula: Formula, isPositive: boolean): Formula =>
  isPositive ? formula : not(formula);

function negate(formula: Formula): Formula {
  switch (formula.kind) {
    case "bound":
      return bound({ ...formula, side: otherSide(formula.side), isStrict: !formula.isStrict });
    case "member":
      return member(formula.variable, formula.values, !formula.isNegated);
    case "whole":
      return lattice(formula, !formula.isNegated);
    default:
      return junctionOf(formula.kind === "and" ? "or" : "and", formula.parts.map(not));
  }
}

export const conjunctsOf = (formula: Formula): readonly Formula[] =>
  formula.kind === "and" ? formula.parts : [formula];

export const atomsOf = (formula: Formula): Atom[] =>
  isAtom(formula) ? [formula] : formula.parts.flatMap(atomsOf);

/** Its atoms on categories. A part that stands in it several times is gone through once. */
export function categoryTestsIn(formula: Formula): Member[] {
  const tests: Member[] = [];
  const seen = new Set<Formula>();
  const visit = (part: Formula): void => {
    if (seen.has(part) || !part.variables.some(({ kind }) => kind === "category")) return;
    seen.add(part);
    if (part.kind === "member") tests.push(part);
    else if (!isAtom(part)) part.parts.forEach(visit);
  };
  visit(formula);
  return tests;
}

/** Whether the formula holds, given which of its atoms do. */
export function evaluate(formula: Formula, holds: (atom: Atom) => boolean): boolean {
  if (isAtom(formula)) return holds(formula);
  const decisive = formula.kind === "or";
  for (const part of formula.parts) if (evaluate(part, holds) === decisive) return decisive;
  return !decisive;
}

/** One of the two bounds that make up an `==` or a `!=`. */
export function twinIn(formula: Formula): Bound | undefined {
  const [a, b, more] = isAtom(formula) ? [] : formula.parts;
  if (more || a?.kind !== "bound" || b?.kind !== "bound" || a.isStrict !== (formula.kind === "or"))
    return undefined;
  return b === bound({ ...a, side: otherSide(a.side) }) ? a : undefined;
}
