/** The answers to the two questions of the tab. */
import type { ReactNode } from "react";
import type { Derivation, Assessment } from "../../../analysis/results";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Callout } from "../../components/callout";
import { DerivationSteps } from "../../components/derivation-steps";
import { RecordTable } from "../../components/record-table";
import { RuleQuotes } from "../../components/rule-link";
import { useInput } from "../../store/input";
import { type Answer, useAnswer } from "../../store/use-answer";
import { Consequences } from "./consequences";

/** Long enough not to complain of a condition that is still being typed. */
const TYPING_PAUSE = { delay: 350 };

export function Follows({
  text,
  assessment,
  assumptions,
}: {
  text: string;
  assessment: Assessment;
  assumptions: string;
}) {
  const answer = useAnswer(engine, "whatIf", [useInput(text), assumptions], TYPING_PAUSE);
  const result = answer.latest;
  return (
    <Answered answer={answer}>
      {result?.kind === "follows" ? (
        <Consequences follows={result} assessment={assessment} isCurrent={answer.status === "done"} />
      ) : (
        result && <Callout tone="warning">{result.message}</Callout>
      )}
      {result?.kind === "conflict" && <Proof {...result} />}
    </Answered>
  );
}

export function Guaranteed({
  text,
  assumptions,
  statement,
}: {
  text: string;
  assumptions: string;
  statement: string;
}) {
  const answer = useAnswer(engine, "guarantee", [useInput(text), assumptions, statement], TYPING_PAUSE);
  const result = answer.latest;
  // The clash of the assumptions is told in full under what follows from them.
  const message =
    result?.kind === "conflict" && assumptions.trim()
      ? "There is no answer while no record passes. See below."
      : result?.message;
  return (
    <Answered answer={answer}>
      {result && <Callout tone={result.kind === "guaranteed" ? "success" : "warning"}>{message}</Callout>}
      {result?.kind === "guaranteed" && <Proof {...result} />}
      {result?.kind === "not-guaranteed" && <RecordTable record={result.record} />}
    </Answered>
  );
}

/** The answer to an earlier question stays, faded, only while the new one is on its way. */
function Answered({ answer, children }: { answer: Answer<unknown>; children: ReactNode }) {
  return (
    <div aria-live="polite" aria-busy={answer.status === "working"}>
      {(answer.status === "working" || answer.status === "done") && (
        <div className="answered stack">{children}</div>
      )}
      <AnswerStatus answer={answer} />
    </div>
  );
}

function Proof({ because, derivation }: { because: number[]; derivation: Derivation }) {
  return (
    <>
      <RuleQuotes rules={because} />
      {derivation.steps.length > 0 && (
        <details>
          <summary>Step by step</summary>
          <DerivationSteps steps={derivation.steps} />
        </details>
      )}
    </>
  );
}
