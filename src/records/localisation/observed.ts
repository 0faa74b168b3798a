import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import type { Scalar } from "../../functions/one-record";
import { type Field, valueOf } from "../fields";

/** One record's values, each read once. */
export class Observed {
  private readonly values = new Map<Field, Scalar>();

  constructor(readonly record: number) {}

  get(field: Field): Scalar {
    return ensure(this.values, field, () => valueOf(field, this.record));
  }
}

/** As the solver has it, for whom a date is a number of days. */
export function numberIn(value: Scalar): Rational | undefined {
  if (value === null || typeof value !== "object") return undefined;
  return value instanceof Rational ? value : value.day;
}
