/** What `rulewright test` prints. */
import { count, list, numbered, quote, some } from "../common/words";
import type { DataSummary, ListedRecord, Listing, LocatingReport, TrialReport } from "../records/report";
import {
  describeCell,
  describeCounts,
  describeLocating,
  describeResult,
  describeUnreadable,
  describeValues,
  isNothingEvaluated,
  NEARLY_ALL_HINT,
  STATUS_WORDS,
} from "../records/wording";
import { oneLine } from "./findings";
import type { Terminal } from "./terminal";

export interface Results {
  summary: DataSummary;
  report: TrialReport;
  located: LocatingReport | null;
  listing(selection: "all" | "failing", stretch: [number, number]): Listing;
}

const MOST_RECORDS_SHOWN = 50;
const MOST_CELLS_SHOWN = 5;
const RECORDS_AT_ONCE = 5000;

export function warningsOf({ unmatched, unreadable }: TrialReport): string[] {
  return [
    ...unmatched.map(({ variable, suggestion }) => {
      const hint = suggestion === null ? "" : ` Did you mean ${quote(suggestion)}? Say so with --columns.`;
      return `There is no column ${quote(variable)}.${hint}`;
    }),
    ...unreadable.map((each) => {
      const cells = each.cells.slice(0, MOST_CELLS_SHOWN).map(describeCell);
      const rest = each.count > cells.length ? [`${count(each.count - cells.length)} more`] : [];
      return `${describeUnreadable(each)} See ${list([...cells, ...rest])}.`;
    }),
  ];
}

export function printResults({ summary, report, located, listing }: Results, terminal: Terminal): void {
  const lineOf = (id: number) => report.rules[id - 1]?.line;
  const width = Math.max(4, count(summary.size).length) + 2;
  const headings = ["pass", "fail", "not judged"];
  const columns = (...cells: string[]) =>
    headings
      .map((heading, index) => (cells[index] ?? "").padStart(Math.max(width, heading.length + 2)))
      .join("");
  terminal.out([["strong", `${columns(...headings)}  rule`]]);
  for (const rule of report.rules) {
    const { pass, fail, missing, line, name, text, problem, reach, failsNearlyAll } = rule;
    const counts = problem === null ? [pass, fail, missing].map(count) : ["-", "-", "-"];
    terminal.out(
      `${columns(...counts)}  line ${line}: ${oneLine(name === null ? text : `${name}: ${text}`)}`,
    );
    const remark = (words: string) => terminal.out([`${columns()}  `, ["warning", words]]);
    if (problem !== null) remark(`Not evaluated. ${problem}`);
    else if (reach === "table") remark(`Counted once: ${describeResult(rule)}.`);
    else if (failsNearlyAll) remark(NEARLY_ALL_HINT);
  }
  terminal.out();
  const { records, total } = listing("failing", [0, MOST_RECORDS_SHOWN]);
  for (const record of records) terminal.out(describeRecord(record, lineOf));
  if (total > records.length)
    terminal.out(`and ${count(total - records.length)} more; --output writes them all`);
  if (total > 0) terminal.out();
  terminal.out([["strong", `${some(summary.size, "record")}: ${describeAll(report)}`]]);
  if (located) terminal.out(describeLocating(located, lineOf).join(" "));
}

function describeAll(report: TrialReport): string {
  const { rules, records } = report;
  const skipped = rules.filter(({ problem }) => problem !== null).length;
  if (isNothingEvaluated(report)) return "not judged, since no rule could be evaluated.";
  return `${describeCounts(records)}.${skipped > 0 ? ` ${some(skipped, "rule")} could not be evaluated.` : ""}`;
}

function describeRecord({ row, failed, location }: ListedRecord, lineOf: (id: number) => number | undefined) {
  const lines = failed.flatMap((id) => lineOf(id) ?? []);
  const head = `row ${row} fails ${lines.length > 0 ? numbered("line", lines) : "no rule by itself"}`;
  if (!location) return head;
  const { status, change, values } = location;
  const changes = change.length > 0 ? `change ${list(change)}` : "no field to change";
  const doubt = status === "smallest" ? "" : ` (${STATUS_WORDS[status]})`;
  const example = values.length > 0 ? `. It would pass with ${describeValues(location)}` : "";
  return oneLine(`${head}: ${status === "none" ? STATUS_WORDS.none : changes + doubt}${example}`);
}

/** Scripts rely on these fields, so they are picked one by one and do not follow the engine's types. */
export function resultsAsJson({ summary, report, located, listing }: Results, notes: string[]) {
  const records = [];
  for (let from = 0; from < summary.size; from += RECORDS_AT_ONCE) {
    for (const { row, failed, location } of listing("all", [from, from + RECORDS_AT_ONCE]).records) {
      const found = located &&
        location && {
          change: location.change,
          values: Object.fromEntries(location.values),
          status: location.status,
        };
      records.push({ row, failed, ...found });
    }
  }
  return {
    rules: report.rules.map(({ id, name, line, text, pass, fail, missing, problem, failsNearlyAll }) => {
      return { id, name, line, text, pass, fail, missing, problem, failsNearlyAll };
    }),
    records,
    unmatched: report.unmatched.map(({ variable, suggestion }) => ({ variable, suggestion })),
    unreadable: report.unreadable.map(({ column, needed, count, cells }) => ({
      column,
      needed,
      count,
      cells,
    })),
    notes,
  };
}
