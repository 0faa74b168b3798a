/** What an expression comes to on all records at once, and R's ways of turning one kind into another. */
import { Rational } from "../../common/rational";
import type { FieldKind } from "../../logic/variable";
import { logicalIn } from "../cells";
import type { Column } from "../column";
import { type Exact, isNA, toFloat } from "./exact";
import { constant, fromFloats, type Numbers, order } from "./numbers";
import { itemAt } from "./recycling";
import { bySign, NA, NO, recoded, truthOf, truths, type Truths, YES } from "./truths";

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

export const texts = (length: number, textAt: (record: number) => string | null): Texts => ({
  kind: "category",
  values: Array.from({ length }, (_, record) => textAt(record)),
});

export const singleText = (value: string | null): Texts => ({ kind: "category", values: [value] });

export const isCells = (vector: Vector): vector is Cells => "column" in vector;

/** Text that a rule writes or works out. Unlike cells, it is never read as anything else. */
export const isPlainText = (vector: Vector): vector is Texts =>
  vector.kind === "category" && !isCells(vector);

export const mayBeTruths = (vector: Vector): boolean => vector.kind === "logical" || isCells(vector);

export const lengthOf = (vectors: readonly Vector[]): number =>
  vectors.reduce((most, vector) => Math.max(most, ownLengthOf(vector)), 1);

function ownLengthOf(vector: Vector): number {
  if (isCells(vector)) return vector.column.floats.length;
  return (vector.kind === "number" ? vector.near : vector.values).length;
}

const signsOf = (vector: Vector) => order(asNumbers(vector), constant(Rational.ZERO));

export function asNumbers(vector: Vector): Numbers {
  if (isCells(vector) && vector.kind !== "logical") {
    const { column } = vector;
    vector.onRead("number");
    return fromFloats(column.floats, column.places, (record) => column.number(record) ?? NaN);
  }
  if (vector.kind === "category") throw new CannotEvaluate("It calculates with text.");
  return isCells(vector) || vector.kind === "logical" ? counted(asTruths(vector)) : vector;
}

/** A yes counts as 1, and a no as 0. */
function counted({ values }: Truths): Numbers {
  const exacts: Exact[] = [Rational.ZERO, NaN, Rational.ONE];
  const floats = Float64Array.from(values, (truth) => (truth === NA ? NaN : truth / YES));
  return fromFloats(floats, 0, (record) => exacts[itemAt(values, record)] ?? NaN);
}

export function asTruths(vector: Vector): Truths {
  if (vector.kind === "number") return bySign(signsOf(vector), { below: YES, at: NO, above: YES });
  if (isCells(vector)) {
    vector.onRead("logical");
    return truths(ownLengthOf(vector), (record) => truthOf(logicalIn(vector.column.cell(record))));
  }
  if (vector.kind === "category") throw new CannotEvaluate("It has text where a yes or no is needed.");
  return vector;
}

export function asTexts(vector: Vector): Texts {
  const length = ownLengthOf(vector);
  if (isCells(vector)) return texts(length, (record) => textIn(vector, record));
  if (vector.kind === "category") return vector;
  if (vector.kind === "number") return texts(length, (record) => spell(vector.exact(record)));
  return texts(length, (record) => ["FALSE", null, "TRUE"][itemAt(vector.values, record)] ?? null);
}

const textIn = ({ kind, column }: Cells, record: number) =>
  kind === "number" ? column.numberAsText(record) : column.text(record);

/** R writes 15 digits of a number that has no end. */
function spell(value: Exact): string | null {
  if (isNA(value)) return null;
  if (typeof value === "number") return value > 0 ? "Inf" : "-Inf";
  const written = value.toString();
  return written.includes("/") ? String(Number(toFloat(value).toPrecision(15))) : written;
}

/** A cell that can't be read as its variable's kind is missing too. */
export function missingIn(vector: Vector): Truths {
  if (vector.kind === "logical") return recoded(asTruths(vector), { no: NO, na: YES, yes: NO });
  if (vector.kind === "number")
    return bySign(signsOf(vector), { below: NO, at: NO, above: NO, unordered: YES });
  const { values } = asTexts(vector);
  return truths(values.length, (record) => truthOf(values[record] === null));
}
