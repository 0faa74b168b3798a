/** The bar chart: for each rule, how many records fail, pass or can't be judged. */
import { memo, useMemo, useState } from "react";
import { count, some } from "../../../common/words";
import type { Counts, DataSummary, RuleResult } from "../../../records/results";
import { describeOtherwiseInR, describeResult, NEARLY_ALL_HINT } from "../../../records/wording";
import { records } from "../../../worker/records";
import { LinkButton } from "../../components/button";
import { Callout } from "../../components/callout";
import { Notes } from "../../components/notes";
import { asOptions, Select } from "../../components/select";
import { useFirstFew } from "../../components/use-first-few";
import { showRecords, type Tried } from "../../store/records-state";
import { AmbiguousDates, Unmatched, UnreadableCells } from "./column-problems";
import { DownloadButton } from "../../components/download-button";
import { ResultQuote } from "./result-quote";
import "./counts.css";

const ORDERS: Record<string, (a: RuleResult, b: RuleResult) => number> = {
  "Most failures first": (a, b) => b.fail - a.fail || Number(b.problem !== null) - Number(a.problem !== null),
  "Most not judged first": (a, b) => b.missing - a.missing,
  "In the order of the text": (a, b) => a.id - b.id,
};

/** Each edit draws the list again, so a long one is shown a part at a time. */
const RULES_AT_ONCE = 50;

const SEGMENTS = [
  ["fail", "fail"],
  ["pass", "pass"],
  ["missing", "not judged"],
] as const;

export function RuleCounts({ summary, setup, results }: Tried & { summary: DataSummary }) {
  const [order, setOrder] = useState("Most failures first");
  const rules = useMemo(() => results.rules.toSorted(ORDERS[order]), [results, order]);
  const [shown, more] = useFirstFew(rules, RULES_AT_ONCE);
  const doubted = rules.filter(({ failsNearlyAll }) => failsNearlyAll).length;
  const evaluated = rules.filter(({ problem }) => problem === null).length;
  if (rules.length === 0) return <p className="empty">Write a rule, and its counts appear here.</p>;
  return (
    <div className="padded stack">
      <Notes notes={[...summary.notes, ...results.notes]} />
      <Unmatched unmatched={results.unmatched} columns={summary.columns} />
      <AmbiguousDates ambiguous={results.ambiguous} />
      <UnreadableCells unreadable={results.unreadable} />
      {evaluated > 0 && (
        <section className="data-total" aria-label="All rules together">
          <h3>
            {evaluated < rules.length
              ? `The ${count(evaluated)} of ${count(rules.length)} rules that could be evaluated`
              : "All rules together"}
          </h3>
          <Bar counts={results.records} />
          <p className="data-legend">
            {SEGMENTS.map(([segment, words]) => (
              <span key={segment}>
                <i className={segment} /> {count(results.records[segment])} {words}
              </span>
            ))}
          </p>
        </section>
      )}
      {doubted > 0 && (
        <Callout tone="warning">
          Nearly every record fails {some(doubted, "rule")}. Such a rule is usually wrong itself.
        </Callout>
      )}
      <div className="row">
        <Select
          className="data-order"
          aria-label="Order of the rules"
          value={order}
          options={asOptions(Object.keys(ORDERS))}
          onChange={setOrder}
        />
        <span className="spacer" />
        <DownloadButton what="counts" write={() => records.call("countsAsCsv", [setup])} />
      </div>
      <ul className="data-rules" aria-label="Counts for each rule">
        {shown.map((rule) => (
          <RuleRow key={rule.id} rule={rule} />
        ))}
      </ul>
      {more}
    </div>
  );
}

const RuleRow = memo(function RuleRow({ rule }: { rule: RuleResult }) {
  return (
    <li>
      <ResultQuote rule={rule} />
      {rule.problem === null ? (
        <>
          <Bar counts={rule} />
          <p className="row">
            <span className="muted spacer">{describeResult(rule)}</span>
            {rule.fail > 0 && rule.reach !== "table" && (
              <LinkButton onClick={() => showRecords({ rule: rule.id })}>Show the records</LinkButton>
            )}
          </p>
        </>
      ) : (
        <p className="data-caution">Not evaluated. {rule.problem}</p>
      )}
      {rule.otherwiseInR.count > 0 && <p className="data-caution">{describeOtherwiseInR(rule)}</p>}
      {rule.warnings.map((warning) => (
        <p key={warning} className="data-caution">
          {warning}
        </p>
      ))}
      {rule.failsNearlyAll && <p className="data-caution">{NEARLY_ALL_HINT}</p>}
    </li>
  );
});

/** The words beside it give the same figures. */
function Bar({ counts }: { counts: Counts }) {
  return (
    <div className="data-bar" aria-hidden>
      {SEGMENTS.map(
        ([segment]) =>
          counts[segment] > 0 && (
            <i key={segment} className={segment} style={{ flexGrow: counts[segment] }} />
          ),
      )}
    </div>
  );
}
