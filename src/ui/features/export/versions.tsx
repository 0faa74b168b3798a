import type { Cleaning } from "../../../analysis/results";
import { count, some } from "../../../common/words";
import { describeProof } from "../../../display/proof";
import type { Choices } from "../../store/cleaning-choices";

interface VersionsProps {
  cleaning: Cleaning | undefined;
  choices: Choices;
  isCleaned: boolean;
  onChange(isCleaned: boolean): void;
}

/** The choice between the cleaned rules and those as written. */
export function Versions({
  cleaning,
  choices: { declined, spareSuspicious },
  isCleaned,
  onChange,
}: VersionsProps) {
  return (
    <div className="versions" role="radiogroup" aria-label="Which rules">
      <label>
        <input
          type="radio"
          name="version"
          checked={isCleaned}
          disabled={cleaning?.kind === "refused"}
          onChange={() => onChange(true)}
        />
        <strong>Cleaned</strong>
        <span className="muted">
          {describe(cleaning)}
          {declined.length > 0 &&
            ` In the review you declined ${some(declined.length, "change, which is", "changes, which are")} not made.`}
          {spareSuspicious &&
            " Rules with a likely slip stay as they are, and no change rests on another severity or group."}
        </span>
      </label>
      <label>
        <input type="radio" name="version" checked={!isCleaned} onChange={() => onChange(false)} />
        <strong>As written</strong>
        <span className="muted">Every rule that is in the editor.</span>
      </label>
    </div>
  );
}

function describe(cleaning: Cleaning | undefined): string {
  if (!cleaning) return "Without what is redundant.";
  if (cleaning.kind === "refused") return cleaning.reason;
  const { rulesBefore, rulesAfter } = cleaning.counts;
  if (cleaning.changes.length === 0) return `${some(rulesAfter, "rule")}. There is nothing to clean.`;
  return `${some(rulesAfter, "rule")}, from ${count(rulesBefore)}. ${describeProof(cleaning)}`;
}
