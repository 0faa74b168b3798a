import { create } from "zustand";
import type { Change, CleaningOptions } from "../../analysis/report";
import { changesIn, type Decline, declineOf } from "./declined";
import { useStore } from "./store";

interface Choices {
  /** All that was declined, also where the rule is gone for now: an undo may bring it back. */
  declines: Decline[];
  /** Those that bear on the present text. A cleaning no longer lists them, so the changes are kept whole. */
  declined: Change[];
  /** The change that was last accepted again, if any. */
  restored: Change[];
  spareSuspicious: boolean;
}

const NO_CHOICES: Choices = { declines: [], declined: [], restored: [], spareSuspicious: false };

/** What the user chose in the review. Every cleaning of the open set follows it. */
export const useChoices = create<Choices>(() => NO_CHOICES);

const ofOtherSets = new Map<string, Choices>();

function choose(choices: Choices, text: string, restored: Change[] = []): void {
  const declined = changesIn(text, choices.declines).filter((change) => change !== undefined);
  useChoices.setState({ ...choices, declined, restored });
}

useStore.subscribe(({ opening, ruleSet, text }, before) => {
  if (opening !== before.opening) {
    ofOtherSets.set(before.ruleSet.id, useChoices.getState());
    choose(ofOtherSets.get(ruleSet.id) ?? NO_CHOICES, text);
  } else if (text !== before.text) choose(useChoices.getState(), text);
});

export const optionsOf = ({ declined, spareSuspicious }: Choices): CleaningOptions => ({
  declined: declined.map(({ key }) => key),
  spareSuspicious,
});

export function setAccepted(change: Change, isAccepted: boolean): void {
  const [{ text }, choices] = [useStore.getState(), useChoices.getState()];
  const changes = changesIn(text, choices.declines);
  const others = choices.declines.filter((_, index) => changes[index]?.key !== change.key);
  const declines = isAccepted ? others : [...others, declineOf(change, text)];
  choose({ ...choices, declines }, text, isAccepted ? [change] : []);
}
