/**
 * Results as CSV, with the byte-order mark that Excel needs to take a file for UTF-8.
 * The writer guards each cell that a spreadsheet would run as a formula.
 */
import type { Task } from "../analysis/task";
import { BYTE_ORDER_MARK } from "../formats/decoding";
import { writeDelimited } from "../formats/tables/delimited";
import type { Locations } from "./localisation/locations";
import type { Trial } from "./trial";
import { resultsOf } from "./trial-results";
import { isUnreadable } from "./unreadable";
import { describeTies, describeValues, STATUS_WORDS } from "./wording";

const RECORDS_AT_ONCE = 500;

export function countsAsCsv(trial: Trial): string {
  const rows = resultsOf(trial).map(({ line, name, text, pass, fail, missing, problem }) =>
    [line, name ?? "", text, ...(problem ? ["", "", ""] : [pass, fail, missing]), problem ?? ""].map(String),
  );
  const header = ["line", "name", "rule", "pass", "fail", "not judged", "not evaluated"];
  return BYTE_ORDER_MARK + writeDelimited([header, ...rows], trial.dataset.separator);
}

/** The records as the file has them, with their results before them. */
export function* recordsAsCsv(trial: Trial, records: readonly number[], locations?: Locations): Task<string> {
  const { columns, separator } = trial.dataset;
  const labels = resultsOf(trial).map(({ name, line }) => name ?? `line ${line}`);
  const needs = [...trial.needs()];
  const rowOf = (record: number) => {
    const location = locations?.of(record);
    const located = location
      ? [location.change.join("; "), describeValues(location), STATUS_WORDS[location.status]]
      : ["", "", "not looked at"];
    return [
      String(record + 1),
      [...new Set(trial.failedBy(record).map(({ rule }) => labels[rule.id - 1]))].join("; "),
      needs
        .flatMap(([column, needed]) => (isUnreadable(column, needed, record) ? column.name : []))
        .join("; "),
      ...(locations ? located : []),
      ...columns.map((column) => column.cell(record)),
      ...(locations ? [location ? describeTies(location) : ""] : []),
    ];
  };
  const header = [
    ...["row", "failed rules", "unreadable cells"],
    ...(locations ? ["fields to change", "values that would pass", "status"] : []),
    ...columns.map(({ name }) => name),
    ...(locations ? ["or just as well"] : []),
  ];
  const pieces = [BYTE_ORDER_MARK, writeDelimited([header], separator)];
  for (let done = 0; done < records.length; done += RECORDS_AT_ONCE) {
    pieces.push(writeDelimited(records.slice(done, done + RECORDS_AT_ONCE).map(rowOf), separator));
    yield { stage: "Writing the records", fraction: done / records.length };
  }
  return pieces.join("");
}
