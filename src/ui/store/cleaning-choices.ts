/** What the user chose in the review. Every cleaning of the open set follows it. */
import { useMemo } from "react";
import type { Change, Cleaning, CleaningOptions } from "../../analysis/results";
import { present } from "../../common/collections";
import { changesIn, type Decline, declineOf } from "./declined";
import { perRuleSet } from "./per-rule-set";
import { useStore } from "./store";

export type Cleaned = Extract<Cleaning, { kind: "cleaned" }>;

interface Chosen {
  /** All that was declined, also where the rule is gone for now: an undo may bring it back. */
  declines: Decline[];
  spareSuspicious: boolean;
}

/** The choices as they bear on one text. */
export interface Choices extends Chosen {
  /** A cleaning no longer lists these changes, so they are kept whole. */
  declined: Change[];
  options: CleaningOptions;
}

const [useChosen, setChosen, getChosen] = perRuleSet<Chosen>({ declines: [], spareSuspicious: true });

/** Until the user says otherwise, cleaning loses nothing: it holds for records with gaps, and buries no slip. */
export function choicesFor(
  text: string,
  chosen = getChosen(),
  gaps = useStore.getState().settings.gaps,
): Choices {
  const declined = present(changesIn(text, chosen.declines));
  const { spareSuspicious } = chosen;
  return {
    ...chosen,
    declined,
    options: { declined: declined.map(({ key }) => key), spareSuspicious, gaps: gaps ?? true },
  };
}

export function useChoices(text: string): Choices {
  const chosen = useChosen();
  const gaps = useStore((state) => state.settings.gaps);
  return useMemo(() => choicesFor(text, chosen, gaps), [text, chosen, gaps]);
}

export const setSpareSuspicious = (spareSuspicious: boolean): void => setChosen({ spareSuspicious });

export function setAccepted(change: Change, isAccepted: boolean): void {
  const { text } = useStore.getState();
  const { declines } = getChosen();
  const changes = changesIn(text, declines);
  const others = declines.filter((_, index) => changes[index]?.key !== change.key);
  setChosen({ declines: isAccepted ? others : [...others, declineOf(change, text)] });
}
