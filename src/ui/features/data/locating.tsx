import { Crosshair } from "lucide-react";
import { present } from "../../../common/collections";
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
  const [first, ...details] = located ? describeLocating(located, results) : [];
  const headline = present([first, blamed.length > 0 && `Most often to blame: ${list(blamed)}.`]).join(" ");
  return (
    <>
      {located && (
        <div role="status">
          {details.length > 0 ? (
            <details open={located.done < located.total || located.unproved + located.leftOut.length > 0}>
              <summary>{headline}</summary>
              {details.join(" ")}
            </details>
          ) : (
            headline
          )}
        </div>
      )}
      {(!located || located.done < located.total) && (
        <Button variant="primary" icon={Crosshair} onClick={locate}>
          {located ? "Go on" : "Find the fields to blame"}
        </Button>
      )}
    </>
  );
}
