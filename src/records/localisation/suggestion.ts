/** From the solver's values to values for a record's fields, tried on the rules that the solver sees only in part. */
import { Rational } from "../../logic/rational";
import type { Value } from "../../logic/values";
import { type Variable, variable } from "../../logic/variable";
import { evaluate } from "../evaluation/evaluate";
import { constant } from "../evaluation/numbers";
import { NO, singleTruth } from "../evaluation/truths";
import { CannotEvaluate, singleText, type Vector } from "../evaluation/vectors";
import type { Field, FieldValue } from "../fields";
import type { Edit, Model } from "./model";

/** Null is a value that no rule pins down, such as a category that none names. */
export type Suggested = FieldValue | typeof LEFT_EMPTY | null;

export const LEFT_EMPTY = Symbol("NA");

/** Undefined for a field that the solver had no question about. */
export function suggestedFor({ name, kind }: Field, values: Map<Variable, Value>): Suggested | undefined {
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
export function passes(
  { expression, tried }: Edit,
  { trial }: Model,
  valueIn: (field: Field) => Suggested,
): boolean {
  const vectors = new Map(tried.fields.map((field) => [field.name, vectorOf(field, valueIn(field))]));
  if ([...vectors.values()].includes(undefined)) return false;
  const rule = trial.asCounted(expression);
  try {
    return (
      evaluate(rule, { size: 1, variable: (name) => vectors.get(name) ?? singleTruth(null) }).truths[0] !== NO
    );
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
