import { Maximize2 } from "lucide-react";
import { useState } from "react";
import { placeOf } from "../../../analysis/citing";
import { shorten } from "../../../common/words";
import type { ListedRecord, RecordSelection, RuleResult } from "../../../records/results";
import { isNothingEvaluated } from "../../../records/wording";
import { records } from "../../../worker/records";
import { Button } from "../../components/button";
import { type Option, Select } from "../../components/select";
import { openDialog } from "../../store/navigation";
import { showRecords, useData } from "../../store/records-state";
import { DownloadButton } from "../../components/download-button";
import { Locating } from "./locating";
import { RecordDetails } from "./record-details";
import { RecordGrid } from "./record-grid";
import "./records.css";

const keyOf = (selection: RecordSelection) =>
  typeof selection === "object" ? String(selection.rule) : selection;

const selectionOf = (key: string): RecordSelection =>
  key === "failing" || key === "all" ? key : { rule: Number(key) };

const optionFor = (rule: RuleResult): Option => [
  String(rule.id),
  `Failing ${placeOf(rule)}: ${shorten(rule.name ?? rule.text)}`,
];

export function RecordsView({ isEnlarged = false }: { isEnlarged?: boolean }) {
  const summary = useData((state) => state.summary);
  const tried = useData((state) => state.tried);
  const options = useData((state) => state.options);
  const selection = useData((state) => state.selection);
  const [row, setRow] = useState<number | null>(null);
  if (!summary || !tried) return null;
  const { setup, results } = tried;
  const failed = results.rules.filter(
    ({ id, fail, reach }) => (fail > 0 && reach !== "table") || keyOf(selection) === String(id),
  );
  const choose = (record: ListedRecord) => setRow(record.row === row ? null : record.row);
  return (
    <div className={isEnlarged ? "data-records enlarged" : "data-records"}>
      <div className="data-tools">
        <div className="row">
          <Select
            className="spacer"
            aria-label="Which records"
            value={keyOf(selection)}
            options={[["failing", "Failing records"], ["all", "All records"], ...failed.map(optionFor)]}
            onChange={(key) => showRecords(selectionOf(key))}
          />
          <DownloadButton
            what="records"
            write={() => records.call("recordsAsCsv", [setup, options, selection])}
          />
          {!isEnlarged && (
            <Button small icon={Maximize2} onClick={() => openDialog({ id: "records" })}>
              Whole table
            </Button>
          )}
        </div>
        {!isNothingEvaluated(results) && <Locating results={results} />}
      </div>
      <RecordGrid
        key={keyOf(selection)}
        isBrief={!isEnlarged && selection !== "all"}
        summary={summary}
        tried={tried}
        chosenRow={row}
        onChoose={choose}
      />
      {row !== null && <RecordDetails row={row} tried={tried} onClose={() => setRow(null)} />}
    </div>
  );
}
