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
}

/** Null for a gap, and for a cell that is not of the field's kind. */
export function valueOf({ kind, column }: Field, record: number): Scalar {
  if (kind === "category") return column.text(record);
  if (kind === "logical") return logicalIn(column.cell(record)) ?? null;
  const value = kind === "date" ? (column.dates.moments[record] ?? NaN) : column.number(record);
  if (isNA(value)) return null;
  return kind === "date" ? { day: Rational.of(Number(value), DAY) } : value;
}

export function isGap(field: Field, record: number): boolean {
  return field.kind === "number"
    ? Number.isNaN(field.column.floats[record])
    : valueOf(field, record) === null;
}
