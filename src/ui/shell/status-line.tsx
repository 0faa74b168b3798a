import { SEVERITY_NOUNS, tally } from "../../analysis/severity";
import { some } from "../../common/words";
import { viewedIn } from "../../editor/analysed";
import { Button } from "../components/button";
import { SeverityIcon } from "../components/severity-icon";
import { analyse, stopAnalysis } from "../store/analysis";
import { downloadUnsaved } from "../store/saving";
import { useStore } from "../store/store";
import "./status-line.css";

export function StatusLine() {
  const kind = useStore((state) => state.status.kind);
  return (
    <footer className="status-line" data-analysis={kind}>
      <div className="status-part main">
        <AnalysisState />
      </div>
      <span className="spacer" />
      <div className="status-part">
        <SavingState />
      </div>
    </footer>
  );
}

function AnalysisState() {
  const status = useStore((state) => state.status);
  const assessment = useStore((state) => state.analysed?.assessment);
  if (status.kind === "analysing") {
    return (
      <>
        <span>Analysing…</span>
        <div className="working">
          <progress aria-label="Analysis" value={status.fraction} />
          <Button small onClick={stopAnalysis}>
            Stop
          </Button>
          <span>{status.stage}</span>
        </div>
      </>
    );
  }
  if (status.kind === "done" && assessment) {
    const counts = tally(assessment.findings);
    const found = counts.map(({ severity, amount }) => some(amount, SEVERITY_NOUNS[severity]));
    const viewed = viewedIn(assessment);
    const what = viewed
      ? `one group, of ${some(viewed.length, "rule")}`
      : some(assessment.rules.length, "rule");
    return (
      <>
        <SeverityIcon size={14} severity={counts[0]?.severity ?? "success"} />
        <span>
          Analysed {what}: {found.join(", ") || "no findings"}
        </span>
      </>
    );
  }
  const hasFailed = status.kind === "failed";
  return (
    <>
      <SeverityIcon size={14} severity={hasFailed ? "error" : "warning"} />
      <span role="alert">
        {hasFailed ? "The analysis failed" : "Stopped: the rules are not fully checked"}
      </span>
      <Button small onClick={() => analyse()}>
        {hasFailed ? "Try again" : "Go on"}
      </Button>
    </>
  );
}

function SavingState() {
  const hasUnsaved = useStore((state) => state.hasUnsaved);
  if (!hasUnsaved) return <span>Saved in this browser</span>;
  return (
    <>
      <SeverityIcon size={14} severity="error" />
      <span>Not saved</span>
      <Button small onClick={downloadUnsaved}>
        Download
      </Button>
    </>
  );
}
