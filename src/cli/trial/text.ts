/** What `rulewright test` prints for people. */
import { count, list, numbered, quote, some } from "../../common/words";
import type { ListedRecord, RuleResult, TrialResults } from "../../records/results";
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
} from "../../records/wording";
import { citationOf } from "../findings";
import { fitted, type Terminal } from "../terminal";
import type { TestRun } from "./results";

const HEADINGS = ["pass", "fail", "not judged"];

const MOST_RECORDS_SHOWN = 50;
const MOST_CELLS_SHOWN = 5;

export function warningsOf({ unmatched, unreadable }: TrialResults): string[] {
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

export function printResults({ summary, results, located, listing }: TestRun, terminal: Terminal): void {
  const lineOf = (id: number) => results.rules[id - 1]?.line;
  printCounts(results.rules, summary.size, terminal);
  terminal.out();
  const { records, total } = listing("failing", [0, MOST_RECORDS_SHOWN]);
  for (const record of records) terminal.out(describeRecord(record, lineOf));
  if (total > records.length)
    terminal.out(`and ${count(total - records.length)} more; --output writes them all`);
  if (total > 0) terminal.out();
  terminal.out([["strong", `${some(summary.size, "record")}: ${describeAll(results)}`]]);
  if (located) terminal.out(describeLocating(located, lineOf).join(" "));
}

function printCounts(rules: RuleResult[], records: number, terminal: Terminal): void {
  const widths = HEADINGS.map((heading) => Math.max(heading.length, count(records).length));
  const columns = (cells: string[]) =>
    widths.map((width, index) => `  ${(cells[index] ?? "").padStart(width)}`).join("");
  terminal.out([["strong", `${columns(HEADINGS)}  rule`]]);
  for (const rule of rules) {
    const counts = [rule.pass, rule.fail, rule.missing].map((amount) =>
      rule.problem === null ? count(amount) : "-",
    );
    terminal.out(`${columns(counts)}  ${citationOf(rule)}`);
    const remark = remarkOn(rule);
    if (remark) terminal.out([`${columns([])}  `, ["warning", remark]]);
  }
}

function remarkOn(rule: RuleResult): string | undefined {
  if (rule.problem !== null) return `Not evaluated. ${rule.problem}`;
  if (rule.reach === "table") return `Counted once: ${describeResult(rule)}.`;
  return rule.failsNearlyAll ? NEARLY_ALL_HINT : undefined;
}

function describeAll(results: TrialResults): string {
  const { rules, records } = results;
  const skipped = rules.filter(({ problem }) => problem !== null).length;
  if (isNothingEvaluated(results)) return "not judged, since no rule could be evaluated.";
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
  return fitted(`${head}: ${status === "none" ? STATUS_WORDS.none : changes + doubt}${example}`);
}
