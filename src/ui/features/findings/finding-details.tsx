import { CircleHelp } from "lucide-react";
import type { Finding } from "../../../analysis/results";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { DerivationSteps } from "../../components/derivation-steps";
import { RuleQuotes } from "../../components/rule-link";
import { applyEdits } from "../../store/editing";
import { useInput } from "../../store/input";
import { showHelp } from "../../store/navigation";
import { useAnswer } from "../../store/use-answer";

export function FindingDetails({ text, finding }: { text: string; finding: Finding }) {
  const input = useInput(text);
  const derivation = useAnswer(engine, "derive", finding.hasDerivation ? [input, finding.key] : null);
  const steps = derivation.result?.steps;
  return (
    <div className="finding-details stack">
      <div className="finding-actions row">
        {finding.fixes.map(({ title, edits }) => (
          <Button key={title} small onClick={() => applyEdits(text, edits)}>
            {title}
          </Button>
        ))}
        <Button small variant="quiet" icon={CircleHelp} onClick={() => showHelp(finding.code)}>
          Help
        </Button>
      </div>
      {finding.fixes.some(({ safe }) => !safe) && <UnsafeFixes finding={finding} />}
      <RuleQuotes rules={finding.because} />
      {finding.notes.map((note) => (
        <p key={note} className="muted">
          {note}
        </p>
      ))}
      <AnswerStatus answer={derivation} />
      {steps && steps.length > 0 && (
        <section aria-label="Step by step">
          <h2>Step by step</h2>
          <DerivationSteps steps={steps} />
        </section>
      )}
    </div>
  );
}

function UnsafeFixes({ finding }: { finding: Finding }) {
  const titles = finding.fixes.filter(({ safe }) => !safe).map(({ title }) => `“${title}”`);
  return <p className="muted">{titles.join(" or ")} may change which records pass.</p>;
}
