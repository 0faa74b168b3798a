/** Proofs that statements can't hold together, and their checker. The checker trusts nothing in the search. */
import { type Bound, conjunctsOf, FALSE, type Formula, isAtom, type Member, not } from "../../logic/formula";
import { areOpposed, gapOf, type Inequality } from "../../logic/inequality";
import { scaled, sum } from "../../logic/linear";
import { Rational } from "../../common/rational";
import { admits } from "../../logic/values";
import { gapsAround, wholeSum } from "./integers";

/** A rule as the solver holds it. Two rules that say the same are two premises. */
export interface Premise {
  readonly formula: Formula;
  /** It holds for every record, as the definition of an auxiliary variable does. So it always counts, and no core names it. */
  readonly isAxiom?: boolean;
}

/** How a fact follows from those in its `from`. */
export type Inference =
  /** It is a premise, or one of the statements that a premise joins with AND. */
  | { by: "premise"; premise: Premise }
  /** It is what was asked, or a case that is being tried. */
  | { by: "supposition" }
  /** It is part of an AND. */
  | { by: "part" }
  /** It is the one part of an OR, `from[0]`, that the other facts leave open. */
  | { by: "elimination" }
  /** FALSE, since the other facts rule out `from[0]`. */
  | { by: "exclusion" }
  /** FALSE, since these multiples of the facts add up to something like 0 < 0. */
  | { by: "sum"; weights: readonly Rational[] }
  /** One of `supposed` fails, since together they lead to FALSE, which is `from[0]`. */
  | { by: "refutation"; supposed: readonly Fact[] }
  /** These multiples of whole numbers, and of terms that are 0, add up to a whole number. */
  | { by: "whole-sum"; weights: readonly Rational[] }
  /** A whole number is not between two whole numbers that follow each other, and any other number is not on one. */
  | { by: "gap"; at: Rational };

export interface Fact<Stated extends Formula = Formula> {
  readonly formula: Stated;
  readonly inference: Inference;
  readonly from: readonly Fact[];
  /** How many cases were being tried when it was found. At 0 it rests on none. */
  readonly level: number;
}

export const statesBound = <Stating extends Fact>(fact: Stating): fact is Stating & Fact<Bound> =>
  fact.formula.kind === "bound";

/** The premises that the proof rests on, axioms aside. Throws unless `conflict` follows from them and the goal. */
export function verify(conflict: Fact, goal: Formula): Set<Premise> {
  const premises = new Set<Premise>();
  const settled = new Set([conflict]);
  const checked = new Set<Fact>();
  const check = (fact: Fact, isTop: boolean) => {
    const { inference } = fact;
    if (inference.by === "premise" && !inference.premise.isAxiom) premises.add(inference.premise);
    const isValid =
      inference.by === "supposition" ? isTop && fact.formula === goal : checked.has(fact) || follows(fact);
    if (!isValid) throw new Error(`A proof failed its check, at a step by ${inference.by}.`);
    checked.add(fact);
  };
  if (conflict.formula !== FALSE) throw new Error("A proof failed its check: it ends in no contradiction.");
  // Sets are walked while they grow, so each fact is visited once and no proof is too deep.
  for (const fact of settled) {
    check(fact, true);
    if (fact.inference.by !== "refutation") {
      fact.from.forEach((each) => settled.add(each));
      continue;
    }
    const supposed = new Set(fact.inference.supposed);
    const inside = new Set(fact.from);
    for (const each of inside) {
      if (supposed.has(each)) continue;
      if (each.level === 0 || each.inference.by === "refutation") {
        settled.add(each);
      } else {
        check(each, false);
        each.from.forEach((earlier) => inside.add(earlier));
      }
    }
  }
  return premises;
}

function follows({ formula, inference, from }: Fact): boolean {
  const [first, ...others] = from.map((fact) => fact.formula);
  switch (inference.by) {
    case "premise":
      return conjunctsOf(inference.premise.formula).includes(formula);
    case "supposition":
      return false;
    case "part":
      return first?.kind === "and" && first.parts.includes(formula);
    case "elimination": {
      const facts = new Set(others);
      return first?.kind === "or" && first.parts.every((part) => part === formula || excludes(facts, part));
    }
    case "exclusion":
      return first !== undefined && excludes(new Set(others), first);
    case "sum": {
      const bounds = from.map((fact) => fact.formula);
      return (
        bounds.every((each): each is Bound => each.kind === "bound") &&
        addUpToFalse(bounds, inference.weights)
      );
    }
    case "refutation": {
      const allowed = new Set(formula.kind === "or" ? [formula, ...formula.parts] : [formula]);
      return first === FALSE && inference.supposed.every((fact) => allowed.has(not(fact.formula)));
    }
    case "whole-sum":
      return formula === wholeSum(from, inference.weights);
    case "gap":
      return first?.kind === "whole" && formula === gapsAround(first, inference.at);
  }
}

/** Whether the facts rule out the formula at a glance: by its opposite, an opposed bound, or a lack of categories. */
function excludes(facts: ReadonlySet<Formula>, formula: Formula): boolean {
  if (facts.has(not(formula))) return true;
  if (!isAtom(formula))
    return formula.parts[formula.kind === "and" ? "some" : "every"]((part) => excludes(facts, part));
  if (formula.kind === "bound")
    return [...facts].some((fact) => fact.kind === "bound" && areOpposed(fact, formula));
  if (formula.kind === "whole") return false;
  const members = [...facts, formula].filter(
    (fact): fact is Member => fact.kind === "member" && fact.variable === formula.variable,
  );
  const list = members.find(({ isNegated }) => !isNegated);
  return (
    list !== undefined && ![...list.values].some((label) => members.every((each) => admits(each, label)))
  );
}

/** Whether these positive multiples add up to 0 < 0, or to 0 <= a negative number. */
export function addUpToFalse(inequalities: readonly Inequality[], weights: readonly Rational[]): boolean {
  if (weights.length !== inequalities.length || weights.some(({ sign }) => sign <= 0)) return false;
  const total = sum(
    inequalities.map((each, index) => {
      const weight = weights[index] ?? Rational.ZERO;
      return scaled(gapOf(each), each.side === 1 ? weight : weight.negated());
    }),
  );
  const isStrict = inequalities.some((each) => each.isStrict);
  return total.coefficients.size === 0 && total.constant.sign >= (isStrict ? 0 : 1);
}
