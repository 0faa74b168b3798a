/** What an expression comes to on all records at once, and R's ways of turning one kind into another. */
import { Rational } from "../../common/rational";
import { quote } from "../../common/words";
import { CannotEvaluate } from "../cannot-evaluate";
import { datesAt, momentIn, writeDate } from "./calendar";
import { type Exact, isNA, toFloat } from "./exact";
import { computed, constant, fromFloats, type Numbers, order } from "./numbers";
import { commonLength, itemAt } from "./recycling";
import { bySign, NA, NO, recoded, truthOf, truths, type Truths, YES } from "./truths";

export type Kind = "number" | "category" | "logical" | "date";

/** validate's `glob` and `rx` mark texts as patterns. */
export type PatternKind = "glob" | "regex";

export interface Texts {
  kind: "category";
  values: (string | null)[];
  pattern?: PatternKind;
}

/** The ways to read a column. A cell that can't be read that way is NA. */
export interface Readings {
  number: Numbers;
  /** As `number`, where the rule expects that some cells are none. */
  converted: Numbers;
  logical: Truths;
  date: Numbers;
  category: Texts;
  /** Only the words that a field of numbers may hold instead of a number. */
  code: Texts;
  /** As the file has them: a number with its own decimal mark, and an empty cell as an empty text. */
  written: Texts;
}

/** A column, not yet read as any kind. So `nchar(zip)` sees the digits as the file has them. */
export interface Cells {
  /** What the rules take it for. */
  kind: Kind;
  length: number;
  /** Whether the rules let it hold words beside numbers. */
  hasCodes: boolean;
  read<As extends keyof Readings>(as: As): Readings[As];
  /** Whether it is of this type whatever the rules take it for, as R's `read.csv` would find. */
  isOfType(type: Kind): boolean;
  /** Whether most of its cells can be read as dates. */
  mayBeDates(): boolean;
}

export type Vector = Numbers | Truths | Texts | Cells;

/** A data frame or a matrix. */
export interface Frame {
  kind: "frame";
  columns: [name: string, column: Vector][];
  pattern?: PatternKind;
}

export type Value = Vector | Frame;

export const texts = (length: number, textAt: (record: number) => string | null): Texts => ({
  kind: "category",
  values: Array.from({ length }, (_, record) => textAt(record)),
});

export const singleText = (value: string | null): Texts => ({ kind: "category", values: [value] });

export const isCells = (value: Value): value is Cells => "read" in value;

/** Text that a rule writes or works out. Unlike cells, it is never read as anything else. */
export const isPlainText = (vector: Vector): vector is Texts =>
  vector.kind === "category" && !isCells(vector);

export const isDate = (vector: Vector): boolean =>
  isCells(vector) ? vector.kind === "date" : vector.kind === "number" && vector.isDate === true;

export const mayBeTruths = (vector: Vector): boolean => vector.kind === "logical" || isCells(vector);

export const lengthOf = (...vectors: Vector[]): number => vectors.map(ownLengthOf).reduce(commonLength, 1);

function ownLengthOf(vector: Vector): number {
  if (isCells(vector)) return vector.length;
  return (vector.kind === "number" ? vector.near : vector.values).length;
}

export const columnsOf = (value: Value): Vector[] =>
  value.kind === "frame" ? value.columns.map(([, column]) => column) : [value];

/** A table of one column can stand for that column. */
export function asVector(value: Value): Vector {
  const [column, another] = columnsOf(value);
  if (column && !another) return column;
  throw new CannotEvaluate("It has a table where one column is needed. Name the column, as in ref$code.");
}

/** What is done to a frame is done to each of its columns. */
export const eachColumn = (value: Value, map: (column: Vector) => Vector): Value =>
  value.kind === "frame"
    ? { kind: "frame", columns: value.columns.map(([name, column]) => [name, map(column)]) }
    : map(value);

const signsOf = (vector: Vector) => order(asNumbers(vector), constant(Rational.ZERO));

