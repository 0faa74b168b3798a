import type { CleaningCounts } from "../../../analysis/results";
import { count, some } from "../../../common/words";
import { countGroupsOf } from "../../../display/cleaning";
import { Fold } from "../../components/fold";
import { useStore } from "../../store/store";
import "./counts.css";

/** In a lower window the changes need the room. */
const OPEN_FROM_HEIGHT = 780;

export function Counts({ counts }: { counts: CleaningCounts }) {
  return (
    <div className="review-counts">
      <Fold
        summary={`Counts: ${some(counts.rulesBefore, "rule")} before, ${count(counts.rulesAfter)} after`}
        startsOpen={innerHeight >= OPEN_FROM_HEIGHT}
      >
        <CountTables counts={counts} />
        <MoreThanFound removed={counts.redundantRules} />
      </Fold>
    </div>
  );
}

function CountTables({ counts }: { counts: CleaningCounts }) {
  return (
    <div className="count-tables">
      {countGroupsOf(counts).map(({ heading, rows }) => (
        <table key={heading}>
          <caption>{heading}</caption>
          <tbody>
            {rows.map(({ label, count: amount, isPart }) => (
              <tr key={label} className={isPart ? "muted" : undefined}>
                <th scope="row">{label}</th>
                <td>{count(amount)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

function MoreThanFound({ removed }: { removed: number }) {
  const analysed = useStore((state) => state.analysed);
  const found = analysed?.assessment.rules.filter(({ redundant }) => redundant).length ?? 0;
  if (!analysed?.isComplete || removed <= found) return null;
  return (
    <p className="muted">
      Cleaning removes {some(removed, "rule")}, where Findings calls {found === 0 ? "none" : count(found)}{" "}
      redundant: filling in fixed values and simplifying parts makes further rules redundant.
    </p>
  );
}
