import type { Scalar } from "../functions/one-record";
import { Rational } from "../common/rational";
import { DAY } from "../functions/values/calendar";
import { isNA } from "../functions/values/exact";
import type { Kind } from "../functions/values/vectors";
import { logicalIn } from "./cells";
import type { Column } from "./column";

/** A variable of the rules, with the column that holds it. */
export interface Field {
  name: string;
  kind: Kind;
  column: Column;
  /** The words that the rules let a field of numbers hold instead. */
  codes?: readonly string[];
}

export function codeIn({ codes, column }: Field, record: number): string | null {
  const text = codes ? column.text(record) : null;
  return text !== null && codes?.includes(text) ? text : null;
}

/** Null for a gap, and for a cell that is not of the field's kind. */
export function valueOf(field: Field, record: number): Scalar {
  const { kind, column } = field;
  if (kind === "category") return column.text(record);
  if (kind === "logical") return logicalIn(column.cell(record)) ?? null;
  const value = kind === "date" ? (column.dates.moments[record] ?? NaN) : column.number(record);
  if (isNA(value)) return codeIn(field, record);
  return kind === "date" ? { day: Rational.of(Number(value), DAY) } : value;
}

export function isGap(field: Field, record: number): boolean {
  return field.kind === "number"
    ? Number.isNaN(field.column.floats[record]) && codeIn(field, record) === null
    : valueOf(field, record) === null;
}
