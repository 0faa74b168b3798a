import { toneOf } from "../../../display/findings";
import { Callout } from "../../components/callout";
import { RuleQuotes } from "../../components/rule-link";
import { useStore } from "../../store/store";

/** What holds for the whole set. A run that failed or was stopped must never look like a clean file. */
export function Verdict() {
  const kind = useStore(({ status }) => status.kind);
  const failure = useStore(({ status }) => (status.kind === "failed" ? status.message : null));
  const analysed = useStore((state) => state.analysed);
  if (failure) return <Callout tone="error">{failure} Your rules are unharmed, but not checked.</Callout>;
  if (kind === "stopped")
    return (
      <Callout tone="warning">The analysis was stopped, so findings may be missing or out of date.</Callout>
    );
  if (!analysed?.isComplete)
    return <Callout tone="info">Analysing. Findings appear as they are proved.</Callout>;
  const { verdict, repair } = analysed.assessment;
  return (
    <Callout tone={toneOf(analysed.assessment)}>
      <p>{verdict}</p>
      {repair && repair.drop.length > 0 && (
        <>
          <p>
            Without {repair.drop.length === 1 ? "this rule" : `these ${repair.drop.length} rules`}, records
            can pass again:
          </p>
          <RuleQuotes rules={repair.drop} />
        </>
      )}
    </Callout>
  );
}
