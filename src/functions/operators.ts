/** R's operators that are more than arithmetic: `[`, `$` and validate's `~`. */
import { ensure } from "../common/collections";
import { quote } from "../common/words";
import { CannotEvaluate } from "./cannot-evaluate";
import { toFloat } from "./values/exact";
import { exactsOf } from "./values/numbers";
import { itemAt } from "./values/recycling";
import { keysOf, picked } from "./values/selection";
import { NA, NO, truthOf, truths, type Truths } from "./values/truths";
import {
  asNumbers,
  asTexts,
  asTruths,
  eachColumn,
  type Frame,
  isCells,
  lengthOf,
  type Value,
  type Vector,
} from "./values/vectors";

export function columnNamed({ columns }: Frame, wanted: string): Vector {
  const [, column] = columns.find(([name]) => name === wanted) ?? [];
  if (!column) throw new CannotEvaluate(`The table has no column ${quote(wanted)}.`);
  return column;
}

/** `x[i]`, `frame[j]` and `frame[i, j]`. An index that is left empty takes all. */
export function indexed(value: Value, indices: (Vector | undefined)[]): Value | undefined {
  const [first, last] = [indices[0], indices.at(-1)];
  if (value.kind !== "frame") {
    const names = value.kind === "number" && !isCells(value) ? value.names : undefined;
    return first && indices.length === 1 ? picked(value, placesOf(first, lengthOf(value), names)) : undefined;
  }
  const names = value.columns.map(([name]) => name);
  const columns = last
    ? placesOf(last, names.length, names).map((place) => value.columns[place])
    : value.columns;
  if (indices.length > 2 || !columns.every((column) => column !== undefined)) return undefined;
  const frame: Frame = { kind: "frame", columns };
  if (!first || indices.length === 1) return frame;
  return eachColumn(frame, (column) => picked(column, placesOf(first, lengthOf(column))));
}

/** -1 is the place of an NA. */
function placesOf(index: Vector, length: number, names: string[] = []): number[] {
  const all = [...Array(length).keys()];
  if (index.kind === "category") {
    const places = new Map<string | null, number>(names.map((name, place) => [name, place]));
    return asTexts(index).values.map((name) => places.get(name) ?? -1);
  }
  if (index.kind === "logical") {
    const { values } = asTruths(index);
    const truthAt = (place: number) => values[place % values.length] ?? NO;
    return all.filter((place) => truthAt(place) !== NO).map((place) => (truthAt(place) === NA ? -1 : place));
  }
  const numbers = exactsOf(asNumbers(index)).map((each) => Math.trunc(toFloat(each)));
  if (!numbers.some((number) => number < 0))
    return numbers.filter((number) => number !== 0).map((number) => (number || 0) - 1);
  const dropped = new Set(numbers);
  return all.filter((place) => !dropped.has(-place - 1));
}

/** `a ~ b`: a record fails if the first record with its `a` has another `b`. */
export function dependency(left: Vector[], right: Vector[]): Truths {
  const [conditions, consequences] = [keysOf(left), keysOf(right)];
  const firsts = new Map<string, string>();
  return truths(lengthOf(...left, ...right), (record) => {
    const own = itemAt(consequences, record);
    return truthOf(ensure(firsts, itemAt(conditions, record), () => own) === own);
  });
}
