import { type ComponentType, useDeferredValue } from "react";
import { analyse } from "../store/analysis";
import { type Analysed, useStore } from "../store/store";
import { Working } from "./answer-status";
import { Button } from "./button";
import { Callout } from "./callout";

/** Shows a view of the analysis once there is one, and never one that a stopped analysis has left behind. */
export function WithAssessment({ View }: { View: ComponentType<Analysed> }) {
  const analysed = useStore((state) => state.analysed);
  // A large view is drawn in slices, between keystrokes.
  const shown = useDeferredValue(analysed);
  const halt = useStore(({ status, text }) => {
    if (status.kind === "failed") return status.message;
    return status.kind === "stopped" && analysed?.text !== text ? "The analysis was stopped." : null;
  });
  if (halt === null) return analysed && shown ? <View {...shown} /> : <Working stage="Analysing" />;
  return (
    <div className="padded">
      <Callout tone="warning">
        <p>{halt}</p>
        <Button small onClick={() => analyse()}>
          Analyse again
        </Button>
      </Callout>
    </div>
  );
}
