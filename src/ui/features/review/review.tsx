import { useState } from "react";
import { BesideDiff, type DiffLine } from "../../components/beside-diff";
import { Checkbox } from "../../components/checkbox";
import { Losses } from "../../components/losses";
import { Notes } from "../../components/notes";
import { GoToRule } from "../../components/rule-link";
import type { Choices, Cleaned } from "../../store/cleaning-choices";
import { useStore } from "../../store/store";
import { Cautions } from "./cautions";
import { ChangeList } from "./change-list";
import { Counts } from "./counts";
import { type Sought, useSides } from "./use-sides";

interface ReviewProps {
  text: string;
  choices: Choices;
  cleaning: Cleaned;
  isCurrent: boolean;
}

/** The counts, the changes with their reasons, and the two texts. */
export function Review({ text, choices, cleaning, isCurrent }: ReviewProps) {
  const [shown, show] = useState<DiffLine>();
  const { diff, lineOf, patch, name, wantsFile, setWantsFile } = useSides(text, cleaning.text);
  const seek = (sought: Sought) => show(lineOf(sought));
  const showRule = (id: number) => {
    const rule = useStore.getState().analysed?.assessment.rules[id - 1];
    if (rule) seek({ ...rule, side: "before" });
  };
  return (
    <GoToRule value={showRule}>
      <Counts cleaning={cleaning} choices={choices} />
      <BesideDiff
        label="Changes"
        {...diff}
        reveal={shown}
        tools={
          name && (
            <Checkbox checked={wantsFile} onChange={setWantsFile}>
              Show the file
            </Checkbox>
          )
        }
      >
        {patch && (
          <div className="review-cautions padded stack">
            <Notes notes={patch.kind === "refused" ? [patch.reason] : patch.warnings} isWarning />
            {patch.kind === "patched" && <Losses losses={patch.losses} isCleaned />}
          </div>
        )}
        <Cautions cleaning={cleaning} spareSuspicious={choices.spareSuspicious} />
        <ChangeList declined={choices.declined} cleaning={cleaning} isCurrent={isCurrent} onShow={seek} />
      </BesideDiff>
    </GoToRule>
  );
}
