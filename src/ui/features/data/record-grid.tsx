/** The table of records. Only the rows and columns in sight are drawn, and only those rows are fetched. */
import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useMemo, useRef, useState } from "react";
import { count, some } from "../../../common/words";
import type { DataSummary, ListedRecord, TrialResults } from "../../../records/results";
import { isNothingEvaluated } from "../../../records/wording";
import { AnswerStatus } from "../../components/answer-status";
import { LinkButton } from "../../components/button";
import { type Tried, useData } from "../../store/records-state";
import { columnOrder } from "./column-order";
import { BriefCell } from "./brief-cell";
import { widthFor } from "./column-width";
import { HeadRow, leadOf, RecordCells } from "./record-rows";
import { useListing } from "./use-listing";
import "./counts.css";
import "./record-grid.css";

const ROW_HEIGHTS = { whole: 32, brief: 54 };
/** Rows are fetched in blocks of this many, with one to spare on either side. */
const BLOCK = 50;
/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MOST_ROWS = 500_000;

interface GridProps {
  summary: DataSummary;
  tried: Tried;
  /** A narrow panel has room for few columns, so there each record shows only the values at stake. */
  isBrief: boolean;
  chosenRow: number | null;
  onChoose(record: ListedRecord): void;
}

export function RecordGrid({
  summary: { columns, looks },
  tried: { setup, results },
  isBrief,
  chosenRow,
  onChoose,
}: GridProps) {
  const selection = useData((state) => state.selection);
  const isLocated = useData((state) => state.located !== null);
  // The columns stay where they are while the counts still change.
  const blamed = useData((state) => (state.locating ? undefined : state.located?.blamed));
  const scroller = useRef<HTMLDivElement>(null);
  const [block, setBlock] = useState(0);
  const answer = useListing(setup, selection, [Math.max(0, block - 1) * BLOCK, (block + 3) * BLOCK]);
  const listing = answer.latest;
  const total = listing?.total ?? 0;
  const lead = leadOf(isLocated);
  const common = { getScrollElement: () => scroller.current };
  const rows = useVirtualizer({
    ...common,
    count: Math.min(total, MOST_ROWS),
    estimateSize: () => (isBrief ? ROW_HEIGHTS.brief : ROW_HEIGHTS.whole),
    paddingStart: isBrief ? 0 : ROW_HEIGHTS.whole,
    overscan: 6,
    onChange: ({ range }) => setBlock(Math.floor((range?.startIndex ?? 0) / BLOCK)),
  });
  const order = useMemo(
    () => columnOrder(listing?.variables ?? [], results, selection, blamed),
    [listing, results, selection, blamed],
  );
  const columnAt = useCallback((index: number) => order[index] ?? index, [order]);
  const across = useVirtualizer({
    ...common,
    horizontal: true,
    count: columns.length,
    // A new order brings new keys, which makes it ask for the widths again.
    getItemKey: columnAt,
    estimateSize: (index) => widthFor(columns[columnAt(index)] ?? "", looks[columnAt(index)]?.longest ?? ""),
    paddingStart: lead.width,
    overscan: 2,
  });
  const inSight = across.getVirtualItems().map(({ index, start, size }) => ({
    column: columnAt(index),
    alignment: looks[columnAt(index)]?.isNumeric ? "" : "words",
    place: { "aria-colindex": lead.columns + index + 1, style: { left: start, width: size } },
  }));
  return (
    <div className="data-grid-frame">
      {answer.status === "failed" && <AnswerStatus answer={answer} />}
      <div
        ref={scroller}
        className={isBrief ? "data-grid brief" : "data-grid"}
        tabIndex={0}
        role="group"
        aria-label="Table of records"
      >
        <div
          role="table"
          aria-label="Records"
          aria-rowcount={isBrief ? total : total + 1}
          aria-colcount={isBrief ? 2 : lead.columns + columns.length}
          style={{ height: rows.getTotalSize(), width: isBrief ? undefined : across.getTotalSize() }}
        >
          {!isBrief && <HeadRow {...{ inSight, isLocated, results }} names={columns} />}
          {rows.getVirtualItems().map(({ index, start }) => {
            const record = listing?.records[index - listing.from];
            if (!record) return null;
            const shown = { record, results, variables: listing.variables };
            return (
              <div
                key={index}
                role="row"
                aria-rowindex={index + (isBrief ? 1 : 2)}
                className={record.row === chosenRow ? "chosen" : undefined}
                style={{ top: start }}
                onClick={() => onChoose(record)}
              >
                <div role="rowheader" className="row-number">
                  <LinkButton aria-label={`Row ${record.row}`} aria-expanded={record.row === chosenRow}>
                    {count(record.row)}
                  </LinkButton>
                </div>
                {isBrief ? (
                  <BriefCell {...shown} names={columns} />
                ) : (
                  <RecordCells {...shown} inSight={inSight} isLocated={isLocated} />
                )}
              </div>
            );
          })}
        </div>
        {listing?.total === 0 && <p className="empty">{describeNone(results)}</p>}
      </div>
      <p className="data-legend muted">
        <span role="status" className="spacer">
          {listing && some(total, "record")}
          {total > MOST_ROWS && `, of which the first ${count(MOST_ROWS)} are shown`}
        </span>
        <span>
          <i className="marked" /> in a failed rule
        </span>
        {isLocated && (
          <span>
            <i className="blamed" /> to change
          </span>
        )}
      </p>
    </div>
  );
}

function describeNone(results: TrialResults): string {
  if (isNothingEvaluated(results))
    return "No record is judged, since no rule could be evaluated. See why under Rules.";
  const isComplete = results.rules.every(({ problem }) => problem === null);
  return isComplete ? "No record fails." : "No record fails the rules that could be evaluated.";
}
