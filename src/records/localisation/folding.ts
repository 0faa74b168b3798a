/** Partial evaluation: a rule with all worked out that hangs only on the fields which keep their values. */
import { Rational } from "../../common/rational";
import { type Scalar, valueOn } from "../../functions/one-record";
import { entryOf } from "../../functions/table";
import { writeDate } from "../../functions/values/calendar";
import { call, logical, nameOf, numeral, textOf } from "../../language/build";
import { type Expression, mapChildren, NOWHERE, variableNamesOf } from "../../language/tree";
import { cellOf } from "../bindings";
import { type Field, valueOf } from "../fields";

/** NA is written as a field that is always blank. No column has this name. */
export const ALWAYS_BLANK = " NA ";

export function folded(node: Expression, fixed: ReadonlyMap<string, Field>, record: number): Expression {
  const own = node.kind === "name" && fixed.get(node.name);
  if (own) return written(valueOf(own, record));
  const names = variableNamesOf(node);
  const isSettled =
    names.length > 0 ? names.every((name) => fixed.has(name)) : entryOf(node)?.reach === "record";
  const cell = (name: string) => {
    const field = fixed.get(name);
    return field && cellOf(field, record);
  };
  const value = isSettled ? valueOn(node, cell) : undefined;
  return value === undefined ? mapChildren(node, (child) => folded(child, fixed, record)) : written(value);
}

function written(value: Scalar): Expression {
  if (value === null) return nameOf(ALWAYS_BLANK);
  if (typeof value === "boolean") return logical(value);
  if (typeof value === "string") return textOf(value);
  if (typeof value === "number") return { kind: "verbatim", text: value > 0 ? "Inf" : "-Inf", ...NOWHERE };
  if (value instanceof Rational) return numeral(value.toString());
  return value.day.isInteger
    ? call("as.Date", [textOf(writeDate(value.day) ?? "")])
    : numeral(value.day.toString());
}
