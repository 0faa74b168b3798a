import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useMemo, useRef, useState } from "react";
import { sectionsOf } from "../../../display/findings";
import { deselectFinding, selectFinding } from "../../store/editing";
import { type Analysed, useStore } from "../../store/store";
import { FindingRow, RepeatsRow, SectionRow } from "./finding-rows";
import { type Row, rowsOf } from "./rows";

const ROW_HEIGHT = 72;

/** Only the rows in view are drawn. The finding under the cursor is open. */
export function FindingList({ analysed }: { analysed: Analysed }) {
  const selected = useStore((state) => state.selectedFinding);
  const [chosen, setChosen] = useState<ReadonlyMap<string, boolean>>(new Map());
  const { findings } = analysed.assessment;
  const sections = useMemo(() => sectionsOf(findings), [findings]);
  const rows = useMemo(() => rowsOf(sections, chosen, selected), [sections, chosen, selected]);
  const scroller = useRef<HTMLDivElement>(null);
  const view = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    useFlushSync: false,
  });
  const selectedIndex = rows.findIndex(({ key }) => key === selected);
  useEffect(() => {
    // A row that was just clicked stays under the pointer.
    const wasClicked = scroller.current?.contains(document.activeElement);
    if (selectedIndex >= 0 && !wasClicked) view.scrollToIndex(selectedIndex, { align: "start" });
  }, [view, selectedIndex]);

  const toggle = (row: Row) => {
    if (row.isOpen) deselectFinding();
    if (row.kind !== "finding") setChosen(new Map(chosen).set(row.key, !row.isOpen));
    else if (!row.isOpen) selectFinding(row.finding);
  };

  // The rows follow each other, so one that opens moves those below it before it is measured.
  const inView = view.getVirtualItems();
  return (
    <div ref={scroller} className="finding-list">
      <ul aria-label="Findings" style={{ height: view.getTotalSize(), paddingTop: inView[0]?.start }}>
        {inView.map(({ index }) => {
          const row = rows[index];
          if (!row) return null;
          const shared = { analysed, isOpen: row.isOpen, onToggle: () => toggle(row) };
          return (
            <li
              key={index}
              ref={view.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
            >
              {row.kind === "section" && <SectionRow section={row.section} {...shared} />}
              {row.kind === "repeats" && <RepeatsRow entry={row.entry} {...shared} />}
              {row.kind === "finding" && (
                <FindingRow finding={row.finding} isRepeat={row.isRepeat} {...shared} />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
