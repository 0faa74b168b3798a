/** The rows of the table of records. */
import type { ComponentProps } from "react";
import { count } from "../../../common/words";
import type { ListedRecord, Listing, TrialResults } from "../../../records/results";
import { STATUS_WORDS } from "../../../records/wording";
import { LinkButton } from "../../components/button";

/** In pixels. A longer cell is cut short, and shown in full on hover. */
const CELL = { least: 64, most: 260, padding: 26, character: 7.6 };

export const widthFor = (characters: number): number =>
  Math.ceil(Math.min(Math.max(CELL.padding + CELL.character * characters, CELL.least), CELL.most));

/** The columns before the file's own: the row's number, the lines that it fails, and what to change. */
const WIDTHS = { row: 68, fails: 96, change: 160 };
const FAILS_AT = { left: WIDTHS.row, width: WIDTHS.fails };
const CHANGE_AT = { left: WIDTHS.row + WIDTHS.fails, width: WIDTHS.change };

export function leadOf(isLocated: boolean): { columns: number; width: number } {
  const { left, width } = isLocated ? CHANGE_AT : FAILS_AT;
  return { columns: isLocated ? 3 : 2, width: left + width };
}

interface RowProps {
  /** The file's columns that are in sight, each with the attributes that place its cells. */
  inSight: { column: number; alignment: string; place: ComponentProps<"div"> }[];
  isLocated: boolean;
}

export function HeadRow({ names, inSight, isLocated }: RowProps & { names: string[] }) {
  return (
    <div role="row" aria-rowindex={1} className="head">
      <div role="columnheader" className="row-number">
        Row
      </div>
      <div role="columnheader" className="words" style={FAILS_AT}>
        Fails lines
      </div>
      {isLocated && (
        <div role="columnheader" className="words" style={CHANGE_AT}>
          To change
        </div>
      )}
      {inSight.map(({ column, alignment, place }) => (
        <div key={column} role="columnheader" className={alignment} title={names[column]} {...place}>
          {names[column]}
        </div>
      ))}
    </div>
  );
}

interface RecordRowProps extends RowProps {
  record: ListedRecord;
  /** Its place in the list, from 0. */
  index: number;
  top: number;
  results: TrialResults;
  variables: Listing["variables"];
  isChosen: boolean;
  onChoose(): void;
}

export function RecordRow(props: RecordRowProps) {
  const { record, index, top, inSight, isLocated, results, variables, isChosen, onChoose } = props;
  const lines = [...new Set(record.failed.map((id) => results.rules[id - 1]?.line))].join(", ");
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={isChosen ? "chosen" : undefined}
      style={{ top }}
      onClick={onChoose}
    >
      <div role="rowheader" className="row-number">
        <LinkButton aria-label={`Row ${record.row}`} aria-expanded={isChosen}>
          {count(record.row)}
        </LinkButton>
      </div>
      <div role="cell" className="words" style={FAILS_AT} title={lines}>
        {lines}
      </div>
      {isLocated && (
        <div role="cell" className="words" style={CHANGE_AT} title={changeIn(record)}>
          {changeIn(record)}
        </div>
      )}
      {inSight.map(({ column, alignment, place }) => (
        <div
          key={column}
          role="cell"
          className={`${alignment} ${markOf(record, column, variables)}`}
          title={record.cells[column]}
          {...place}
        >
          {record.cells[column]}
        </div>
      ))}
    </div>
  );
}

function markOf(
  { location, marked, unreadable }: ListedRecord,
  column: number,
  variables: Listing["variables"],
) {
  if (location?.change.some((name) => name === variables[column])) return "blamed";
  if (unreadable.includes(column)) return "unreadable";
  return marked.includes(column) ? "marked" : "";
}

function changeIn({ location }: ListedRecord): string {
  if (!location) return "…";
  const fields = location.change.join(", ");
  if (location.status !== "smallest") return `${fields} (${STATUS_WORDS[location.status]})`.trim();
  return location.ties ? `${fields} (a tie)` : fields;
}
