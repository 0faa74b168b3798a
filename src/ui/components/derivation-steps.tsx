import type { Step } from "../../analysis/report";
import { RuleLink } from "./rule-link";

export function DerivationSteps({ steps }: { steps: Step[] }) {
  return (
    <ol className="steps">
      {steps.map((step, index) => (
        <li key={index}>
          {step.text}
          {step.rules.length > 0 && (
            <span className="step-links">
              {step.rules.map((rule) => (
                <RuleLink key={rule} rule={rule} />
              ))}
            </span>
          )}
          {step.steps.length > 0 && <DerivationSteps steps={step.steps} />}
        </li>
      ))}
    </ol>
  );
}
