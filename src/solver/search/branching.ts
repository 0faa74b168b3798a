/**
 * Branch and bound on whole numbers. Where that keeps coming back to one term, it branches on a sum that
 * divisibility points to, as in "Cuts from proofs" (Dillig, Dillig and Aiken, 2009).
 */
import { Rational } from "../../common/rational";
import { type Bound, type Formula, type Whole } from "../../logic/formula";
import { gapOf } from "../../logic/inequality";
import type { Term } from "../../logic/linear";
import type { Values } from "../../logic/values";
import { type Form, Lattice } from "../arithmetic/lattice";
import type { Theory } from "../arithmetic/theory";
import { formOf, gapsAround, wholeSum } from "../proofs/integers";
import type { Fact } from "../proofs/proof";
import type { Assignment } from "./assignment";

/** Divisibility is looked for among so many of the nearest variables. */
const MOST_VARIABLES = 60;
/** Cuts on cuts have ever larger coefficients. */
const LARGEST_COEFFICIENT = 1e9;

type Limits = { lower?: Fact<Bound>; upper?: Fact<Bound> };

const weighing = (...facts: Fact[]) =>
  new Map(facts.map((fact, index) => [fact, index === 0 ? Rational.ONE : Rational.ZERO]));

export class Branching {
  /** How often it has come back to a term. */
  repeats = 0;
  private readonly branched = new Set<Formula>();

  constructor(
    private readonly assignment: Assignment,
    private readonly theory: Theory<Fact<Bound>>,
    private readonly model: Values,
  ) {}

  /** Asserts a clause that the model violates. Gives the conflict, if there is one at once. */
  branch(fact: Fact, formula: Whole): Fact | undefined {
    const isRepeat = this.branched.has(formula);
    this.branched.add(formula);
    if (isRepeat) this.repeats++;
    const weights = isRepeat ? this.divisibility(formula) : undefined;
    if (!weights) return this.split(fact, formula);
    const from = [...weights.keys()];
    const inference = { by: "whole-sum", weights: [...weights.values()] } as const;
    const cut = wholeSum(from, inference.weights) ?? formula;
    if (cut.kind === "whole" && !isModest(cut.term)) return this.split(fact, formula);
    const conflict = this.assignment.assert(cut, inference, from);
    const stated = !conflict && this.assignment.stating(cut);
    return stated && cut.kind === "whole" ? this.split(stated, cut) : conflict;
  }

  private split(fact: Fact, formula: Whole): Fact | undefined {
    const at = this.model.total(formula.term);
    return this.assignment.assert(gapsAround(formula, at), { by: "gap", at }, [fact]);
  }

  /** Multiples of facts whose sum must be whole, though the model or the formula has it otherwise. */
  private divisibility(formula: Whole): ReadonlyMap<Fact, Rational> | undefined {
    const { wholes, limited } = this.around(formula);
    const zeros: Form<Fact>[] = [];
    const tight: Form<Fact>[] = [];
    const bounded: (Form<Fact> & { width: Rational })[] = [];
    for (const [term, { lower, upper }] of limited) {
      const limit = this.model.total(term);
      const linear = gapOf({ term, limit });
      const isAt = (end?: Fact<Bound>) => end?.formula.limit.equals(limit);
      if (lower && upper && isAt(lower) && isAt(upper))
        zeros.push({ linear, weights: weighing(lower, upper) });
      else if (lower && upper)
        bounded.push({ linear, weights: weighing(), width: upper.formula.limit.minus(lower.formula.limit) });
      else if (isAt(lower) || isAt(upper)) tight.push({ linear, weights: weighing() });
    }
    const exact = new Lattice(zeros, wholes);
    if (exact.fraction) return exact.fraction.weights;
    if (formula.isNegated) {
      const { linear, weights } = exact.reduce({ linear: formOf(formula), weights: weighing() });
      return linear.coefficients.size === 0 && linear.constant.isInteger ? weights : undefined;
    }
    // A sum of terms that are limited on both sides has only so many whole values, so branching on it ends.
    // The narrowest have the fewest.
    bounded.sort((a, b) => a.width.compare(b.width));
    const pinning = (...forms: Form<Fact>[]) => new Lattice([...zeros, ...forms], wholes).fraction;
    for (let count = 1; count < bounded.length; count *= 2) {
      const fraction = pinning(...bounded.slice(0, count));
      if (fraction) return fraction.weights;
    }
    return (pinning(...bounded) ?? pinning(...bounded, ...tight))?.weights;
  }

  private around({ variables }: Whole): { wholes: Form<Fact>[]; limited: Map<Term, Limits> } {
    const reached = new Set(variables);
    const wholes = new Map<Fact, Form<Fact>>();
    const limited = new Map<Term, Limits>();
    const reach = ({ variables }: Term) => {
      if (reached.size + variables.length <= MOST_VARIABLES) variables.forEach((each) => reached.add(each));
      return variables.every((each) => reached.has(each));
    };
    for (const variable of reached) {
      for (const fact of this.assignment.wholesOn(variable))
        if (reach(fact.formula.term))
          wholes.set(fact, { linear: formOf(fact.formula), weights: weighing(fact) });
      for (const limits of this.theory.constraintsOn(variable)) {
        const term = (limits.lower ?? limits.upper)?.formula.term;
        if (term && reach(term)) limited.set(term, limits);
      }
    }
    return { wholes: [...wholes.values()], limited };
  }
}

const isModest = ({ summands }: Term) =>
  summands.every(({ coefficient }) => Math.abs(coefficient.approximation) < LARGEST_COEFFICIENT);
