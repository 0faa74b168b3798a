import { Crosshair } from "lucide-react";
import { present } from "../../../common/collections";
import type { TrialResults } from "../../../records/results";
import { describeBlame, describeLocating } from "../../../records/wording";
import { Working } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { locate, stopLocating } from "../../store/locating";
import { useData } from "../../store/records-state";

/** Starts error localisation, and tells how far it is and what it found. */
export function Locating({ results }: { results: TrialResults }) {
  const located = useData((state) => state.located);
  const progress = useData((state) => state.locating);
  const failure = useData((state) => state.locatingFailure);
  if (progress) return <Working {...progress} onStop={stopLocating} />;
  if (failure !== null) return <Callout tone="error">{failure}</Callout>;
  const [first, ...details] = located ? describeLocating(located, results) : [];
  const headline = present([first, located && describeBlame(located)]).join(" ");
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
