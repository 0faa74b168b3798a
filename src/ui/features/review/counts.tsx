import type { CleaningCounts } from "../../../analysis/results";
import { count, some } from "../../../common/words";
import { countGroupsOf } from "../../../display/cleaning";
import { differencesFromFindings } from "../../../display/redundancy";
import { Fold } from "../../components/fold";
import type { Choices, Cleaned } from "../../store/cleaning-choices";
import { useStore } from "../../store/store";
import "./counts.css";

/** In a lower window the changes need the room. */
const OPEN_FROM_HEIGHT = 900;

export function Counts({ cleaning, choices }: { cleaning: Cleaned; choices: Choices }) {
  const { counts } = cleaning;
  const analysed = useStore((state) => state.analysed);
  const declined = choices.declined.map(({ rule }) => rule);
  const differences = analysed?.isComplete
    ? differencesFromFindings(analysed.assessment, cleaning, { ...choices.options, declined })
    : [];
  return (
    <div className="review-counts">
      <Fold
        summary={`Counts: ${some(counts.rulesBefore, "rule")} before, ${count(counts.rulesAfter)} after`}
        startsOpen={innerHeight >= OPEN_FROM_HEIGHT}
      >
        <CountTables counts={counts} />
      </Fold>
      {differences.map((text) => (
        <p key={text} className="muted">
          {text}
        </p>
      ))}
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
