/** The table of records. Only the rows and columns in sight are drawn, and only those rows are fetched. */
import { useVirtualizer } from "@tanstack/react-virtual";
import { type CSSProperties, useMemo, useRef, useState } from "react";
import { count, some } from "../../../common/words";
import type { ListedRecord, Listing, TrialReport } from "../../../records/report";
import { isNothingEvaluated, STATUS_WORDS } from "../../../records/wording";
import { AnswerStatus } from "../../components/answer-status";
import { type Tried, useData } from "../../store/records-state";
import { columnOrder } from "./column-order";
import { useListing } from "./use-listing";

const ROW_HEIGHT = 28;
const WIDTHS = { row: 64, fails: 84, change: 140, cell: 96 };
/** Rows are fetched in blocks of this many, with one to spare on either side. */
const BLOCK = 50;
/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MOST_ROWS = 500_000;

interface GridProps {
  columns: string[];
  tried: Tried;
  chosenRow: number | null;
  onChoose(record: ListedRecord): void;
}

export function RecordGrid({ columns, tried: { setup, report }, chosenRow, onChoose }: GridProps) {
  const selection = useData((state) => state.selection);
  const isLocated = useData((state) => state.located !== null);
  // The columns stay where they are while the counts still change.
  const blamed = useData((state) => (state.locating ? undefined : state.located?.blamed));
  const scroller = useRef<HTMLDivElement>(null);
  const [block, setBlock] = useState(0);
  const answer = useListing(setup, selection, [Math.max(0, block - 1) * BLOCK, (block + 3) * BLOCK]);
  const listing = answer.latest;
  const total = listing?.total ?? 0;
  const lead = WIDTHS.row + WIDTHS.fails + (isLocated ? WIDTHS.change : 0);
  const common = { getScrollElement: () => scroller.current };
  const rows = useVirtualizer({
    ...common,
    count: Math.min(total, MOST_ROWS),
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    overscan: 6,
    onChange: ({ range }) => setBlock(Math.floor((range?.startIndex ?? 0) / BLOCK)),
  });
  const across = useVirtualizer({
    ...common,
    horizontal: true,
    count: columns.length,
    estimateSize: () => WIDTHS.cell,
    paddingStart: lead,
    overscan: 2,
  });
  const order = useMemo(
    () => columnOrder(listing?.variables ?? [], report, selection, blamed),
    [listing, report, selection, blamed],
  );
  const leadColumns = isLocated ? 3 : 2;
  const inSight = across.getVirtualItems().map(({ index, start }) => ({
    column: order[index] ?? index,
    place: { "aria-colindex": leadColumns + index + 1, style: at(start, WIDTHS.cell) },
  }));
  const linesOf = ({ failed }: ListedRecord) =>
    [...new Set(failed.map((id) => report.rules[id - 1]?.line))].join(", ");
  const [failsAt, changeAt] = [at(WIDTHS.row, WIDTHS.fails), at(WIDTHS.row + WIDTHS.fails, WIDTHS.change)];
  return (
    <div className="data-grid-frame">
      {answer.status === "failed" && <AnswerStatus answer={answer} />}
      <div ref={scroller} className="data-grid" tabIndex={0} role="group" aria-label="Table of records">
        <div
          role="table"
          aria-label="Records"
          aria-rowcount={total + 1}
          aria-colcount={leadColumns + columns.length}
          style={{ height: rows.getTotalSize(), width: across.getTotalSize() }}
        >
          <div role="row" aria-rowindex={1} className="head">
            <div role="columnheader" className="row-number">
              Row
            </div>
            <div role="columnheader" className="words" style={failsAt}>
              Fails lines
            </div>
            {isLocated && (
              <div role="columnheader" className="words" style={changeAt}>
                To change
              </div>
            )}
            {inSight.map(({ column, place }) => (
              <div key={column} role="columnheader" title={columns[column]} {...place}>
                {columns[column]}
              </div>
            ))}
          </div>
          {rows.getVirtualItems().map(({ index, start }) => {
            const record = listing?.records[index - listing.from];
            if (!record) return null;
            const isChosen = record.row === chosenRow;
            return (
              <div
                key={index}
                role="row"
                aria-rowindex={index + 2}
                className={isChosen ? "chosen" : undefined}
                style={{ top: start }}
                onClick={() => onChoose(record)}
              >
                <div role="rowheader" className="row-number">
                  <button
                    type="button"
                    className="link"
                    aria-label={`Row ${record.row}`}
                    aria-expanded={isChosen}
                  >
                    {count(record.row)}
                  </button>
                </div>
                <div role="cell" className="words" style={failsAt} title={linesOf(record)}>
                  {linesOf(record)}
                </div>
                {isLocated && (
                  <div role="cell" className="words" style={changeAt} title={changeIn(record)}>
                    {changeIn(record)}
                  </div>
                )}
                {inSight.map(({ column, place }) => (
                  <div
                    key={column}
                    role="cell"
                    className={markOf(record, column, listing)}
                    title={record.cells[column]}
                    {...place}
                  >
                    {record.cells[column]}
                  </div>
                ))}
              </div>
            );
          })}
        </div>
        {listing?.total === 0 && <p className="empty">{describeNone(report)}</p>}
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

const at = (left: number, width: number): CSSProperties => ({ left, width });

function describeNone(report: TrialReport): string {
  if (isNothingEvaluated(report))
    return "No record is judged, since no rule could be evaluated. See why under Rules.";
  const isComplete = report.rules.every(({ problem }) => problem === null);
  return isComplete ? "No record fails." : "No record fails the rules that could be evaluated.";
}

function markOf({ location, marked, unreadable }: ListedRecord, column: number, { variables }: Listing) {
  if (location?.change.some((name) => name === variables[column])) return "blamed";
  return unreadable.includes(column) ? "unreadable" : marked.includes(column) ? "marked" : undefined;
}

function changeIn({ location }: ListedRecord): string {
  if (!location) return "…";
  const fields = location.change.join(", ");
  return location.status === "smallest" ? fields : `${fields} (${STATUS_WORDS[location.status]})`.trim();
}
