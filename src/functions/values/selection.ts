/** Parts of vectors, vectors end to end, and the groups that their values make. */
import { ensure, groupBy } from "../../common/collections";
import { exactsOf, listed, pickedNumbers } from "./numbers";
import { commonLength, itemAt } from "./recycling";
import { NA, truths } from "./truths";
import {
  asNumbers,
  asTexts,
  asTruths,
  type Cells,
  isCells,
  isDate,
  lengthOf,
  type Readings,
  texts,
  type Vector,
} from "./vectors";

type Plain = Readings[keyof Readings];

/** The cells, with each way of reading them passed through `map` once. */
export function mapCells(cells: Cells, map: (read: Plain) => Plain, length = cells.length): Cells {
  const known = new Map<string, Plain>();
  return {
    ...cells,
    length,
    read: (as) => ensure(known, as, () => map(cells.read(as))) as Readings[typeof as],
  };
}

/** The items at these places, which count from 0. A place past either end gives NA. */
export function picked<Picked extends Vector>(vector: Picked, places: readonly number[]): Picked;
export function picked(vector: Vector, places: readonly number[]): Vector {
  const { length } = places;
  if (isCells(vector)) return mapCells(vector, (read) => picked(read, places), length);
  if (vector.kind === "number") return pickedNumbers(vector, places);
  if (vector.kind === "logical") return truths(length, (at) => vector.values[places[at] ?? -1] ?? NA);
  return texts(length, (at) => vector.values[places[at] ?? -1] ?? null);
}

/** As R's `c`: one text makes text of all, and one number makes numbers of the truths. */
export function concatenated(parts: readonly Vector[]): Vector {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  if (parts.some(({ kind }) => kind === "category"))
    return { kind: "category", values: parts.flatMap((part) => asTexts(part).values) };
  if (parts.every(({ kind }) => kind === "logical"))
    return { kind: "logical", values: Uint8Array.from(parts.flatMap((part) => [...asTruths(part).values])) };
  return { ...listed(parts.flatMap((part) => exactsOf(asNumbers(part)))), isDate: first && isDate(first) };
}

/** Texts that are equal where the values are, as 1 and 1.0 are. Cells that can't be read still tell records apart. */
export function labelsOf(vector: Vector): (string | null)[] {
  const written = asTexts(vector).values;
  if (!isCells(vector) || vector.kind === "category" || vector.kind === "date") return written;
  const read = vector.kind === "logical" ? asTruths(vector) : vector.read("converted");
  return asTexts(read).values.map((text, record) => text ?? written[record] ?? null);
}

/** For each record, a key that is the same only where all the columns are. Missing values are alike. */
export function keysOf(columns: readonly Vector[]): string[] {
  const labels = columns.map(labelsOf);
  return Array.from({ length: lengthOf(...columns) }, (_, record) =>
    JSON.stringify(labels.map((each) => itemAt(each, record))),
  );
}

/** The places of the records in each group. As in R's `split`, a record with a gap in these columns is in none. */
export function groupsOf(by: readonly Vector[], size: number): number[][] {
  const [keys, written] = [keysOf(by), by.map((column) => asTexts(column).values)];
  const records = [...Array(commonLength(size, keys.length)).keys()];
  const grouped = records.filter((record) => written.every((column) => itemAt(column, record) !== null));
  return [...groupBy(grouped, (record) => itemAt(keys, record)).values()];
}

/** As R's `unsplit`. A group's result has an item for each of its records, or one for them all. */
export function byGroup(groups: number[][], size: number, resultOf: (records: number[]) => Vector): Vector {
  const places = Array<number>(size).fill(-1);
  let start = 0;
  const results = groups.map((records) => {
    const result = resultOf(records);
    const length = lengthOf(result);
    commonLength(length, records.length);
    records.forEach((record, at) => (places[record] = length === 0 ? -1 : start + (at % length)));
    start += length;
    return result;
  });
  return picked(concatenated(results), places);
}
