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

export function RepeatsRow({ entry, analysed, isOpen, onToggle }: RowProps & { entry: Entry }) {
  const { title, severity } = entry[0];
  const { amount, places, message, aside } = summaryOf(entry, analysed.assessment.rules);
  const fix = isOpen ? fixForAll(entry) : undefined;
  return (
    <div className="finding">
      <button type="button" className="finding-summary" aria-expanded={isOpen} onClick={onToggle}>
        <SeverityIcon severity={severity} />
        <strong className="finding-subject">{title}</strong>
        <span className="finding-line">
          {amount} <Chevron isOpen={isOpen} />
        </span>
        <span className="finding-message">{present([`${places}.`, message]).join(" ")}</span>
        {aside && <span className="finding-aside">{aside}</span>}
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
  const name = analysed.assessment.rules[(finding.rule ?? 0) - 1]?.name;
  return (
    <div className={present(["finding", isRepeat && "repeat", isOpen && "open"]).join(" ")}>
      <button type="button" className="finding-summary" aria-expanded={isOpen} onClick={onToggle}>
        <SeverityIcon severity={finding.severity} />
        <span className="finding-subject">
          {name && <strong>{name}: </strong>}
          <RuleText text={slice(analysed.text, finding).slice(0, MOST_QUOTED)} />
        </span>
        <span className="finding-line">{placeOf(finding)}</span>
        {(isOpen || !isRepeat) && <span className="finding-message">{finding.message}</span>}
        {(isOpen || !isRepeat) && finding.aside && <span className="finding-aside">{finding.aside}</span>}
      </button>
      {isOpen && <FindingDetails key={finding.key} text={analysed.text} finding={finding} />}
    </div>
  );
}
