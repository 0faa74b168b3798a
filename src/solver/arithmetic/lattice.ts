/**
 * Linear Diophantine equations, by integer row reduction as for the Hermite normal form. Given forms that are whole
 * and forms that are 0, it finds what else must be whole.
 */
import { Rational } from "../../common/rational";
import { type Linear, scaled, sum } from "../../logic/linear";
import type { Variable } from "../../logic/variable";

/** A form, as multiples of those that were given. */
export interface Form<Source> {
  linear: Linear;
  weights: ReadonlyMap<Source, Rational>;
}

interface Pivot<Source> {
  variable: Variable;
  form: Form<Source>;
  /** Only whole multiples of it may be taken. */
  isWhole: boolean;
}

const coefficientIn = ({ linear }: Form<unknown>, variable: Variable) =>
  linear.coefficients.get(variable) ?? Rational.ZERO;

/** Takes as much of the variable out of the form as the pivot can. */
function eliminate<Source>(form: Form<Source>, pivot: Pivot<Source>): Form<Source> {
  const ratio = coefficientIn(form, pivot.variable).dividedBy(coefficientIn(pivot.form, pivot.variable));
  const factor = (pivot.isWhole ? ratio.floor() : ratio).negated();
  if (factor.isZero) return form;
  const weights = new Map(form.weights);
  for (const [source, weight] of pivot.form.weights)
    weights.set(source, weight.times(factor).plus(weights.get(source) ?? Rational.ZERO));
  return { linear: sum([form.linear, scaled(pivot.form.linear, factor)]), weights };
}

export class Lattice<Source> {
  /** In echelon form: no pivot has the variable of an earlier one. */
  private readonly pivots: Pivot<Source>[] = [];
  /** A whole combination that comes to a fraction, so that the forms can't all be as given. */
  fraction?: Form<Source>;

  constructor(zeros: readonly Form<Source>[], wholes: readonly Form<Source>[]) {
    for (const zero of zeros) {
      const form = this.reduce(zero);
      const [variable] = form.linear.coefficients.keys();
      if (variable) this.pivots.push({ variable, form, isWhole: false });
    }
    for (const form of wholes) this.addWhole(form);
  }

  /** What is left of a form. It is whole if this is a whole constant. */
  reduce(form: Form<Source>): Form<Source> {
    return this.pivots.reduce(eliminate, form);
  }

  private addWhole(whole: Form<Source>): void {
    let form = whole;
    for (const pivot of this.pivots) {
      form = eliminate(form, pivot);
      // Euclid's algorithm, on the two coefficients.
      while (form.linear.coefficients.has(pivot.variable)) {
        [pivot.form, form] = [form, pivot.form];
        form = eliminate(form, pivot);
      }
    }
    const [variable] = form.linear.coefficients.keys();
    if (variable) this.pivots.push({ variable, form, isWhole: true });
    else if (!form.linear.constant.isInteger) this.fraction ??= form;
  }
}
