/** Shows on the records that the cleaned rules flag the same ones, or which rules must stay for that. */
import { Pin } from "lucide-react";
import { placeOf } from "../../../analysis/citing";
import { capitalise, count, some } from "../../../common/words";
import { describeProof } from "../../../display/proof";
import { keepStatement } from "../../../language/edits";
import { parse } from "../../../language/parser";
import type { RecordComparison, RuleResult } from "../../../records/results";
import { describeRows } from "../../../records/wording";
import { engine } from "../../../worker/engine";
import { records } from "../../../worker/records";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { useChoices } from "../../store/cleaning-choices";
import { applyEdits } from "../../store/editing";
import { useInput } from "../../store/input";
import type { Tried } from "../../store/records-state";
import { useAnswer } from "../../store/use-answer";
import { ResultQuote } from "./result-quote";
import "./counts.css";

/** Cleaning starts from nothing each time, so it waits for a longer pause in typing than the counts do. */
const DELAY_MS = 300;

export function CleaningCheck(tried: Tried) {
  const { setup } = tried;
  const cleaning = useAnswer(engine, "clean", [useInput(setup.text), useChoices(setup.text).options], {
    delay: DELAY_MS,
  });
  const { result } = cleaning;
  const cleaned = result?.kind === "cleaned" && result.changes.length > 0 ? result : undefined;
  const check = useAnswer(records, "compare", cleaned ? [setup, setup, { text: cleaned.text }] : null);
  return (
    <div className="padded stack">
      {cleaned && <p className="muted">{describeProof(cleaned)}</p>}
      <AnswerStatus answer={cleaned ? check : cleaning} />
      {result?.kind === "refused" && <Callout tone="warning">{result.reason}</Callout>}
      {result?.kind === "cleaned" && !cleaned && (
        <Callout tone="success">Cleaning would change nothing, so the same records are flagged.</Callout>
      )}
      {check.status === "done" && <Outcome check={check.result} {...tried} />}
    </div>
  );
}

function Outcome({ check, setup, results }: Tried & { check: RecordComparison }) {
  const { size, flaggedByBoth, onlyOld, onlyNew, notEvaluated } = check;
  return (
    <>
      {onlyOld.count + onlyNew.count === 0 && (
        <Callout tone="success">
          The cleaned rules flag the same records: {count(flaggedByBoth)} of {count(size)}.
        </Callout>
      )}
      {notEvaluated > 0 && (
        <Callout tone="info">
          This leaves out {some(notEvaluated, "rule")} that could not be evaluated.
        </Callout>
      )}
      {onlyOld.count > 0 && (
        <Callout tone="warning">
          The cleaned rules let {some(onlyOld.count, "record")} through that the rules flag now. Both flag{" "}
          {some(flaggedByBoth, "other")}.
        </Callout>
      )}
      {onlyOld.rules.map((need) => {
        const rule = results.rules[need.rule - 1];
        return (
          rule && (
            <section key={rule.id} className="data-needed" aria-label={capitalise(placeOf(rule))}>
              <ResultQuote rule={rule} />
              <p>
                It catches {describeRows(need, Infinity)}
                {need.withGaps === need.count
                  ? ", where gaps keep the other rules from judging."
                  : ", which the others miss through gaps, the tolerance or a rule that is not evaluated."}
              </p>
              <Button small icon={Pin} onClick={() => keep(rule, setup.text)}>
                Keep this rule
              </Button>
            </section>
          )
        );
      })}
      {onlyNew.count > 0 && (
        <Callout tone="info">
          Only the cleaned rules flag {describeRows(onlyNew, Infinity)}. A simpler rule can judge a record
          whose gaps or rounding hid the error before.
        </Callout>
      )}
    </>
  );
}

function keep({ end }: RuleResult, text: string): void {
  const statement = parse(text).statements.find((each) => each.end === end);
  if (statement) applyEdits(text, keepStatement(text, statement));
}
