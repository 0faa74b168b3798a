import type { Cleaning } from "../../analysis/results";
import { some } from "../../common/words";
import { hasOnlySteps } from "../../display/questionnaire";
import { engine } from "../../worker/engine";
import { useChoices } from "../store/cleaning-choices";
import { useInput } from "../store/input";
import { useStore } from "../store/store";
import { useAnswer } from "../store/use-answer";
import { changeSettings } from "../store/workspace";
import { ChoiceCards } from "./choice-cards";

const QUESTION = "What do these rules do with a record?";

const ANSWERS = [
  {
    gaps: true,
    title: "They flag it, gaps and all",
    description: "As R's validate does. A rule stays if it is the only one to catch some record with a gap.",
  },
  {
    gaps: false,
    title: "They correct it, and its gaps get filled in",
    description: "As in error localisation and imputation. Only complete records count.",
  },
];

/** How the rules are used decides what cleaning may do. `cleaning` is the one for the present answer. */
export function UsageQuestion({ cleaning }: { cleaning: Cleaning | undefined }) {
  const text = useStore((state) => state.text);
  const { options } = useChoices(text);
  const input = useInput(text);
  // A questionnaire says itself which answers may be blank.
  const isMoot = useStore(({ analysed }) => (analysed ? hasOnlySteps(analysed.assessment) : false));
  // It waits its turn, so the cleaning that is shown comes first.
  const other = useAnswer(
    engine,
    "clean",
    cleaning && !isMoot ? [input, { ...options, gaps: !options.gaps }] : null,
  );
  if (isMoot) return null;
  const cards = ANSWERS.map(({ gaps, title, description }) => {
    const isChosen = gaps === options.gaps;
    const result = isChosen ? cleaning : other.result;
    return {
      title: (
        <>
          {title}{" "}
          {result?.kind === "cleaned" && (
            <span className="badge">{some(result.changes.length, "change")}</span>
          )}
        </>
      ),
      description,
      isChosen,
      onChoose: () => changeSettings({ gaps }),
    };
  });
  return <ChoiceCards label={QUESTION} cards={cards} />;
}
