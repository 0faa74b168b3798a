import { useMemo } from "react";
import type { Assessment } from "../../../analysis/results";
import { Callout } from "../../components/callout";
import { RuleField } from "../../components/rule-field";
import { WithAssessment } from "../../components/with-assessment";
import { perRuleSet } from "../../store/per-rule-set";
import type { Analysed } from "../../store/store";
import { Follows, Guaranteed } from "./answers";
import { hintsFor } from "./hints";
import { remarksOnStrangers } from "./strangers";
import "./what-if.css";

const [useQuestion, setQuestion] = perRuleSet({ assumptions: "", statement: "" });

export default function WhatIfTab() {
  return <WithAssessment View={WhatIf} />;
}

/** The answers cite rules by id, so the `key` drops them as soon as the rules change. */
function WhatIf({ text, assessment }: Analysed) {
  const { assumptions, statement } = useQuestion();
  const hints = hintsFor(assessment);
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
        <Strangers question={assumptions} text={text} assessment={assessment} />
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
        <Strangers question={statement} text={text} assessment={assessment} />
        {statement.trim() && (
          <Guaranteed key={text} text={text} assumptions={assumptions} statement={statement} />
        )}
      </section>
      {isAssuming && (
        <section className="padded stack" aria-label="What follows">
          <Follows key={text} text={text} assessment={assessment} assumptions={assumptions} />
        </section>
      )}
    </div>
  );
}

function Strangers({
  question,
  text,
  assessment,
}: {
  question: string;
  text: string;
  assessment: Assessment;
}) {
  const remarks = useMemo(() => remarksOnStrangers(question, text, assessment), [question, text, assessment]);
  return (
    remarks.length > 0 && (
      <div key={question} className="strangers">
        <Callout tone="info">{remarks.join(" ")}</Callout>
      </div>
    )
  );
}
