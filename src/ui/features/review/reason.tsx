import { use } from "react";
import { withCleaned } from "../../../display/cleaning";
import { Fold } from "../../components/fold";
import { GoToRule, Quote } from "../../components/rule-link";
import { useStore } from "../../store/store";

/** More rules are folded away, so that the list of changes can be skimmed. */
const QUOTED_AT_ONCE = 3;

interface ReasonProps {
  text: string;
  because: number[];
  /** A rule in here is quoted a second time, with the text that it has here. */
  cleaned?: Map<number, string>;
}

export function Reason({ text, because, cleaned }: ReasonProps) {
  const rules = useStore((state) => state.analysed?.assessment.rules);
  const goTo = use(GoToRule);
  const quotes = (
    <div className="rule-quotes">
      {because
        .flatMap((id) => rules?.[id - 1] ?? [])
        .flatMap((rule) => withCleaned(rule, cleaned))
        .map((rule, index) => (
          <Quote key={index} {...rule} onClick={() => goTo(rule.id)} />
        ))}
    </div>
  );
  return (
    <div className="change-reason">
      <p>{text}</p>
      {because.length <= QUOTED_AT_ONCE ? (
        quotes
      ) : (
        <Fold summary={`These ${because.length} rules`}>{quotes}</Fold>
      )}
    </div>
  );
}
