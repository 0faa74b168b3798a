import { useStore } from "../../store/store";
import { FindingList } from "./finding-list";
import "./findings.css";
import { Verdict } from "./verdict";

export default function FindingsTab() {
  const analysed = useStore((state) => state.analysed);
  const hasFindings = analysed !== null && analysed.assessment.findings.length > 0;
  return (
    <>
      <div className="findings-head stack">
        <Verdict />
      </div>
      {hasFindings && <FindingList analysed={analysed} />}
      {analysed?.isComplete && !hasFindings && (
        <p className="empty">
          {analysed.assessment.rules.length === 0
            ? "Write a rule, open a file or drop one here. Findings appear as you type."
            : "No findings. Point at a rule to see a record that only it catches, or at a variable to see its range."}
        </p>
      )}
    </>
  );
}
