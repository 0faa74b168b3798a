import { useMemo, useState } from "react";
import type { Severity } from "../../../analysis/results";
import { SEVERITY_NOUNS, tally } from "../../../analysis/severity";
import { some } from "../../../common/words";
import { Button } from "../../components/button";
import { SeverityIcon } from "../../components/severity-icon";
import { useStore } from "../../store/store";
import { FindingList } from "./finding-list";
import "./findings.css";
import { Verdict } from "./verdict";

export default function FindingsTab() {
  const analysed = useStore((state) => state.analysed);
  const selected = useStore((state) => state.selectedFinding);
  const [wanted, setWanted] = useState<Severity | null>(null);
  const findings = analysed?.assessment.findings;
  const counts = tally(findings ?? []);
  const only = counts.length > 1 && counts.some(({ severity }) => severity === wanted) ? wanted : null;
  const shown = useMemo(
    () => (findings ?? []).filter(({ key, severity }) => !only || severity === only || key === selected),
    [findings, only, selected],
  );
  return (
    <>
      <div className="findings-head stack">
        <Verdict />
        {counts.length > 1 && (
          <div className="row" role="group" aria-label="Show only">
            {counts.map(({ severity, amount }) => (
              <Button
                key={severity}
                small
                aria-pressed={only === severity}
                onClick={() => setWanted(only === severity ? null : severity)}
              >
                <SeverityIcon severity={severity} size={14} />
                {some(amount, SEVERITY_NOUNS[severity])}
              </Button>
            ))}
          </div>
        )}
      </div>
      {analysed && shown.length > 0 && <FindingList analysed={analysed} findings={shown} />}
      {analysed?.isComplete && shown.length === 0 && (
        <p className="empty">
          {analysed.assessment.rules.length === 0
            ? "Write a rule, open a file or drop one here. Findings appear as you type."
            : "No findings. Point at a rule to see a record that only it catches, or at a variable to see its range."}
        </p>
      )}
    </>
  );
}
