/**
 * In a rule, n/0 is infinite and 0/0 is not judged, whereas SQL and VTL stop or give null. So a quotient is a choice
 * between an infinity and a division, and each operation is taken into the branches until a comparison ends the infinity.
 */
import { ensure } from "../../common/collections";
import type { Relation } from "../../language/tree";
import { apply, calculation, choice, NULL, number, refuse, relate, type Term, ZERO } from "./terms";

/** Each quotient in a comparison triples its cases. */
const MOST_CASES = 250;

const counts = new WeakMap<Term, number>();

/** 1 for a term that can't be infinite. */
function casesIn(term: Term): number {
  if (term.kind !== "choice") return 1;
  return ensure(counts, term, () =>
    mayBeInfinite(term.yes) || mayBeInfinite(term.no) ? casesIn(term.yes) + casesIn(term.no) : 1,
  );
}

export const mayBeInfinite = (term: Term): boolean => term.kind === "infinity" || casesIn(term) > 1;

/** `work` gets operands that are each infinite or not. */
function byCases<Operands extends Term[]>(
  operands: [...Operands],
  work: (...operands: Operands) => Term,
): Term {
  if (operands.reduce((product, each) => product * casesIn(each), 1) > MOST_CASES)
    refuse("It has too many divisions, each of which may be by zero.");
  const index = operands.findIndex((each) => casesIn(each) > 1);
  const split = operands[index];
  if (split?.kind !== "choice") return work(...operands);
  const [yes = NULL, no = NULL] = [split.yes, split.no].map((branch) =>
    byCases(operands.with(index, branch) as [...Operands], work),
  );
  return choice(split.test, yes, no);
}

/** `sign` is never 0. */
export const infinity = (sign: Term): Term =>
  sign.kind === "null" ? NULL : { kind: "infinity", type: "number", sign };

const infinityUnlessZero = (sign: Term) => choice(relate(sign, "==", ZERO), NULL, infinity(sign));

const signOf = (term: Term) => (term.kind === "infinity" ? term.sign : term);

const isInfinity = (term: Term) => term.kind === "infinity";

/** Zero, but null where the term is. */
const nullity = (term: Term) => (term.kind === "number" ? ZERO : calculation("*", ZERO, term));

export const negative = (operand: Term): Term =>
  byCases([operand], (x) => {
    if (x.kind === "number") return number(x.value.negated());
    return x.kind === "infinity" ? infinity(negative(x.sign)) : calculation("negative", x);
  });

export const absolute = (operand: Term): Term =>
  byCases([operand], (x) => (isInfinity(x) ? infinity(apply("abs", signOf(x))) : apply("abs", x)));

/** For a function that leaves an infinity as it is, as rounding does. */
export const whereFinite = (operand: Term, work: (x: Term) => Term): Term =>
  byCases([operand], (x) => (isInfinity(x) ? x : work(x)));

export const sum = (operands: Term[]): Term =>
  byCases(operands, (...terms) => {
    const [first, ...others] = terms.filter(isInfinity).map(signOf);
    if (!first) return calculation("sum", ...terms);
    const rest = terms.filter((each) => !isInfinity(each) && each.kind !== "number").map(nullity);
    const total = infinity(rest.length > 0 ? calculation("sum", first, ...rest) : first);
    return others.reduce(
      (result, other) => choice(relate(calculation("*", first, other), ">", ZERO), result, NULL),
      total,
    );
  });

export const product = (left: Term, right: Term): Term =>
  byCases([left, right], (a, b) => {
    if (!isInfinity(a) && !isInfinity(b)) return calculation("*", a, b);
    const [factor, other] = a.kind === "number" ? [a, b] : [b, a];
    if (factor.kind !== "number") return infinityUnlessZero(calculation("*", signOf(a), signOf(b)));
    return factor.value.isZero ? NULL : factor.value.sign > 0 ? other : negative(other);
  });

export const quotient = (left: Term, right: Term): Term =>
  byCases([left, right], (n, d) => {
    if (isInfinity(d)) return isInfinity(n) ? NULL : nullity(calculation("*", n, signOf(d)));
    const isByZero = relate(d, "==", ZERO);
    if (!isInfinity(n)) return choice(isByZero, infinityUnlessZero(n), calculation("/", n, d));
    return choice(isByZero, n, infinity(calculation("*", signOf(n), d)));
  });

export const compare = (left: Term, relation: Relation, right: Term): Term =>
  byCases([left, right], (a, b) => {
    if (!isInfinity(a) && !isInfinity(b)) return relate(a, relation, b);
    const direction = (x: Term) => {
      if (!isInfinity(x)) return nullity(x);
      return isInfinity(a) && isInfinity(b)
        ? calculation("/", signOf(x), apply("abs", signOf(x)))
        : signOf(x);
    };
    return relate(direction(a), relation, direction(b));
  });

export const isNull = (operand: Term): Term => byCases([operand], (x) => apply("isNull", signOf(x)));

/** For an operation that has no case for an infinity. */
export const finite = (term: Term): Term =>
  mayBeInfinite(term) ? refuse("It works on with a quotient that may be infinite.") : term;
