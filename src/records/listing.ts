/** Records with their results, a stretch at a time, for a table that shows only what is in sight. */
import { NO } from "../functions/values/truths";
import type { Column } from "./column";
import type { Locations } from "./localisation/locations";
import type { DataSummary, Listing, RecordSelection } from "./results";
import type { Trial } from "./trial";
import { isUnreadable } from "./unreadable";

const CELLS_MEASURED = 500;
const LONGEST_MEASURED = 60;

export function lookOf(column: Column): DataSummary["looks"][number] {
  const { floats, words, missing } = column;
  const cells = Array.from(floats.subarray(0, CELLS_MEASURED), (_, record) => column.cell(record));
  const longest = cells.reduce((a, b) => (b.length > a.length ? b : a), "").slice(0, LONGEST_MEASURED);
  return { longest, isNumeric: 2 * words <= floats.length - missing };
}

export function selected(trial: Trial, selection: RecordSelection, locations?: Locations): number[] {
  const truths = typeof selection === "object" ? trial.rules[selection.rule - 1]?.truths : trial.worst;
  const needsChange = (record: number) => selection === "failing" && locations?.of(record)?.change.length;
  const records: number[] = [];
  for (let record = 0; record < trial.dataset.size; record++)
    if (selection === "all" || truths?.[record] === NO || needsChange(record)) records.push(record);
  return records;
}

export function listingOf(
  trial: Trial,
  records: readonly number[],
  [from, to]: [number, number],
  locations?: Locations,
): Listing {
  const { columns } = trial.dataset;
  const needs = trial.needs();
  const variables = new Map([...trial.fields.values()].map(({ name, column }) => [column, name]));
  const listed = records.slice(from, to).map((record) => {
    const failed = trial.failedBy(record);
    return {
      row: record + 1,
      cells: columns.map((column) => column.cell(record)),
      failed: failed.map(({ rule }) => rule.id),
      marked: [...new Set(failed.flatMap(({ fields }) => fields.map(({ column }) => column.index)))],
      unreadable: needs.flatMap((need) => (isUnreadable(need, record) ? need.column.index : [])),
      location: locations?.of(record) ?? null,
    };
  });
  return {
    total: records.length,
    from,
    records: listed,
    variables: columns.map((column) => variables.get(column) ?? null),
  };
}
