/**
 * Results as CSV, with the byte-order mark that Excel needs to take a file for UTF-8.
 * The writer guards each cell that a spreadsheet would run as a formula.
 */
import { type Placed, placeOf } from "../analysis/citing";
import type { Task } from "../analysis/task";
import { BYTE_ORDER_MARK } from "../formats/decoding";
import { writeDelimited } from "../formats/tables/delimited";
import { NA, NO, YES } from "../functions/values/truths";
import type { Dataset } from "./dataset";
import type { Locations } from "./localisation/locations";
import type { ErrorLocation } from "./results";
import type { Trial } from "./trial";
import { resultsOf } from "./trial-results";
import { isUnreadable } from "./unreadable";
import { describeTies, describeValues, STATUS_WORDS } from "./wording";

const RECORDS_AT_ONCE = 500;

/** Whether the rules stand elsewhere in their file than in the text. */
const hasPlaces = ({ set }: Trial) => set.places?.sourceAt(0) !== undefined;

export function countsAsCsv(trial: Trial): string {
  const ifPlaced = (cell: string) => (hasPlaces(trial) ? [cell] : []);
  const rows = resultsOf(trial).map((rule) => {
    const { line, name, text, pass, fail, missing, problem } = rule;
    const counts = problem ? ["", "", ""] : [pass, fail, missing];
    return [line, name ?? "", text, ...counts, problem ?? "", ...ifPlaced(placeOf(rule))].map(String);
  });
  const header = [
    "line",
    "name",
    "rule",
    "pass",
    "fail",
    "not judged",
    "not evaluated",
    ...ifPlaced("place"),
  ];
  return BYTE_ORDER_MARK + writeDelimited([header, ...rows], trial.dataset.separator);
}

/** A column of results, which stands before or after the file's own. */
type Extra = [heading: string, cellOf: (record: number) => string];

function failedRules(heading: string, trial: Trial, place: (rule: Placed) => string = placeOf): Extra {
  const labels = resultsOf(trial).map((rule) => rule.name ?? place(rule));
  return [
    heading,
    (record) => [...new Set(trial.failedBy(record).map(({ rule }) => labels[rule.id - 1]))].join("; "),
  ];
}

export function recordsAsCsv(trial: Trial, records: readonly number[], locations?: Locations): Task<string> {
  const needs = trial.needs();
  const unreadable = (record: number) =>
    needs.flatMap((need) => (isUnreadable(need, record) ? need.column.name : [])).join("; ");
  const located = (
    heading: string,
    describe: (location: ErrorLocation) => string,
    otherwise = "",
  ): Extra[] => {
    const cellOf = (record: number) => {
      const location = locations?.of(record);
      return location ? describe(location) : otherwise;
    };
    return locations ? [[heading, cellOf]] : [];
  };
  const before: Extra[] = [
    failedRules("failed rules", trial, ({ line }) => `line ${line}`),
    ["unreadable cells", unreadable],
    ...located("fields to change", ({ change }) => change.join("; ")),
    ...located("values that would pass", describeValues),
    ...located("status", ({ status }) => STATUS_WORDS[status], "not looked at"),
  ];
  // Programs that read this file count on the other columns, and on where they stand.
  const after = [
    ...located("or just as well", describeTies),
    ...(hasPlaces(trial) ? [failedRules("failed rules by place", trial)] : []),
  ];
  return withRecords(trial.dataset, records, before, after);
}

const VERDICTS = { [NO]: "fails", [NA]: "not judged", [YES]: "passes" } as Record<number, string>;

export function differencesAsCsv(older: Trial, newer: Trial): Task<string> {
  const records = [...older.worst.keys()].filter((record) => older.worst[record] !== newer.worst[record]);
  const verdicts = (heading: string, { worst }: Trial): Extra => [
    heading,
    (record) => VERDICTS[worst[record] ?? NA] ?? "",
  ];
  return withRecords(older.dataset, records, [
    verdicts("old verdict", older),
    verdicts("new verdict", newer),
    failedRules("failed old rules", older),
    failedRules("failed new rules", newer),
  ]);
}

/** The records as the file has them, between their results. */
function* withRecords(
  { columns, separator }: Dataset,
  records: readonly number[],
  before: Extra[],
  after: Extra[] = [],
): Task<string> {
  const all: Extra[] = [
    ["row", (record) => String(record + 1)],
    ...before,
    ...columns.map((column): Extra => [column.name, (record) => column.cell(record)]),
    ...after,
  ];
  const rowOf = (record: number) => all.map(([, cellOf]) => cellOf(record));
  const pieces = [BYTE_ORDER_MARK, writeDelimited([all.map(([heading]) => heading)], separator)];
  for (let done = 0; done < records.length; done += RECORDS_AT_ONCE) {
    pieces.push(writeDelimited(records.slice(done, done + RECORDS_AT_ONCE).map(rowOf), separator));
    yield { stage: "Writing the records", fraction: done / records.length };
  }
  return pieces.join("");
}
