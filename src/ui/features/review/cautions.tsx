import { Checkbox } from "../../components/checkbox";
import { Notes } from "../../components/notes";
import { OpenFindings } from "../../components/open-findings";
import { type Cleaned, setSpareSuspicious } from "../../store/cleaning-choices";

/** What to know before applying a cleaning, and the choice to have it do less. */
export function Cautions({
  cleaning: { warnings, notes, crossesScopes },
  spareSuspicious,
}: {
  cleaning: Cleaned;
  spareSuspicious: boolean;
}) {
  const canSpare =
    !spareSuspicious || notes.length > 0 || warnings.some(({ severity }) => severity !== "error");
  if (warnings.length + notes.length === 0 && !canSpare) return null;
  return (
    <div className="review-cautions padded stack">
      <OpenFindings findings={warnings} isCleaned startsOpen={warnings.length === 1} />
      <Notes notes={notes} isWarning={crossesScopes} />
      {canSpare && (
        <Checkbox checked={spareSuspicious} onChange={setSpareSuspicious}>
          Leave rules with a likely mistake as they are, and change none because of another severity or group
        </Checkbox>
      )}
    </div>
  );
}
