import { useState } from "react";
import { BesideDiff, type DiffLine } from "../../components/beside-diff";
import { GoToRule } from "../../components/rule-link";
import type { Choices, Cleaned } from "../../store/cleaning-choices";
import { useStore } from "../../store/store";
import { Cautions } from "./cautions";
import { ChangeList } from "./change-list";
import { Counts } from "./counts";

interface ReviewProps {
  text: string;
  choices: Choices;
  cleaning: Cleaned;
  isCurrent: boolean;
}

/** The counts, the changes with their reasons, and the two texts. */
export function Review({ text, choices, cleaning, isCurrent }: ReviewProps) {
  const [shown, show] = useState<DiffLine>();
  const showRule = (id: number) => {
    const rule = useStore.getState().analysed?.assessment.rules[id - 1];
    if (rule) show({ line: rule.line, side: "before" });
  };
  return (
    <GoToRule value={showRule}>
      <Counts cleaning={cleaning} gaps={choices.options.gaps} />
      <BesideDiff
        label="Changes"
        captions={["Before", "After"]}
        before={text}
        after={cleaning.text}
        reveal={shown}
      >
        <Cautions cleaning={cleaning} spareSuspicious={choices.spareSuspicious} />
        <ChangeList declined={choices.declined} cleaning={cleaning} isCurrent={isCurrent} onShow={show} />
      </BesideDiff>
    </GoToRule>
  );
}
