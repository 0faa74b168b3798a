import type { Cleaning } from "../../../analysis/results";
import { present } from "../../../common/collections";
import { count, some } from "../../../common/words";
import { describeProof } from "../../../display/proof";
import { ChoiceCards } from "../../components/choice-cards";
import { UsageQuestion } from "../../components/usage-question";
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
  const description = present([
    describe(cleaning),
    declined.length > 0 &&
      `In the review you declined ${some(declined.length, "change, which is", "changes, which are")} not made.`,
    spareSuspicious &&
      cleaning?.kind === "cleaned" &&
      cleaning.warnings.length > 0 &&
      "Rules with a likely mistake stay as they are.",
  ]).join(" ");
  const isRefused = cleaning?.kind === "refused";
  return (
    <>
      {!isRefused && <UsageQuestion cleaning={cleaning} />}
      <ChoiceCards
        label="Which rules do you want in the file?"
        cards={[
          {
            title: "Cleaned",
            description,
            isChosen: isCleaned,
            isDisabled: isRefused,
            onChoose: () => onChange(true),
          },
          {
            title: "As written",
            description: "Every rule that is in the editor.",
            isChosen: !isCleaned,
            onChoose: () => onChange(false),
          },
        ]}
      />
    </>
  );
}

function describe(cleaning: Cleaning | undefined): string {
  if (!cleaning) return "Without what is redundant.";
  if (cleaning.kind === "refused") return cleaning.reason;
  const { rulesBefore, rulesAfter } = cleaning.counts;
  if (cleaning.changes.length === 0) return `${some(rulesAfter, "rule")}. There is nothing to clean.`;
  return `${some(rulesAfter, "rule")}, from ${count(rulesBefore)}. ${describeProof(cleaning)}`;
}
