import { X } from "lucide-react";
import { count, some } from "../../../common/words";
import type { ErrorLocation } from "../../../records/results";
import { describeTies, describeValue } from "../../../records/wording";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import type { Tried } from "../../store/records-state";
import { ResultQuote } from "./result-quote";
import { useListing } from "./use-listing";

const DOUBTS: Record<ErrorLocation["status"], string | null> = {
  smallest: null,
  "not-proved":
    "Not proved smallest. These changes are enough, but time ran out before fewer were ruled out.",
  unconfirmed:
    "No fewer changes will do, but these may not be enough: a rule on these fields is not analysed, and no values were found that pass it.",
  none: "No change was found that makes this record pass.",
};

/** One record: the rules that it fails with the values that they read, and what would mend it. */
export function RecordDetails({ row, tried, onClose }: { row: number; tried: Tried; onClose(): void }) {
  const answer = useListing(tried.setup, "all", [row - 1, row]);
  if (answer.status === "failed")
    return (
      <div className="data-details">
        <AnswerStatus answer={answer} />
      </div>
    );
  const listing = answer.latest;
  const record = listing?.records[0];
  if (!listing || !record) return null;
  const valueOf = (variable: string) => record.cells[listing.variables.indexOf(variable)]?.trim() || "NA";
  const failed = record.failed.flatMap((id) => tried.results.rules[id - 1] ?? []);
  return (
    <section className="data-details stack" aria-label={`Row ${record.row}`} tabIndex={0}>
      <div className="row">
        <h3 className="spacer">
          Row {count(record.row)} fails {failed.length > 0 ? some(failed.length, "rule") : "no rule"}
        </h3>
        <Button small variant="quiet" icon={X} aria-label="Close this record" onClick={onClose} />
      </div>
      {record.location && <Mending location={record.location} valueOf={valueOf} />}
      {failed.map((rule) => (
        <div key={rule.id}>
          <ResultQuote rule={rule} />
          <p className="data-values muted">
            {rule.variables.map((name) => `${name} = ${valueOf(name)}`).join("; ")}
          </p>
        </div>
      ))}
    </section>
  );
}

function Mending({ location, valueOf }: { location: ErrorLocation; valueOf(variable: string): string }) {
  const { status, change } = location;
  const values = new Map(location.values);
  const names = [...new Set([...change, ...values.keys()])];
  const doubt = DOUBTS[status];
  return (
    <>
      {doubt && <Callout tone="warning">{doubt}</Callout>}
      {names.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th scope="col">Field</th>
              <th scope="col" className="number">
                Now
              </th>
              <th scope="col" className="number">
                Would pass with
              </th>
            </tr>
          </thead>
          <tbody>
            {names.map((name) => (
              <tr key={name} className={change.includes(name) ? undefined : "muted"}>
                <td>
                  <code>{name}</code>{" "}
                  <span className="badge">{change.includes(name) ? "change" : "fill in"}</span>
                </td>
                <td className="number">{valueOf(name)}</td>
                <td className="number">{describeValue(values.get(name) ?? null)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {location.ties && (
        <p className="data-values">It would do just as well to change {describeTies(location)}.</p>
      )}
    </>
  );
}
