/** What `rulewright test` prints for people. */
import { present } from "../../common/collections";
import { count, list, some } from "../../common/words";
import type { ListedRecord, RuleResult, TrialResults } from "../../records/results";
import {
  citeRules,
  describeBlame,
  describeCounts,
  describeLocating,
  describeOtherwiseInR,
  describeResult,
  describeTies,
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
const MOST_TIES_SHOWN = 4;

export function printResults({ summary, results, located, listing }: TestRun, terminal: Terminal): void {
  printCounts(results.rules, summary.size, terminal);
  terminal.out();
  const { records, total } = listing("failing", [0, MOST_RECORDS_SHOWN]);
  for (const record of records) terminal.out(describeRecord(record, results));
  if (total > records.length)
    terminal.out(`and ${count(total - records.length)} more; --output writes them all`);
  if (total > 0) terminal.out();
  terminal.out([["strong", `${some(summary.size, "record")}: ${describeAll(results)}`]]);
  if (located)
    terminal.out(present([...describeLocating(located, results), describeBlame(located)]).join(" "));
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
    for (const remark of present([remarkOn(rule), describeOtherwiseInR(rule), ...rule.warnings]))
      terminal.out([`${columns([])}  `, ["warning", remark]]);
  }
}

function remarkOn(rule: RuleResult): string | undefined {
  if (rule.problem !== null) return `Not evaluated. ${rule.problem}`;
  if (rule.reach === "table")
    return rule.pass + rule.fail + rule.missing === 1
      ? `Counted once: ${describeResult(rule)}.`
      : "These counts are not of records, so it flags none.";
  return rule.failsNearlyAll ? NEARLY_ALL_HINT : undefined;
}

function describeAll(results: TrialResults): string {
  const { rules, records } = results;
  const skipped = rules.filter(({ problem }) => problem !== null).length;
  if (isNothingEvaluated(results)) return "not judged, since no rule could be evaluated.";
  return `${describeCounts(records)}.${skipped > 0 ? ` ${some(skipped, "rule")} could not be evaluated.` : ""}`;
}

function describeRecord({ row, failed, location }: ListedRecord, results: TrialResults) {
  const head = `row ${row} fails ${failed.length > 0 ? citeRules(failed, results) : "no rule by itself"}`;
  if (!location) return head;
  const { status, change, values } = location;
  const changes = change.length > 0 ? `change ${list(change)}` : "no field to change";
  const doubt = status === "smallest" ? "" : ` (${STATUS_WORDS[status]})`;
  const example = values.length > 0 ? `. It would pass with ${describeValues(location)}` : "";
  const ties = location.ties ? `. Just as well: ${describeTies(location, MOST_TIES_SHOWN)}` : "";
  return fitted(`${head}: ${status === "none" ? STATUS_WORDS.none : changes + doubt}${example}${ties}`);
}
