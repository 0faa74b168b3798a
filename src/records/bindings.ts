/** The records and the further tables, as the evaluator sees them. */
import { quote } from "../common/words";
import { CannotEvaluate } from "../functions/cannot-evaluate";
import type { Bindings } from "../functions/evaluate";
import { datesAt } from "../functions/values/calendar";
import { fromFloats } from "../functions/values/numbers";
import { truthOf, truths } from "../functions/values/truths";
import { type Cells, type Frame, type Readings, texts } from "../functions/values/vectors";
import { logicalIn } from "./cells";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import { codeIn, type Field } from "./fields";
import { isOfType, kindOf } from "./kinds";
import { columnsByName } from "./matching";
import type { Needed } from "./results";

/** Hears of each column of the records that is read as a kind that some of its cells may not be. */
export type OnRead = (column: Column, needed: Needed) => void;

/** So many records, from this one on. */
type Stretch = [first: number, length: number];

const numbersOf = ({ column }: Field, [first, length]: Stretch) =>
  fromFloats(column.floats.subarray(first, first + length), column.places, (at) =>
    column.number(length === 1 ? first : first + at),
  );

const READERS: { [As in keyof Readings]: (field: Field, stretch: Stretch) => Readings[As] } = {
  number: numbersOf,
  converted: numbersOf,
  logical: ({ column }, [first, length]) =>
    truths(length, (at) => truthOf(logicalIn(column.cell(first + at)))),
  category: ({ kind, column }, [first, length]) =>
    texts(length, (at) => (kind === "number" ? column.numberAsText(first + at) : column.text(first + at))),
  code: (field, [first, length]) => texts(length, (at) => codeIn(field, first + at)),
  written: ({ column }, [first, length]) => texts(length, (at) => column.cell(first + at).trim()),
  date({ column: { name, dates } }, [first, length]) {
    if (dates.ambiguity === null) return datesAt(dates.moments.subarray(first, first + length));
    throw new CannotEvaluate(
      `In ${quote(name)}, either the day or the month of ${quote(dates.ambiguity)} may come first.`,
    );
  },
};

function cellsOf(field: Field, onRead?: OnRead, stretch: Stretch = [0, field.column.floats.length]): Cells {
  const { kind, column } = field;
  return {
    kind,
    length: stretch[1],
    hasCodes: field.codes !== undefined,
    read(as) {
      if (as === "number" || as === "logical" || as === "date") onRead?.(column, as);
      return READERS[as](field, stretch);
    },
    isOfType: (type) => isOfType(column, type),
    mayBeDates: () => column.dates.areMost,
  };
}

export const cellOf = (field: Field, record: number): Cells => cellsOf(field, undefined, [record, 1]);

const fieldOf = (column: Column): Field => ({ name: column.name, column, kind: kindOf(column) });

const frameOf = (fields: Field[], onRead?: OnRead): Frame => ({
  kind: "frame",
  columns: fields.map((field) => [field.name, cellsOf(field, onRead)]),
});

const namedColumnsOf = ({ columns }: Dataset) => columns.filter(({ name }) => name !== "");

/** A name stands for a column of the records, or else for a further table, or else for a column of one. */
export function bindingsOf(dataset: Dataset, fields: ReadonlyMap<string, Field>, onRead?: OnRead): Bindings {
  const table = (name: string) => {
    const found = dataset.tables.get(name);
    return found && frameOf(namedColumnsOf(found).map(fieldOf));
  };
  const whole = () => {
    const known = new Map([...fields.values()].map((field) => [field.column, field]));
    return frameOf(
      namedColumnsOf(dataset).map((column) => known.get(column) ?? fieldOf(column)),
      onRead,
    );
  };
  const columnIn = (source: Dataset, name: string) => {
    const column = columnsByName(source).get(name);
    return column && cellsOf(fieldOf(column), source === dataset ? onRead : undefined);
  };
  const variable = (name: string) => {
    const field = fields.get(name);
    if (field) return cellsOf(field, onRead);
    const found =
      name === "."
        ? whole()
        : (table(name) ??
          [dataset, ...dataset.tables.values()].map((each) => columnIn(each, name)).find(Boolean));
    if (!found) throw new CannotEvaluate(`The records have no column ${quote(name)}.`);
    return found;
  };
  return { size: dataset.size, variable, table };
}
