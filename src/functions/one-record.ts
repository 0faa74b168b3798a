/** Evaluation on one record of exact values, for whoever has no table of records. */
import { Rational } from "../common/rational";
import type { Expression } from "../language/tree";
import { CannotEvaluate } from "./cannot-evaluate";
import { evaluate } from "./evaluate";
import { looksAtOthers } from "./reach";
import { isNA } from "./values/exact";
import { constant } from "./values/numbers";
import { NA, singleTruth, YES } from "./values/truths";
import { type Cells, isCells, lengthOf, singleText, type Vector } from "./values/vectors";

/** A date is a count of days since 1970. Null is a blank, or R's NA. A float is one of the two infinities. */
export type Scalar = Rational | number | string | boolean | { day: Rational } | null;

/** Undefined where that takes a field whose value is undefined, other records, or R that Rulewright does not run. */
export function valueOn(
  expression: Expression,
  valueOf: (name: string) => Scalar | Cells | undefined,
): Scalar | undefined {
  if (looksAtOthers(expression)) return undefined;
  try {
    return scalarOf(evaluate(expression, { size: 1, variable: (name) => vectorOf(valueOf(name)) }));
  } catch (error) {
    if (error instanceof CannotEvaluate) return undefined;
    throw error;
  }
}

function vectorOf(value: Scalar | Cells | undefined): Vector {
  if (value === undefined) throw new CannotEvaluate();
  if (value === null || typeof value === "boolean") return singleTruth(value);
  if (typeof value === "string") return singleText(value);
  if (value instanceof Rational || typeof value === "number") return constant(value);
  return "day" in value ? { ...constant(value.day), isDate: true } : value;
}

function scalarOf(vector: Vector): Scalar | undefined {
  if (isCells(vector) || lengthOf(vector) !== 1) return undefined;
  if (vector.kind === "category") return vector.values[0];
  if (vector.kind === "logical") return vector.values[0] === NA ? null : vector.values[0] === YES;
  const value = vector.exact(0);
  if (isNA(value)) return null;
  return vector.isDate && value instanceof Rational ? { day: value } : value;
}
