import type { Change, CleaningOptions } from "../../../analysis/report";
import { useStore } from "../../store/store";
import { perRuleSet } from "../per-rule-set";

interface Choices {
  /** A cleaning no longer lists what is declined, so the changes are kept whole. */
  declined: Change[];
  /** The change that was last accepted again, if any. */
  restored: Change[];
  spareSuspicious: boolean;
}

/** What the user chose in the review. The report follows it too. */
export const useChoices = perRuleSet<Choices>({ declined: [], restored: [], spareSuspicious: false });

// A change's key means something only in the text that it was made for.
useStore.subscribe((state, before) => {
  if (state.text !== before.text) useChoices.setState({ declined: [], restored: [] });
});

export const optionsOf = ({ declined, spareSuspicious }: Choices): CleaningOptions => ({
  declined: declined.map(({ key }) => key),
  spareSuspicious,
});

export function setAccepted(change: Change, isAccepted: boolean): void {
  const others = useChoices.getState().declined.filter(({ key }) => key !== change.key);
  useChoices.setState(
    isAccepted ? { declined: others, restored: [change] } : { declined: [...others, change] },
  );
}
