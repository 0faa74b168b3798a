/** The values that a variable can take: section 3 of Daalmans's paper, and the same for categories. */
import { ensure } from "../../common/collections";
import { filled } from "../../logic/blanks";
import { and, type Bound, categoryTestsIn, type Formula, member, not, TRUE, YES } from "../../logic/formula";
import type { Semantics } from "../../logic/semantics";
import { having, type Value } from "../../logic/values";
import { type Variable, variable as variableNamed } from "../../logic/variable";
import type { Ranges } from "../../solver/optimisation/ranges";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";

export interface Domain {
  variable: Variable;
  /** The records that it is about: for a field that can be blank, those in which it is filled in. */
  given: Formula;
  /** Absent where there is no limit. */
  lower?: Bound;
  upper?: Bound;
  /** Null stands for all categories that no rule names, and for FALSE. */
  labels?: { possible: (string | null)[]; impossible: (string | null)[] };
  /** A field that can be blank is not fixed. */
  fixed?: Value;
}

/** In how many of the records that pass a field is filled in. */
export type Presence = "always" | "sometimes" | "never";

/** The categories that the rules name, for each variable. */
export function categoriesIn(rules: readonly Stated[]): Map<Variable, Set<string>> {
  const named = new Map<Variable, Set<string>>();
  for (const { variable, values } of rules.flatMap(({ formula }) => categoryTestsIn(formula))) {
    const known = ensure(named, variable, () => new Set<string>());
    for (const value of values) known.add(value);
  }
  return named;
}

/** Undefined where a question ran out of budget. */
export function* rangeOf<Rule extends Stated>(
  variable: Variable,
  given: Formula,
  book: Rulebook<Rule>,
  ranges: Ranges,
): Work<Domain | undefined> {
  const lower = yield* ranges.endOf(variable, -1, book.among, given);
  const upper = yield* ranges.endOf(variable, 1, book.among, given);
  if (lower === "undecided" || upper === "undecided") return undefined;
  const domain = {
    variable,
    given,
    lower: lower === "none" ? undefined : lower,
    upper: upper === "none" ? undefined : upper,
  };
  return given === TRUE && domain.lower && domain.upper?.limit.equals(domain.lower.limit)
    ? { ...domain, fixed: domain.lower.limit }
    : domain;
}

export function* labelsOf<Rule extends Stated>(
  variable: Variable,
  given: Formula,
  book: Rulebook<Rule>,
  categories: Iterable<string> = [],
): Work<Domain | undefined> {
  const named = variable.kind === "logical" ? [YES] : [...categories];
  const labels: Domain["labels"] = { possible: [], impossible: [] };
  for (const label of [...named, null]) {
    const holding = label === null ? member(variable, named, true) : having(variable, label);
    const { kind } = yield* book.ask(and([given, holding]));
    if (kind === "undecided") return undefined;
    labels[kind].push(label);
    yield;
  }
  const [only, ...others] = labels.possible;
  const isFixed = given === TRUE && others.length === 0 && isNameable(variable, only);
  return { variable, given, labels, fixed: isFixed ? only : undefined };
}

const isNameable = ({ kind }: Variable, value: Value | undefined) => value !== null || kind === "logical";

/** The statement that a field is filled in, with this value. */
export const fixedAt = (variable: Variable, value: Value, { optional }: Semantics): Formula =>
  and([optional.has(variable.name) ? filled(variable.name) : TRUE, having(variable, value)]);

/** The statement that a field of numbers holds this word instead. */
export const holdingCode = (name: string, code: string, semantics: Semantics): Formula =>
  fixedAt(variableNamed("category", name), code, semantics);

/** The one value that the rules leave a variable, if they do. Cheaper than its whole range. */
export function* fixedValueOf<Rule extends Stated>(
  variable: Variable,
  book: Rulebook<Rule>,
  semantics: Semantics,
): Work<Value | undefined> {
  const value = book.solver.premises.base.get(variable);
  return isNameable(variable, value) && (yield* book.rulesOut(not(fixedAt(variable, value, semantics))))
    ? value
    : undefined;
}

/** Whether it is proved that the variable has more than one value. */
export function* canVary<Rule extends Stated>(variable: Variable, book: Rulebook<Rule>): Work<boolean> {
  const { kind } = yield* book.ask(not(having(variable, book.solver.premises.base.get(variable))));
  return kind === "possible";
}
