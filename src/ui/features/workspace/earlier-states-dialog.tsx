import { useState } from "react";
import { Button } from "../../components/button";
import { Dialog } from "../../components/dialog";
import { DiffView } from "../../components/diff-view";
import { lengthOf, timeOf } from "../../components/version-words";
import { closeDialog } from "../../store/navigation";
import { useStore } from "../../store/store";
import { copyRuleSet, earlierStates, restoreEarlierState } from "../../store/workspace";
import "./earlier-states.css";

const TITLE = "Earlier states";

export default function EarlierStatesDialog() {
  const text = useStore((state) => state.text);
  const ruleSet = useStore((state) => state.ruleSet);
  const [states] = useState(() => earlierStates().filter((state) => state.text !== text));
  const [chosen, setChosen] = useState(states[0]);
  if (!chosen) {
    return (
      <Dialog title={TITLE} size="small">
        <p>
          There are none yet. A state is kept every few minutes while you edit, and before each large change.
        </p>
      </Dialog>
    );
  }
  const openAsCopy = () => {
    closeDialog();
    copyRuleSet(chosen.text);
  };
  const goBack = () => {
    closeDialog();
    restoreEarlierState(chosen);
  };
  const footer = (
    <>
      <span className="muted spacer">Going back keeps the present rules as an earlier state.</span>
      <Button onClick={openAsCopy}>Open as a copy</Button>
      <Button variant="primary" onClick={goBack}>
        Go back to this state
      </Button>
    </>
  );
  return (
    <Dialog title={TITLE} description={ruleSet.name} size="full" footer={footer}>
      <div className="earlier-states">
        <div className="earlier-list" role="radiogroup" aria-label={TITLE}>
          {states.map((state, index) => (
            <label key={index}>
              <input type="radio" name="state" checked={state === chosen} onChange={() => setChosen(state)} />
              <span className="spacer">{timeOf(state.savedAt)}</span>
              <span className="muted">{lengthOf(state.text)}</span>
            </label>
          ))}
        </div>
        <h3>{timeOf(chosen.savedAt)}</h3>
        <h3>Now</h3>
        <DiffView before={chosen.text} after={text} />
      </div>
    </Dialog>
  );
}
