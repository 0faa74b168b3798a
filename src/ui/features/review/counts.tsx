import type { Change, CleaningCounts } from "../../../analysis/results";
import { count, some } from "../../../common/words";
import { countGroupsOf } from "../../../display/cleaning";
import { Fold } from "../../components/fold";
import type { Cleaned } from "../../store/cleaning-choices";
import { useStore } from "../../store/store";
import "./counts.css";

/** In a lower window the changes need the room. */
const OPEN_FROM_HEIGHT = 900;

export function Counts({ cleaning: { counts, changes }, gaps }: { cleaning: Cleaned; gaps?: boolean }) {
  return (
    <div className="review-counts">
      <Fold
        summary={`Counts: ${some(counts.rulesBefore, "rule")} before, ${count(counts.rulesAfter)} after`}
        startsOpen={innerHeight >= OPEN_FROM_HEIGHT}
      >
        <CountTables counts={counts} />
      </Fold>
      <MoreThanFound removed={counts.redundantRules} />
      {gaps && <StayingForGaps changes={changes} />}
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

function StayingForGaps({ changes }: { changes: Change[] }) {
  const rules = useStore((state) => state.analysed?.assessment.rules) ?? [];
  const removed = new Set(changes.flatMap(({ kind, rule }) => (kind === "removed" ? [rule] : [])));
  const staying = rules.filter(({ id, gapRecord }) => gapRecord && !removed.has(id)).length;
  if (staying === 0) return null;
  return (
    <p className="muted">
      {some(staying, "rule that Findings calls redundant stays", "rules that Findings calls redundant stay")},
      for the records with gaps that no other rule catches.
    </p>
  );
}