export function asNumbers(vector: Vector): Numbers {
  if (isCells(vector) && vector.kind !== "logical") return vector.read(isDate(vector) ? "date" : "number");
  if (vector.kind === "category") throw new CannotEvaluate("It calculates with text.");
  return isCells(vector) || vector.kind === "logical" ? counted(asTruths(vector)) : vector;
}

/** A yes counts as 1, and a no as 0. */
function counted({ values }: Truths): Numbers {
  const exacts: Exact[] = [Rational.ZERO, NaN, Rational.ONE];
  const floats = Float64Array.from(values, (truth) => (truth === NA ? NaN : truth / YES));
  return fromFloats(floats, 0, (record) => exacts[itemAt(values, record)] ?? NaN);
}

/** A number for each record, worked out in fractions from those of the operands. */
export function exactly(operands: Vector[], calculate: (...values: Exact[]) => Exact): Numbers {
  const numbers = operands.map(asNumbers);
  return computed(lengthOf(...numbers), (record) => calculate(...numbers.map((each) => each.exact(record))));
}

export function asDates(vector: Vector): Numbers {
  if (isCells(vector)) return vector.read("date");
  if (vector.kind !== "category") return { ...asNumbers(vector), isDate: true };
  return datesAt(Float64Array.from(vector.values, (text) => momentIn(text ?? "")));
}

/** As `asDates`, but R stops at a date in a rule that is none. */
export function asWrittenDates(vector: Vector): Numbers {
  const [text, more] = isPlainText(vector) ? vector.values : [];
  if (text && more === undefined && Number.isNaN(momentIn(text)))
    throw new CannotEvaluate(`${quote(text)} is no date. Write the year first, as in 2024-12-31.`);
  return asDates(vector);
}

export function asTruths(vector: Vector): Truths {
  if (isCells(vector) && vector.kind !== "number") return vector.read("logical");
  if (vector.kind === "category") throw new CannotEvaluate("It has text where a yes or no is needed.");
  return isCells(vector) || vector.kind === "number"
    ? bySign(signsOf(vector), { below: YES, at: NO, above: YES })
    : vector;
}

export function asTexts(vector: Vector): Texts {
  if (isCells(vector)) return vector.read("category");
  if (vector.kind === "category") return vector;
  const length = ownLengthOf(vector);
  if (vector.kind === "logical")
    return texts(length, (record) => ["FALSE", null, "TRUE"][itemAt(vector.values, record)] ?? null);
  return texts(length, (record) =>
    vector.isDate ? writeDate(vector.exact(record)) : spell(vector.exact(record), vector.isFloat),
  );
}

/** R writes 15 digits of a number that has no end. */
function spell(value: Exact, isFloat = false): string | null {
  if (isNA(value)) return null;
  if (typeof value === "number") return value > 0 ? "Inf" : "-Inf";
  const written = value.toString();
  const isEndless = isFloat ? !value.isInteger : written.includes("/");
  return isEndless ? String(Number(toFloat(value).toPrecision(15))) : written;
}

/** A cell that can't be read as its variable's kind is missing too. */
export function missingIn(vector: Vector): Truths {
  if (vector.kind === "logical") return recoded(asTruths(vector), { no: NO, na: YES, yes: NO });
  if (vector.kind === "number")
    return noAtCodes(bySign(signsOf(vector), { below: NO, at: NO, above: NO, unordered: YES }), vector);
  const { values } = asTexts(vector);
  return truths(values.length, (record) => truthOf(values[record] === null));
}

/** Undefined for all but a field that holds numbers and words. */
export const codesIn = (vector: Vector): Texts["values"] | undefined =>
  isCells(vector) && vector.hasCodes ? vector.read("code").values : undefined;

/** A word in such a field is there, and equals no number. */
export function noAtCodes(found: Truths, vector: Vector): Truths {
  const codes = codesIn(vector);
  return codes
    ? truths(codes.length, (record) => (codes[record] === null ? itemAt(found.values, record) : NO))
    : found;
}
