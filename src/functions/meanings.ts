/** What functions of any number of arguments come to, for the `means` of their entries. */
import { allOf } from "../common/collections";
import { binary, call, junction, negation, numeral, sumOf } from "../language/build";
import { type Expression, functionOf, unwrap } from "../language/tree";
import type { Matched } from "./signature";

/** Undefined for an option that is not written as TRUE or FALSE. */
export function flagIn({ named }: Matched, parameter: string): boolean | undefined {
  const value = named.get(parameter);
  const node = value && unwrap(value);
  return node?.kind === "logical" ? node.value : undefined;
}

const restOf = ({ rest }: Matched) => (rest.length > 0 ? allOf(rest.map(({ value }) => value)) : undefined);

const isFilled = (value: Expression) => negation(call("is.na", [value]));

const added = (values: Expression[]) => sumOf(values.map((operand) => ({ subtracted: false, operand })));

const firstFilled = (values: Expression[]) =>
  values.reduceRight((rest, value) => call("ifelse", [call("is.na", [value]), rest, value]));

export function asCoalesce(given: Matched): Expression | undefined {
  const values = restOf(given);
  return values && firstFilled(values);
}

/** Not for a table, whose columns the rule does not name. */
export function asAllFilled(given: Matched): Expression | undefined {
  const values = restOf(given);
  const areFields = values?.map(unwrap).every((node) => node.kind === "name" && node.name !== ".");
  return values && areFields ? junction("and", values.map(isFilled)) : undefined;
}

/** With `na.rm`, another of the values stands in for a blank one. */
export const asExtreme = (name: string) => (given: Matched) => {
  const [values, skipsBlanks] = [restOf(given), flagIn(given, "na.rm")];
  if (!values || skipsBlanks === undefined) return undefined;
  const withStandIn = (value: Expression) =>
    firstFilled([value, ...values.filter((other) => other !== value)]);
  return call(name, skipsBlanks ? values.map(withStandIn) : values);
};

function columnsIn({ named }: Matched): Expression[] | undefined {
  const written = named.get("x");
  const frame = written && unwrap(written);
  const isSideBySide = frame?.kind === "call" && ["cbind", "data.frame"].includes(functionOf(frame) ?? "");
  const isColumn = ({ name }: { name?: string }) => name !== "stringsAsFactors" && name !== "deparse.level";
  const columns = isSideBySide
    ? allOf(frame.arguments.filter(isColumn).map(({ value }) => value))
    : undefined;
  return columns?.length ? columns : undefined;
}

export function asRowSum(given: Matched): Expression | undefined {
  const [columns, skipsBlanks] = [columnsIn(given), flagIn(given, "na.rm")];
  if (!columns || skipsBlanks === undefined) return undefined;
  return added(skipsBlanks ? columns.map((column) => call("coalesce", [column, numeral("0")])) : columns);
}

export function asRowMean(given: Matched): Expression | undefined {
  const [columns, sum] = [columnsIn(given), asRowSum(given)];
  if (!columns || !sum) return undefined;
  return binary(
    sum,
    "/",
    flagIn(given, "na.rm") ? added(columns.map(isFilled)) : numeral(String(columns.length)),
  );
}
