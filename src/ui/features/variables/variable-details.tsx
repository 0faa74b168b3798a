import type { VariableSummary } from "../../../analysis/results";
import { codesOf } from "../../../display/codebook";
import { valuesOf } from "../../../display/values";
import { engine } from "../../../worker/engine";
import { AnswerStatus } from "../../components/answer-status";
import { MOST_CATEGORIES } from "../../components/range";
import { RuleQuotes } from "../../components/rule-link";
import { useInput } from "../../store/input";
import { useAnswer } from "../../store/use-answer";

const MOST_CODES = 200;

interface DetailsProps {
  text: string;
  variable: VariableSummary;
}

export function VariableDetails({ text, variable }: DetailsProps) {
  const { entry, rules } = variable;
  return (
    <div className="variable-details stack">
      {entry?.codes && <p>Codes: {codesOf(entry, MOST_CODES)}</p>}
      {rules.length > 0 ? <Limits text={text} variable={variable} /> : <p>No rule checks it.</p>}
    </div>
  );
}

/** The rules behind each limit, and all the rules that use the variable. */
function Limits({ text, variable }: DetailsProps) {
  const answer = useAnswer(engine, "explainVariable", [useInput(text), variable.name]);
  const explanation = answer.result;
  return (
    <>
      <AnswerStatus answer={answer} />
      {explanation && <p>{explanation.summary}</p>}
      {(variable.categories?.possible.length ?? 0) > MOST_CATEGORIES && (
        <details>
          <summary>All its categories</summary>
          {valuesOf(variable)}
        </details>
      )}
      {explanation?.limits.map((limit) => (
        <div key={limit.text} className="field">
          <p>{limit.text}</p>
          <RuleQuotes rules={limit.because} />
        </div>
      ))}
      <div className="field">
        <p>Used in</p>
        <RuleQuotes rules={variable.rules} />
      </div>
    </>
  );
}
