import { splitAtCitations } from "../../analysis/citing";
import type { Step } from "../../analysis/results";
import { useStore } from "../store/store";
import { Fold } from "./fold";
import { RuleLink } from "./rule-link";
import "./derivation-steps.css";

/** A step that has a reason of its own opens to it. */
export function DerivationSteps({ steps }: { steps: Step[] }) {
  return (
    <ol className="steps">
      {steps.map((step, index) => (
        <li key={index}>
          <StepText step={step} />
          {step.labels?.map(({ name, label }) => (
            <p key={name} className="step-label">
              {name}: {label}
            </p>
          ))}
          {step.steps.length > 0 && (
            <Fold summary="How">
              <DerivationSteps steps={step.steps} />
            </Fold>
          )}
        </li>
      ))}
    </ol>
  );
}

function StepText({ step }: { step: Step }) {
  const rules = useStore((state) => state.analysed?.assessment.rules);
  const cited = step.rules.flatMap((id) => rules?.[id - 1] ?? []);
  return splitAtCitations(step.text, cited).map(({ words, rule }, index) =>
    rule ? <RuleLink key={index} rule={rule.id} label={words} /> : words,
  );
}
