/** What arithmetic comes to: a linear sum, or through `abs`, `pmin`, `pmax` and `ifelse` one of several. */
import type { Relation } from "../language/tree";
import { and, compared, type Formula, join, or } from "./formula";
import { constant, type Linear, scaled, sum } from "./linear";
import { Rational } from "../common/rational";

export type Amount =
  | { kind: "linear"; linear: Linear }
  | { kind: "max" | "min"; options: Amount[] }
  /** An option counts unless its excuse holds. */
  | { kind: "cases"; options: Amount[]; excuses: Formula[] };

/** Each `abs` in a sum doubles its cases. Past this many, the statement is not analysed. */
export const MOST_CASES = 256;

export const plain = (linear: Linear): Amount => ({ kind: "linear", linear });

export function constantOf(amount: Amount | undefined): Rational | undefined {
  return amount?.kind === "linear" && amount.linear.coefficients.size === 0
    ? amount.linear.constant
    : undefined;
}

export function extreme(kind: "max" | "min", options: Amount[]): Amount {
  const values = options.flatMap((option) => constantOf(option) ?? []).sort((a, b) => a.compare(b));
  const best = values.at(kind === "max" ? -1 : 0);
  return best && values.length === options.length ? plain(constant(best)) : { kind, options };
}

export function times(amount: Amount, factor: Rational): Amount {
  if (amount.kind === "linear") return plain(scaled(amount.linear, factor));
  const options = amount.options.map((option) => times(option, factor));
  if (amount.kind === "cases" || factor.sign >= 0) return { ...amount, options };
  return { kind: amount.kind === "max" ? "min" : "max", options };
}

export const negated = (amount: Amount): Amount => times(amount, Rational.MINUS_ONE);

export const casesIn = (amount: Amount): number =>
  amount.kind === "linear" ? 1 : amount.options.reduce((count, option) => count + casesIn(option), 0);

/** Undefined where that makes too many cases. */
export function total(amounts: readonly Amount[]): Amount | undefined {
  if (amounts.reduce((count, amount) => count * casesIn(amount), 1) > MOST_CASES) return undefined;
  const linear = sum(amounts.flatMap((amount) => (amount.kind === "linear" ? [amount.linear] : [])));
  return amounts.filter(({ kind }) => kind !== "linear").reduce(add, plain(linear));
}

function add(a: Amount, b: Amount): Amount {
  if (a.kind !== "linear") return { ...a, options: a.options.map((option) => add(option, b)) };
  return b.kind === "linear" ? plain(sum([a.linear, b.linear])) : add(b, a);
}

/** The amount stands in this relation to zero. */
export function holdsFor(amount: Amount, relation: Relation): Formula {
  if (amount.kind === "linear") return compared(amount.linear, relation);
  if (amount.kind === "cases") {
    const cases = amount.options.map((option) => holdsFor(option, relation));
    return and(cases.map((holds, index) => or([...amount.excuses.slice(index, index + 1), holds])));
  }
  if (relation === "==") return and([holdsFor(amount, "<="), holdsFor(amount, ">=")]);
  if (relation === "!=") return or([holdsFor(amount, "<"), holdsFor(amount, ">")]);
  const isAboutAll = relation.startsWith("<") === (amount.kind === "max");
  return join(
    isAboutAll ? "and" : "or",
    amount.options.map((option) => holdsFor(option, relation)),
  );
}

/** As in R, n/0 is infinite, and 0/0 is NA, which fails no rule. */
export function holdsForRatio(
  numerator: Amount,
  denominator: Amount,
  relation: Relation,
  limit: Rational,
): Formula | undefined {
  const gap = total([numerator, times(denominator, limit.negated())]);
  if (!gap) return undefined;
  const differs = () => or([holdsFor(gap, "!="), holdsFor(denominator, "==")]);
  if (relation === "==") return holdsFor(gap, "==");
  if (relation === "!=") return differs();
  const isBelow = relation.startsWith("<");
  const reaches = and([
    or([holdsFor(denominator, "<"), holdsFor(gap, isBelow ? "<=" : ">=")]),
    or([holdsFor(denominator, ">="), holdsFor(gap, isBelow ? ">=" : "<=")]),
  ]);
  return relation.length === 1 ? and([reaches, differs()]) : reaches;
}
