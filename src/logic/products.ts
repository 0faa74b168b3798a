/**
 * Products and quotients, by tangent-plane lemmas (Cimatti, Griggio, Irfan, Roveri and Sebastiani, 2018): for any
 * point (p, q), the sign of (a − p)(b − q) follows from those of its factors, and it is linear in a, b and ab. At the
 * origin that is the rule of signs, and at the factors' limits McCormick's envelope.
 */
import { present } from "../common/collections";
import { Rational } from "../common/rational";
import { binary } from "../language/build";
import { print } from "../language/printer";
import { expressLinear } from "./express";
import { compared, FALSE, type Formula, not, or } from "./formula";
import type { Side } from "./inequality";
import { constant, factorise, type Linear, linearOf, scaled, sum } from "./linear";
import { type Definition, type Product, termVariable, type Variable } from "./variable";

/** The least and the most that something can be, as far as is known. */
export type Interval = Partial<Record<Side, Rational>>;

/** Without a constant factor, so that `2 * a * b` and `b * a` are about one variable. */
function normalised(linear: Linear): { core: Linear; factor: Rational } {
  const factor = factorise(linear)?.factor ?? (linear.constant.isZero ? Rational.ONE : linear.constant);
  return { core: scaled(linear, Rational.ONE.dividedBy(factor)), factor };
}

function variableFor(
  left: Linear,
  operator: string,
  right: Linear,
  define: (self: Linear) => Omit<Definition, "expression">,
): Linear {
  const expression = binary(expressLinear(left), operator, expressLinear(right));
  const variant = [left, right].map(({ coefficients }) =>
    [...coefficients.keys()].map(({ id }) => id).sort(),
  );
  const traits = { kind: "number", name: print(expression) } as const;
  return linearOf(
    termVariable(traits, variant.join(";"), (self) => ({ expression, ...define(linearOf(self)) })),
  );
}

export function productOf(first: Linear, second: Linear): Linear {
  const [a, b] = [normalised(first), normalised(second)];
  const [textA, textB] = [print(expressLinear(a.core)), print(expressLinear(b.core))];
  const [left, right] = textA <= textB ? [a.core, b.core] : [b.core, a.core];
  const own = variableFor(left, "*", right, (result) => {
    const product = { left, right, result, unless: FALSE };
    return { product, axioms: present([textA === textB && compared(result, ">="), ...lemmasFor(product)]) };
  });
  return scaled(own, a.factor.times(b.factor));
}

/** n/0 is infinite, with the sign of n. It counts as a number that is large enough. */
export function quotientOf(numerator: Linear, denominator: Linear): Linear {
  const { core: result, factor } = normalised(numerator);
  const own = variableFor(result, "/", denominator, (left) => {
    const product = { left, right: denominator, result, unless: compared(denominator, "==") };
    const atZero = (["<", ">"] as const).map((sign) =>
      or([not(product.unless), not(compared(result, sign)), compared(left, sign)]),
    );
    return { product, axioms: [...atZero, ...lemmasFor(product)], canBeInfinite: true };
  });
  return scaled(own, factor);
}

type Point = [value: Rational, side: Side];

const ORIGIN: Point[] = [
  [Rational.ZERO, 1],
  [Rational.ZERO, -1],
];

/** A value lies above its lower limit, and below its upper one. */
const pointsAt = (intervals: Interval[]): Point[] => [
  ...ORIGIN,
  ...intervals.flatMap(
    (interval) => present([interval[-1] && [interval[-1], 1], interval[1] && [interval[1], -1]]) as Point[],
  ),
];

/** The lemmas at the origin, and at the ends of these intervals of the two factors. */
export function lemmasFor(
  { left, right, result, unless }: Product,
  ofLeft: Interval[] = [],
  ofRight: Interval[] = [],
): Formula[] {
  const from = (linear: Linear, [value, side]: Point) =>
    scaled(sum([linear, constant(value.negated())]), Rational.of(side));
  return pointsAt(ofLeft).flatMap((p) =>
    pointsAt(ofRight).flatMap((q) => {
      const plane = sum([
        result,
        scaled(right, p[0].negated()),
        scaled(left, q[0].negated()),
        constant(p[0].times(q[0])),
      ]);
      const signed = scaled(plane, Rational.of(p[1] * q[1]));
      return ([">=", ">"] as const).map((relation) =>
        or([
          unless,
          not(compared(from(left, p), relation)),
          not(compared(from(right, q), relation)),
          compared(signed, relation),
        ]),
      );
    }),
  );
}

/** Interval arithmetic on the limits that rules state outright. It only picks the points, so it need not be tight. */
export class Intervals {
  private readonly stated = new Map<Variable, Interval>();

  note(formula: Formula): void {
    const [only, other] = formula.kind === "bound" ? formula.term.summands : [];
    if (formula.kind !== "bound" || !only || other) return;
    const interval = this.stated.get(only.variable) ?? {};
    if (interval[formula.side]?.compare(formula.limit) !== -formula.side)
      interval[formula.side] = formula.limit;
    this.stated.set(only.variable, interval);
  }

  /** Those that are stated, and those that follow from the factors of the products in it. */
  of(linear: Linear): Interval[] {
    const worked = (variable: Variable) => ({ ...this.stated.get(variable), ...this.ofProduct(variable) });
    return [over(linear, (variable) => this.stated.get(variable) ?? {}), over(linear, worked)];
  }

  private ofProduct(variable: Variable): Interval {
    const product = variable.definition?.product;
    if (!product) return {};
    const isQuotient = product.unless !== FALSE;
    const [a = {}, b = {}] = [isQuotient ? product.result : product.left, product.right].map(
      (each) => this.of(each)[1],
    );
    const ends = (interval: Interval) => present([interval[-1], interval[1]]);
    const corners = ends(a)
      .flatMap((x) => ends(b).flatMap((y) => (!isQuotient ? x.times(y) : y.isZero ? [] : x.dividedBy(y))))
      .sort((x, y) => x.compare(y));
    return corners.length > 0 ? { [-1]: corners[0], 1: corners.at(-1) } : {};
  }
}

function over(
  { coefficients, constant: start }: Linear,
  intervalOf: (variable: Variable) => Interval,
): Interval {
  const end = (side: Side) =>
    [...coefficients].reduce<Rational | undefined>((total, [variable, factor]) => {
      const limit = intervalOf(variable)[(side * factor.sign) as Side];
      return limit && total?.plus(limit.times(factor));
    }, start);
  return { [-1]: end(-1), 1: end(1) };
}
