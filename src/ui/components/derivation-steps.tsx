import type { Step } from "../../analysis/results";
import { useStore } from "../store/store";
import { RuleLink } from "./rule-link";
import "./derivation-steps.css";

export function DerivationSteps({ steps }: { steps: Step[] }) {
  return (
    <ol className="steps">
      {steps.map((step, index) => (
        <li key={index}>
          <StepText step={step} />
          {step.steps.length > 0 && <DerivationSteps steps={step.steps} />}
        </li>
      ))}
    </ol>
  );
}

/** Each "line 12" in the text is a link. Rules that the text does not name so are linked after it. */
function StepText({ step }: { step: Step }) {
  const rules = useStore((state) => state.analysed?.assessment.rules);
  const parts = step.text.split(/(\b[Ll]ine \d+)/).map((words) => ({
    words,
    rule: step.rules.find((id) => words.toLowerCase() === `line ${rules?.[id - 1]?.line}`),
  }));
  const unnamed = step.rules.filter((id) => !parts.some(({ rule }) => rule === id));
  return (
    <>
      {parts.map(({ words, rule }, index) =>
        rule ? <RuleLink key={index} rule={rule} label={words} /> : words,
      )}
      <span className="step-links">
        {unnamed.map((rule) => (
          <RuleLink key={rule} rule={rule} />
        ))}
      </span>
    </>
  );
}
