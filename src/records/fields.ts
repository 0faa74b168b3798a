import type { Rational } from "../common/rational";
import type { FieldKind } from "../logic/variable";
import { logicalIn } from "./cells";
import type { Column } from "./column";

/** A variable of the rules, with the column that holds it. */
export interface Field {
  name: string;
  kind: FieldKind;
  column: Column;
}

export type FieldValue = Rational | string | boolean;

/** Undefined for a gap, and for a cell that is not of the field's kind. */
export function valueOf({ kind, column }: Field, record: number): FieldValue | undefined {
  if (kind === "number") return column.number(record);
  return kind === "logical" ? logicalIn(column.cell(record)) : (column.text(record) ?? undefined);
}

export function isGap(field: Field, record: number): boolean {
  return field.kind === "number"
    ? Number.isNaN(field.column.floats[record])
    : valueOf(field, record) === undefined;
}
