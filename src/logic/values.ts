import { flag, type Formula, member, type Member, related, YES } from "./formula";
import { allows, type Inequality } from "./inequality";
import { type Term, termOf } from "./linear";
import { Rational } from "../common/rational";
import type { Variable } from "./variable";

/** Null is a category that no rule names, or the "no" of a yes or no. */
export type Label = string | null;
export type Value = Rational | Label;

export const admits = ({ values, isNegated }: Member, label: Label): boolean =>
  (label !== null && values.has(label)) !== isNegated;

/** A long sum is added up from what differs between two records, so a question costs no more than what it changes. */
export const isLong = ({ summands }: Term): boolean => summands.length > 50;

/** One record: its own values, over those of another record. Where neither has one, it is 0, null or blank. */
export class Values {
  constructor(
    readonly own = new Map<Variable, Value>(),
    private readonly under?: Values,
  ) {}

  get(variable: Variable): Value {
    const value = this.own.get(variable);
    if (value !== undefined) return value;
    if (this.under) return this.under.get(variable);
    return variable.kind === "number" ? Rational.ZERO : variable.kind === "missing" ? YES : null;
  }

  number(variable: Variable): Rational {
    return this.get(variable) as Rational;
  }

  label(variable: Variable): Label {
    return this.get(variable) as Label;
  }

  total(term: Term): Rational {
    const { under, own } = this;
    const isByChanges = isLong(term) && own.size < term.summands.length;
    let total = (isByChanges && under?.total(term)) || Rational.ZERO;
    for (const variable of isByChanges ? own.keys() : term.variables) {
      const coefficient = term.byVariable.get(variable)?.coefficient;
      if (!coefficient) continue;
      const value = this.number(variable);
      total = total.plus(
        coefficient.times(isByChanges && under ? value.minus(under.number(variable)) : value),
      );
    }
    return total;
  }

  /** The sign of term − limit. Floats answer only where rounding can't matter. */
  position(term: Term, limit: Rational): number {
    if (term.variables.length === 1) return this.number(term.variables[0]).compare(limit);
    if (isLong(term)) return this.total(term).compare(limit);
    let gap = -limit.approximation;
    let size = Math.abs(gap);
    let isShort = limit.isShort;
    for (const { variable, coefficient } of term.summands) {
      const value = this.number(variable);
      const product = coefficient.approximation * value.approximation;
      gap += product;
      size += Math.abs(product);
      isShort &&= value.isShort;
    }
    if (Math.abs(gap) > 1e-9 * size) return Math.sign(gap);
    // Thousandths that differ do so by 0.001 or more, and at this size rounding errs by under a tenth of that.
    return isShort && size < 1e9 && Math.abs(gap) < 1e-4 ? 0 : this.total(term).compare(limit);
  }

  meets(inequality: Inequality): boolean {
    return allows(inequality, this.position(inequality.term, inequality.limit));
  }

  satisfies(formula: Formula): boolean {
    switch (formula.kind) {
      case "bound":
        return this.meets(formula);
      case "member":
        return admits(formula, this.label(formula.variable));
      case "whole":
        return (
          this.total(formula.term).minus(formula.offset).dividedBy(formula.step).isInteger !==
          formula.isNegated
        );
      default: {
        const decisive = formula.kind === "or";
        for (const part of formula.parts) if (this.satisfies(part) === decisive) return decisive;
        return !decisive;
      }
    }
  }
}

/** The statement that a variable has this value. */
export function having(variable: Variable, value: Value): Formula {
  if (value instanceof Rational) return related(termOf(variable), "==", value);
  return value === null ? flag(variable, false) : member(variable, [value]);
}
