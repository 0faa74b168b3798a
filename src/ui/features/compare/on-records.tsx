/** Which of the loaded records the two versions judge differently, and by which rule. */
import { some } from "../../../common/words";
import type { Flagged, RecordComparison } from "../../../records/results";
import { describeComparison, describeRows } from "../../../records/wording";
import { type DiffLine, Entries } from "../../components/beside-diff";
import { DownloadButton } from "../../components/download-button";
import { Quote } from "../../components/rule-link";
import { useData } from "../../store/records-state";

interface OnRecordsProps {
  comparison: RecordComparison;
  writeDifferences(): Promise<string>;
  onShow(line: DiffLine): void;
}

export function OnRecords({ comparison, writeDifferences, onShow }: OnRecordsProps) {
  const name = useData((state) => state.file?.name);
  const { onlyNew, onlyOld, unjudgedByOne } = comparison;
  const entriesOf = ({ rules }: Flagged, side: "before" | "after") =>
    rules.map((rule) => ({ ...rule, side }));
  return (
    <section className="differences" aria-label="On the records">
      <h3>On the records in {name}</h3>
      <div className="compare-records stack">
        <p>{describeComparison(comparison).join(" ")}</p>
        {onlyNew.count + onlyOld.count + unjudgedByOne.count > 0 && (
          <DownloadButton what="differences" write={writeDifferences}>
            These records
          </DownloadButton>
        )}
      </div>
      <Entries items={[...entriesOf(onlyNew, "after"), ...entriesOf(onlyOld, "before")]}>
        {({ side, rule, line, text, ...rows }) => (
          <li key={`${side} ${rule}`}>
            <Quote line={line} text={text} onClick={() => onShow({ line, side })} />
            <p className="muted">
              This {side === "after" ? "new" : "old"} rule flags {some(rows.count, "record")} that the{" "}
              {side === "after" ? "old" : "new"} version does not: {describeRows(rows)}.
            </p>
          </li>
        )}
      </Entries>
    </section>
  );
}
