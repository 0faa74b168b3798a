import { FileUp, X } from "lucide-react";
import { some } from "../../../common/words";
import { Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { DropZone } from "../../components/drop-zone";
import { FileButton } from "../../components/file-button";
import { Tabs } from "../../components/tabs";
import { closeRecords, openRecords } from "../../store/records";
import { showDataView, useData } from "../../store/records-state";
import { CleaningCheck } from "./cleaning-check";
import "./data.css";
import { RecordReading } from "./record-reading";
import { RecordsView } from "./records-view";
import { RuleCounts } from "./rule-counts";
import { Settings } from "./settings";

const openFirst = ([file]: [File, ...File[]]) => openRecords(file);

export default function DataTab() {
  const file = useData((state) => state.file);
  return (
    <DropZone className="data" onFiles={openFirst}>
      {file ? (
        <>
          <FileBar file={file} />
          <Results file={file} />
        </>
      ) : (
        <div className="empty stack data-welcome">
          <h2>Try the rules on records</h2>
          <p>See how many records each rule flags, and which fields are to blame.</p>
          <FileButton variant="primary" icon={FileUp} multiple={false} onFiles={openFirst}>
            Load records
          </FileButton>
          <p>
            Or drop a CSV or Excel file here, with the names of the variables in its first row. The records
            are not sent anywhere, saved or shared.
          </p>
        </div>
      )}
    </DropZone>
  );
}

function FileBar({ file }: { file: File }) {
  const summary = useData((state) => state.summary);
  return (
    <div className="data-file row">
      <strong title={file.name}>{file.name}</strong>
      <span className="muted spacer">{summary && some(summary.size, "record")}</span>
      <FileButton small variant="quiet" icon={FileUp} multiple={false} onFiles={openFirst}>
        Other file
      </FileButton>
      <Button small variant="quiet" icon={X} aria-label="Close the records" onClick={closeRecords} />
    </div>
  );
}

function Results({ file }: { file: File }) {
  const summary = useData((state) => state.summary);
  const tried = useData((state) => state.tried);
  const failure = useData((state) => state.failure);
  const view = useData((state) => state.view);
  if (failure !== null) {
    return (
      <div className="padded stack">
        <Callout tone="error">
          <p>{failure}</p>
          <Button small onClick={() => openRecords(file, useData.getState().reading)}>
            Read the file again
          </Button>
        </Callout>
        <RecordReading file={file} />
      </div>
    );
  }
  if (!summary || !tried)
    return <Working stage={summary ? "Trying the rules" : "Reading the records"} onStop={closeRecords} />;
  return (
    <Tabs
      label="Results on the records"
      value={view}
      onChange={showDataView}
      tabs={[
        { id: "rules", label: "Rules", content: <RuleCounts summary={summary} {...tried} /> },
        { id: "records", label: "Records", content: <RecordsView /> },
        { id: "cleaning", label: "Cleaned rules", content: <CleaningCheck {...tried} /> },
        { id: "settings", label: "Settings", content: <Settings file={file} {...tried} /> },
      ]}
    />
  );
}
