/** From the solver's values to values for a record's fields, tried on the rules that the solver sees only in part. */
import { Rational } from "../../common/rational";
import type { Value } from "../../logic/values";
import { type Variable, variable } from "../../logic/variable";
import { evaluate } from "../evaluation/evaluate";
import { constant } from "../evaluation/numbers";
import { NO, singleTruth } from "../evaluation/truths";
import { CannotEvaluate, singleText, type Vector } from "../evaluation/vectors";
import type { Field, FieldValue } from "../fields";
import type { Attempts } from "./attempt";
import type { Choice } from "./choice-search";
import type { RestatedRule, Restatement } from "./restatement";

/** Null is a value that no rule pins down, such as a category that none names. */
type Suggested = FieldValue | typeof LEFT_EMPTY | null;

const LEFT_EMPTY = Symbol("NA");

type Suggestions = Map<Field, Suggested>;

/** For the fields that change, and the gaps that need a value. */
export function suggestionsOf(
  { changed, values }: Choice,
  isProved: boolean,
  { observed, gaps }: Attempts,
): Suggestions {
  const suggestions: Suggestions = new Map();
  for (const field of gaps) {
    const value = suggestedFor(field, values);
    if (value !== undefined && value !== LEFT_EMPTY) suggestions.set(field, value);
  }
  for (const field of changed) {
    const value = suggestedFor(field, values) ?? null;
    if (!isSame(observed.get(field), value)) suggestions.set(field, value);
    // In a choice that is proved lightest, only a rule that is not analysed can leave a field as it was.
    else if (isProved) suggestions.set(field, null);
  }
  return suggestions;
}

const isSame = (before: FieldValue | undefined, after: Suggested) =>
  before instanceof Rational && after instanceof Rational ? before.equals(after) : before === after;

/** The solver may have chosen a truth for a statement that is not analysed. Its values must bear that out. */
export function areConfirmed(
  suggestions: Suggestions,
  { changed, values }: Choice,
  attempts: Attempts,
): boolean {
  if (![...values.keys()].some(isUnknown)) return true;
  const valueIn = (field: Field) =>
    suggestions.has(field) ? (suggestions.get(field) ?? null) : (attempts.observed.get(field) ?? LEFT_EMPTY);
  return [...attempts.rulesAtStake(changed)]
    .filter(({ formulas }) => Object.values(formulas).some(({ variables }) => variables.some(isUnknown)))
    .every((rule) => passes(rule, attempts.restatement, valueIn));
}

const isUnknown = ({ kind }: Variable) => kind === "unknown";

/** Undefined for a field that the solver had no question about. */
function suggestedFor({ name, kind }: Field, values: Map<Variable, Value>): Suggested | undefined {
  const isEmpty = values.get(variable("missing", name));
  if (isEmpty) return LEFT_EMPTY;
  const value = values.get(variable(kind, name));
  if (value === undefined) return isEmpty;
  return kind === "logical" ? value !== null : value;
}

export function spell(value: Suggested): string | null {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value === LEFT_EMPTY ? "NA" : value && value.toString();
}

/** Whether a record with these values does not fail the rule. A value that is not pinned down confirms nothing. */
function passes(
  { expression, tried }: RestatedRule,
  { trial }: Restatement,
  valueIn: (field: Field) => Suggested,
): boolean {
  const vectors = new Map(tried.fields.map((field) => [field.name, vectorOf(field, valueIn(field))]));
  if ([...vectors.values()].includes(undefined)) return false;
  const rule = trial.asCounted(expression);
  try {
    const { truths } = evaluate(rule, {
      size: 1,
      variable: (name) => vectors.get(name) ?? singleTruth(null),
    });
    return truths[0] !== NO;
  } catch (error) {
    if (error instanceof CannotEvaluate) return false;
    throw error;
  }
}

function vectorOf({ kind }: Field, value: Suggested): Vector | undefined {
  if (value === null) return undefined;
  if (value === LEFT_EMPTY) return kind === "category" ? singleText(null) : singleTruth(null);
  if (value instanceof Rational) return constant(value);
  return typeof value === "string" ? singleText(value) : singleTruth(value);
}
