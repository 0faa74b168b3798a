import { Crosshair } from "lucide-react";
import { list } from "../../../common/words";
import type { TrialResults } from "../../../records/results";
import { describeLocating } from "../../../records/wording";
import { Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { locate, stopLocating } from "../../store/locating";
import { useData } from "../../store/records-state";

const MOST_BLAMED = 3;

/** Starts error localisation, and tells how far it is and what it found. */
export function Locating({ results }: { results: TrialResults }) {
  const located = useData((state) => state.located);
  const progress = useData((state) => state.locating);
  const failure = useData((state) => state.locatingFailure);
  if (progress) return <Working {...progress} onStop={stopLocating} />;
  if (failure !== null) return <Callout tone="error">{failure}</Callout>;
  const blamed =
    located?.blamed
      .slice(0, MOST_BLAMED)
      .map((each) => `${each.variable} (${each.count.toLocaleString("en", { maximumFractionDigits: 1 })})`) ??
    [];
  return (
    <>
      {located && (
        <p role="status">
          {describeLocating(located, (id) => results.rules[id - 1]?.line).join(" ")}
          {blamed.length > 0 && ` Most often to blame: ${list(blamed)}.`}
        </p>
      )}
      {(!located || located.done < located.total) && (
        <Button variant="primary" icon={Crosshair} onClick={locate}>
          {located ? "Go on" : "Find the fields to blame"}
        </Button>
      )}
    </>
  );
}
