import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef } from "react";
import type { Finding } from "../../../analysis/results";
import { slice } from "../../../language/text";
import { RuleText } from "../../components/rule-text";
import { SeverityIcon } from "../../components/severity-icon";
import { deselectFinding, selectFinding } from "../../store/editing";
import { type Analysed, useStore } from "../../store/store";
import { FindingDetails } from "./finding-details";

const ROW_HEIGHT = 72;
const MOST_QUOTED = 160;

/** Only the rows in view are drawn. The finding under the cursor is open. */
export function FindingList({ analysed, findings }: { analysed: Analysed; findings: Finding[] }) {
  const selected = useStore((state) => state.selectedFinding);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: findings.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    useFlushSync: false,
  });
  const selectedIndex = findings.findIndex(({ key }) => key === selected);
  useEffect(() => {
    // A row that was just clicked stays under the pointer.
    const wasClicked = scroller.current?.contains(document.activeElement);
    if (selectedIndex >= 0 && !wasClicked) rows.scrollToIndex(selectedIndex, { align: "start" });
  }, [rows, selectedIndex]);

  // The rows follow each other, so one that opens moves those below it before it is measured.
  const inView = rows.getVirtualItems();
  return (
    <div ref={scroller} className="finding-list">
      <ul aria-label="Findings" style={{ height: rows.getTotalSize(), paddingTop: inView[0]?.start }}>
        {inView.map(({ index }) => {
          const finding = findings[index];
          if (!finding) return null;
          const isOpen = index === selectedIndex;
          const toggle = () => (isOpen ? deselectFinding() : selectFinding(finding));
          return (
            <li
              key={index}
              ref={rows.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={findings.length}
              className={isOpen ? "finding open" : "finding"}
            >
              <button type="button" className="finding-summary" aria-expanded={isOpen} onClick={toggle}>
                <SeverityIcon severity={finding.severity} />
                <RuleText text={slice(analysed.text, finding).slice(0, MOST_QUOTED)} />
                <span className="finding-line">line {finding.line}</span>
                <span className="finding-message">{finding.message}</span>
              </button>
              {isOpen && <FindingDetails key={finding.key} text={analysed.text} finding={finding} />}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
