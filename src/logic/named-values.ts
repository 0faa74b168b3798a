/** A term on one category, such as `nchar(code)`, has a known value for each category that a rule names. */
import { ensure, groupBy } from "../common/collections";
import { Rational } from "../common/rational";
import { type Scalar, valueOn } from "../functions/one-record";
import { type Expression, nodesOf, variableNamesOf } from "../language/tree";
import { flag, type Formula, member, or } from "./formula";
import { having } from "./values";
import { type Variable, variable } from "./variable";

/** Whether it has the same value on every day. */
export const isTimeless = (expression: Expression): boolean =>
  !nodesOf(expression, { throughShorthands: true }).some(
    (node) => node.kind === "call" && node.arguments.length === 0,
  );

const fields = new WeakMap<Variable, Variable[]>();

/** The one field that a term with no exact axioms depends on, as a category. Whether it is one, the rules show. */
export const categoryUnder = (term: Variable): Variable | undefined =>
  ensure(fields, term, () => {
    const { expression, isDetermined, product, equated, choice } = term.definition ?? {};
    if (!expression || isDetermined || product || equated || choice || !isTimeless(expression)) return [];
    const names = variableNamesOf(expression);
    return names.length === 1 ? names.map((name) => variable("category", name)) : [];
  })[0];

const outcomes = new WeakMap<Variable, Map<string, Formula[]>>();

/** That where the field holds one of these categories, the term is what it evaluates to there. */
export function axiomsOfNamedValues(term: Variable, field: Variable, labels: Iterable<string>): Formula[] {
  const expression = term.definition?.expression;
  if (!expression) return [];
  const known = ensure(outcomes, term, () => new Map<string, Formula[]>());
  const outcomeOn = (label: string) =>
    ensure(known, label, () =>
      statementsOf(
        term,
        valueOn(expression, () => label),
      ),
    )[0];
  return [...groupBy(labels, outcomeOn)].flatMap(([outcome, alike]) =>
    outcome ? or([member(field, alike, true), outcome]) : [],
  );
}

/** That the term has this value, where that can be said. Being NA is a term of its own. */
function statementsOf(term: Variable, value: Scalar | undefined): Formula[] {
  if (value === undefined) return [];
  if (term.kind === "missing") return [flag(term, value === null)];
  if (term.kind === "unknown") return typeof value === "boolean" ? [flag(term, value)] : [];
  if (term.kind === "category") return typeof value === "string" ? [having(term, value)] : [];
  const number = value && typeof value === "object" && "day" in value ? value.day : value;
  return number instanceof Rational ? [having(term, number)] : [];
}
