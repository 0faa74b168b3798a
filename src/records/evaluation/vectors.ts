/** What an expression comes to on all records at once, and R's ways of turning one kind into another. */
import { Rational } from "../../logic/rational";
import type { FieldKind } from "../../logic/variable";
import { logicalIn } from "../cells";
import type { Column } from "../column";
import { type Exact, isNA, toFloat } from "./exact";
import { constant, fromFloats, type Numbers, order, stepOf, UNORDERED } from "./numbers";

/** In this order AND is the lesser and OR the greater, which is R's logic of three values. */
export const NO = 0;
export const NA = 1;
export const YES = 2;

export interface Truths {
  kind: "logical";
  values: Uint8Array;
}

export interface Texts {
  kind: "category";
  values: (string | null)[];
}

/** A column, not yet read as any kind. So `nchar(zip)` sees the digits as the file has them. */
export interface Cells {
  kind: FieldKind;
  column: Column;
  /** Is told when cells are read as a kind that some may not be. */
  onRead(kind: "number" | "logical"): void;
}

export type Vector = Numbers | Truths | Texts | Cells;

/** The rule can't be tried on records. The message says why, to the user. */
export class CannotEvaluate extends Error {}

export const truthOf = (value: boolean | null | undefined): number =>
  value === true ? YES : value === false ? NO : NA;

export const itemAt = <Item>(values: ArrayLike<Item>, record: number): Item =>
  values[record * stepOf(values)] as Item;

export function truths(length: number, truthAt: (record: number) => number): Truths {
  const values = new Uint8Array(length);
  for (let record = 0; record < length; record++) values[record] = truthAt(record);
  return { kind: "logical", values };
}

export const texts = (length: number, textAt: (record: number) => string | null): Texts => ({
  kind: "category",
  values: Array.from({ length }, (_, record) => textAt(record)),
});

export const singleTruth = (value: boolean | null): Truths => truths(1, () => truthOf(value));

export const singleText = (value: string | null): Texts => ({ kind: "category", values: [value] });

export function lengthOf(...vectors: Vector[]): number {
  const own = (vector: Vector) =>
    ("column" in vector ? vector.column.floats : "near" in vector ? vector.near : vector.values).length;
  return vectors.reduce((most, vector) => Math.max(most, own(vector)), 1);
}

/** Each truth, or each sign from `order`, replaced by the truth that the table has for it. */
export function lookUp(keys: Uint8Array | Int8Array, table: readonly number[], firstKey = 0): Truths {
  const values = new Uint8Array(keys.length);
  for (let record = 0; record < keys.length; record++)
    values[record] = table[(keys[record] ?? 0) - firstKey] ?? NA;
  return { kind: "logical", values };
}

export const opposite = ({ values }: Truths): Truths => lookUp(values, [YES, NA, NO]);

export function joined(operator: "and" | "or", first: Truths, second: Truths): Truths {
  const [a, b] = [first.values, second.values];
  const [stepA, stepB, isAnd] = [stepOf(a), stepOf(b), operator === "and"];
  const values = new Uint8Array(Math.max(a.length, b.length));
  for (let record = 0; record < values.length; record++) {
    const x = a[record * stepA] ?? NA;
    const y = b[record * stepB] ?? NA;
    values[record] = isAnd ? Math.min(x, y) : Math.max(x, y);
  }
  return { kind: "logical", values };
}

export function asNumbers(vector: Vector): Numbers {
  if ("column" in vector && vector.kind !== "logical") {
    const { column } = vector;
    vector.onRead("number");
    return fromFloats(column.floats, column.places, (record) => column.number(record) ?? NaN);
  }
  if ("near" in vector) return vector;
  if (vector.kind === "category") throw new CannotEvaluate("It calculates with text.");
  const { values } = asTruths(vector);
  const exacts: Exact[] = [Rational.ZERO, NaN, Rational.ONE];
  const floats = Float64Array.from(values, (truth) => (truth === NA ? NaN : truth / YES));
  return fromFloats(floats, 0, (record) => exacts[itemAt(values, record)] ?? NaN);
}

export function asTruths(vector: Vector): Truths {
  if (vector.kind === "number")
    return lookUp(order(asNumbers(vector), constant(Rational.ZERO)), [YES, NO, YES, NA], -1);
  if ("column" in vector) {
    vector.onRead("logical");
    return truths(lengthOf(vector), (record) => truthOf(logicalIn(vector.column.cell(record))));
  }
  if (vector.kind === "category") throw new CannotEvaluate("It has text where a yes or no is needed.");
  return vector;
}

export function asTexts(vector: Vector): Texts {
  const length = lengthOf(vector);
  if ("column" in vector) return texts(length, (record) => textIn(vector, record));
  if (vector.kind === "category") return vector;
  if (vector.kind === "number") return texts(length, (record) => spell(vector.exact(record)));
  return texts(length, (record) => ["FALSE", null, "TRUE"][itemAt(vector.values, record)] ?? null);
}

/** A number has a decimal point, whatever mark the file has. */
function textIn({ kind, column }: Cells, record: number): string | null {
  const text = column.text(record);
  return text && kind === "number" && !Number.isNaN(column.floats[record]) ? text.replace(",", ".") : text;
}

/** R writes 15 digits of a number that has no end. */
function spell(value: Exact): string | null {
  if (typeof value === "number") return isNA(value) ? null : value > 0 ? "Inf" : "-Inf";
  const written = value.toString();
  return written.includes("/") ? String(Number(toFloat(value).toPrecision(15))) : written;
}

/** A cell that can't be read as its variable's kind is missing too. */
export function missingIn(vector: Vector): Truths {
  if (vector.kind === "logical") return lookUp(asTruths(vector).values, [NO, YES, NO]);
  if (vector.kind === "number") {
    const signs = order(asNumbers(vector), constant(Rational.ZERO));
    return truths(signs.length, (record) => truthOf(signs[record] === UNORDERED));
  }
  const { values } = asTexts(vector);
  return truths(values.length, (record) => truthOf(values[record] === null));
}
