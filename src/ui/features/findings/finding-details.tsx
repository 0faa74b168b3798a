import { CircleHelp } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding, Fix } from "../../../analysis/results";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { DerivationSteps } from "../../components/derivation-steps";
import { Fold } from "../../components/fold";
import { RuleQuotes } from "../../components/rule-link";
import { applyEdits } from "../../store/editing";
import { useInput } from "../../store/input";
import { showHelp } from "../../store/navigation";
import { useAnswer } from "../../store/use-answer";

/** More rules are folded away, since the steps say what matters in them. */
const QUOTED_AT_ONCE = 3;

export function FindingDetails({ text, finding }: { text: string; finding: Finding }) {
  const { key, code, because, fixes, notes, aside, hasDerivation } = finding;
  const input = useInput(text);
  const derivation = useAnswer(engine, "derive", hasDerivation ? [input, key] : null);
  const quotes = <RuleQuotes rules={because} />;
  return (
    <div className="finding-details stack">
      <Fixes text={text} fixes={fixes}>
        <Button small variant="quiet" icon={CircleHelp} onClick={() => showHelp(code)}>
          Help
        </Button>
      </Fixes>
      {notes
        .filter((note) => note !== aside)
        .map((note) => (
          <p key={note} className="muted">
            {note}
          </p>
        ))}
      <AnswerStatus answer={derivation} />
      {derivation.result && (
        <section aria-label="Step by step">
          <h3>Step by step</h3>
          <DerivationSteps steps={derivation.result.steps} />
        </section>
      )}
      {because.length <= QUOTED_AT_ONCE ? (
        quotes
      ) : (
        <Fold summary={`All ${because.length} rules`}>{quotes}</Fold>
      )}
    </div>
  );
}

export function Fixes({ text, fixes, children }: { text: string; fixes: Fix[]; children?: ReactNode }) {
  const unsafe = fixes.filter(({ safe }) => !safe).map(({ title }) => `“${title.replace(/“.*”/, "…")}”`);
  return (
    <>
      <div className="finding-actions row">
        {fixes.map(({ title, edits }) => (
          <Button key={title} small onClick={() => applyEdits(text, edits)}>
            {title}
          </Button>
        ))}
        {children}
      </div>
      {unsafe.length > 0 && (
        <p className="muted">{[...new Set(unsafe)].join(" or ")} may change which records pass.</p>
      )}
    </>
  );
}
