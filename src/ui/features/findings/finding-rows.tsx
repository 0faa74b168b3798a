import { ChevronDown, ChevronRight } from "lucide-react";
import { placeOf } from "../../../analysis/citing";
import type { Finding } from "../../../analysis/results";
import { present } from "../../../common/collections";
import { count } from "../../../common/words";
import { type Entry, fixForAll, type Section, summaryOf } from "../../../display/findings";
import { slice } from "../../../language/text";
import { RuleText } from "../../components/rule-text";
import { SeverityIcon } from "../../components/severity-icon";
import type { Analysed } from "../../store/store";
import { FindingDetails, Fixes } from "./finding-details";

const MOST_QUOTED = 160;

interface RowProps {
  analysed: Analysed;
  isOpen: boolean;
  onToggle(): void;
}

const Chevron = ({ isOpen }: { isOpen: boolean }) =>
  isOpen ? <ChevronDown size={14} aria-hidden /> : <ChevronRight size={14} aria-hidden />;

export function SectionRow({ section, isOpen, onToggle }: RowProps & { section: Section }) {
  return (
    <h2 className={`finding-section ${section.concern}`}>
      <button type="button" aria-expanded={isOpen} onClick={onToggle}>
        <Chevron isOpen={isOpen} />
        {section.heading} <span className="badge">{count(section.entries.flat().length)}</span>
      </button>
    </h2>
  );
}

/** While it is closed, its first finding stands for all. */
export function RepeatsRow({ entry, analysed, isOpen, onToggle }: RowProps & { entry: Entry }) {
  const [first] = entry;
  const summary = summaryOf(entry, analysed.assessment.rules);
  const fix = isOpen ? fixForAll(entry) : undefined;
  return (
    <div className="finding">
      <button type="button" className="finding-summary" aria-expanded={isOpen} onClick={onToggle}>
        <SeverityIcon severity={first.severity} />
        <strong className="finding-subject">{first.title}</strong>
        <span className="finding-line">
          {summary.amount} <Chevron isOpen={isOpen} />
        </span>
        {!isOpen && <Subject finding={first} analysed={analysed} />}
        <Message says={isOpen ? summary : first} />
      </button>
      {fix && (
        <div className="finding-details stack">
          <Fixes text={analysed.text} fixes={[fix]} />
        </div>
      )}
    </div>
  );
}

export function FindingRow(props: RowProps & { finding: Finding; isRepeat: boolean }) {
  const { finding, isRepeat, analysed, isOpen, onToggle } = props;
  return (
    <div className={present(["finding", isRepeat && "repeat", isOpen && "open"]).join(" ")}>
      <button type="button" className="finding-summary" aria-expanded={isOpen} onClick={onToggle}>
        <SeverityIcon severity={finding.severity} />
        <Subject finding={finding} analysed={analysed} />
        {(isOpen || !isRepeat) && <Message says={finding} />}
      </button>
      {isOpen && <FindingDetails key={finding.key} text={analysed.text} finding={finding} />}
    </div>
  );
}

function Subject({ finding, analysed }: { finding: Finding; analysed: Analysed }) {
  const name = analysed.assessment.rules[(finding.rule ?? 0) - 1]?.name;
  return (
    <>
      <span className="finding-subject">
        {name && <strong>{name}: </strong>}
        <RuleText text={slice(analysed.text, finding).slice(0, MOST_QUOTED)} />
      </span>
      <span className="finding-line">{placeOf(finding)}</span>
    </>
  );
}

const Message = ({ says: { message, aside } }: { says: { message?: string; aside?: string } }) => (
  <>
    {message && <span className="finding-message">{message}</span>}
    {aside && <span className="finding-aside">{aside}</span>}
  </>
);
