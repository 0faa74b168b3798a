/** The rows of the table of records. */
import type { ComponentProps } from "react";
import { kindOfPlace, shortPlaceOf } from "../../../analysis/citing";
import { list } from "../../../common/words";
import type { ListedRecord, Listing, TrialResults } from "../../../records/results";
import { describeTies, STATUS_WORDS } from "../../../records/wording";

/** The columns before the file's own: the row's number, the lines that it fails, and what to change. */
const WIDTHS = { row: 68, fails: 120, change: 240 };
const TIES_SHOWN = 1;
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

export function HeadRow({
  names,
  inSight,
  isLocated,
  results,
}: RowProps & { names: string[]; results: TrialResults }) {
  return (
    <div role="row" aria-rowindex={1} className="head">
      <div role="columnheader" className="row-number">
        Row
      </div>
      <div role="columnheader" className="words" style={FAILS_AT}>
        Fails {kindOfPlace(results.rules) === "line" ? "lines" : "rules"}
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

export interface ShownRecord {
  record: ListedRecord;
  results: TrialResults;
  variables: Listing["variables"];
}

export function RecordCells({ record, results, variables, inSight, isLocated }: ShownRecord & RowProps) {
  const places = record.failed.flatMap((id) => results.rules[id - 1] ?? []).map(shortPlaceOf);
  const lines = [...new Set(places)].join(", ");
  return (
    <>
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
    </>
  );
}

export function markOf(
  { location, marked, unreadable }: ListedRecord,
  column: number,
  variables: Listing["variables"],
) {
  if (location?.change.some((name) => name === variables[column])) return "blamed";
  if (unreadable.includes(column)) return "unreadable";
  return marked.includes(column) ? "marked" : "";
}

export function changeIn({ location }: ListedRecord): string {
  if (!location) return "…";
  const fields = list(location.change);
  if (location.status !== "smallest") return `${fields} (${STATUS_WORDS[location.status]})`.trim();
  return location.ties ? `${fields}; or ${describeTies(location, TIES_SHOWN)}` : fields;
}
