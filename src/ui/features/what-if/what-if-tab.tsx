import { type ReactNode, useMemo } from "react";
import type { Derivation, Report } from "../../../analysis/report";
import { printName, printText } from "../../../language/printer";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { Callout } from "../../components/callout";
import { DerivationSteps } from "../../components/derivation-steps";
import { RecordTable } from "../../components/record-table";
import { RuleField } from "../../components/rule-field";
import { RuleQuotes } from "../../components/rule-link";
import { WithReport } from "../../components/with-report";
import { perRuleSet } from "../../store/per-rule-set";
import type { Analysed } from "../../store/store";
import { type Answer, useAnswer } from "../../store/use-answer";
import { Consequences } from "./consequences";
import { remarksOnStrangers } from "./strangers";
import "./what-if.css";

/** Long enough not to complain of a condition that is still being typed. */
const TYPING_PAUSE = { delay: 350 };

const [useQuestion, setQuestion] = perRuleSet({ assumptions: "", statement: "" });

export default function WhatIfTab() {
  return <WithReport View={WhatIf} />;
}

/** The answers cite rules by id, so the `key` drops them as soon as the rules change. */
function WhatIf({ text, report }: Analysed) {
  const { assumptions, statement } = useQuestion();
  const hints = hintsFor(report);
  const isAssuming = assumptions.trim() !== "";
  return (
    <div className="what-if">
      <section className="padded stack" aria-label="Assumptions">
        <div className="field">
          <h3>Assume that</h3>
          <RuleField
            label="Assume that"
            placeholder={hints.assumption}
            value={assumptions}
            onChange={(typed) => setQuestion({ assumptions: typed })}
          />
          <p className="muted">Values or conditions, one a line. Your rules are not changed.</p>
        </div>
        <Strangers question={assumptions} text={text} report={report} />
      </section>
      <section className="padded stack" aria-label="Guarantee">
        <div className="field">
          <h3>{isAssuming ? "Is it then guaranteed that" : "Is it guaranteed that"}</h3>
          <RuleField
            label="Is it guaranteed that"
            placeholder={hints.statement}
            value={statement}
            onChange={(typed) => setQuestion({ statement: typed })}
          />
          {!statement.trim() && (
            <p className="muted">You get the reason, or a record that shows otherwise.</p>
          )}
        </div>
        <Strangers question={statement} text={text} report={report} />
        {statement.trim() && (
          <Guaranteed key={text} text={text} assumptions={assumptions} statement={statement} />
        )}
      </section>
      {isAssuming && (
        <section className="padded stack" aria-label="What follows">
          <Follows key={text} text={text} report={report} assumptions={assumptions} />
        </section>
      )}
    </div>
  );
}

/** Examples in the user's own variables. */
function hintsFor({ variables }: Report): { assumption: string; statement: string } {
  const [first, second = first] = variables
    .filter(({ kind }) => kind === "number")
    .map(({ name }) => printName(name));
  const category = variables.find(
    ({ kind, categories }) => kind === "category" && categories?.possible.length,
  );
  const choice =
    category && `${printName(category.name)} = ${printText(category.categories?.possible[0] ?? "")}`;
  return {
    assumption: `such as ${choice ?? `${first ?? "staff"} = 0`}`,
    statement: `such as ${second ?? "wages"} >= 0`,
  };
}

function Strangers({ question, text, report }: { question: string; text: string; report: Report }) {
  const remarks = useMemo(() => remarksOnStrangers(question, text, report), [question, text, report]);
  return (
    remarks.length > 0 && (
      <div key={question} className="strangers">
        <Callout tone="info">{remarks.join(" ")}</Callout>
      </div>
    )
  );
}

function Follows({ text, report, assumptions }: { text: string; report: Report; assumptions: string }) {
  const answer = useAnswer(engine, "whatIf", [text, assumptions], TYPING_PAUSE);
  const result = answer.latest;
  return (
    <Answered answer={answer}>
      {result?.kind === "follows" ? (
        <Consequences follows={result} rules={report.rules} isCurrent={answer.status === "done"} />
      ) : (
        result && <Callout tone="warning">{result.message}</Callout>
      )}
      {result?.kind === "conflict" && <Proof {...result} />}
    </Answered>
  );
}

function Guaranteed({
  text,
  assumptions,
  statement,
}: {
  text: string;
  assumptions: string;
  statement: string;
}) {
  const answer = useAnswer(engine, "guarantee", [text, assumptions, statement], TYPING_PAUSE);
  const result = answer.latest;
  return (
    <Answered answer={answer}>
      {result && (
        <Callout tone={result.kind === "guaranteed" ? "success" : "warning"}>{result.message}</Callout>
      )}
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
