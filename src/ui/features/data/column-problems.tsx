/** Where the records and the rules don't fit: names without a column, dates in doubt, and cells that can't be read. */
import { useState } from "react";
import { present } from "../../../common/collections";
import { count, some } from "../../../common/words";
import type { TrialResults, Unreadable } from "../../../records/results";
import { describeAmbiguity, describeCell, describeUnreadable } from "../../../records/wording";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { FileButton } from "../../components/file-button";
import { asOptions, Select } from "../../components/select";
import { useFirstFew } from "../../components/use-first-few";
import { openRecords, openTable } from "../../store/records";
import { matchColumn, useData } from "../../store/records-state";
import { DATE_ORDERS } from "./record-reading";
import "./column-problems.css";

const SHOWN_AT_FIRST = 4;

export function Unmatched({ unmatched, columns }: Pick<TrialResults, "unmatched"> & { columns: string[] }) {
  const [shown, more] = useFirstFew(unmatched, SHOWN_AT_FIRST);
  if (unmatched.length === 0) return null;
  return (
    <Callout tone="warning">
      <p>
        No {unmatched.some(({ isTable }) => isTable) ? "column or table" : "column"} was found for{" "}
        {some(unmatched.length, "name")}, so some rules are not evaluated.
      </p>
      {shown.map(({ variable, suggestion, isTable }) => (
        <div key={variable} className="data-match row">
          <code className="spacer">{variable}</code>
          {suggestion !== null && (
            <Button small onClick={() => matchColumn(variable, suggestion)}>
              Use “{suggestion}”
            </Button>
          )}
          {isTable && (
            <FileButton
              small
              multiple={false}
              aria-label={`Load the table ${variable}`}
              onFiles={([file]) => openTable(variable, file)}
            >
              Load a table
            </FileButton>
          )}
          <ColumnPicker variable={variable} columns={columns} />
        </div>
      ))}
      {more}
    </Callout>
  );
}

/** Hundreds of variables times hundreds of columns would slow the page, so a list is filled when it is reached. */
function ColumnPicker({ variable, columns }: { variable: string; columns: string[] }) {
  const [isReached, setIsReached] = useState(false);
  return (
    <Select
      aria-label={`Column for ${variable}`}
      value=""
      options={[["", "Column…"], ...(isReached ? asOptions(new Set(present(columns))) : [])]}
      onFocus={() => setIsReached(true)}
      onPointerEnter={() => setIsReached(true)}
      onChange={(column) => matchColumn(variable, column)}
    />
  );
}

/** One answer holds for the whole file. */
export function AmbiguousDates({ ambiguous: [first] }: Pick<TrialResults, "ambiguous">) {
  const { file, reading } = useData.getState();
  if (!first || !file) return null;
  return (
    <Callout tone="warning">
      <p>{describeAmbiguity(first)}</p>
      <div className="row">
        {DATE_ORDERS.map(([dateOrder, label]) => (
          <Button key={dateOrder} small onClick={() => openRecords(file, { ...reading, dateOrder })}>
            {label}
          </Button>
        ))}
      </div>
    </Callout>
  );
}

export function UnreadableCells({ unreadable }: { unreadable: Unreadable[] }) {
  const [shown, more] = useFirstFew(unreadable, SHOWN_AT_FIRST);
  if (unreadable.length === 0) return null;
  return (
    <Callout tone="warning">
      {shown.map((column) => (
        <details key={column.column} open={column.count <= SHOWN_AT_FIRST}>
          <summary>{describeUnreadable(column)}</summary>
          <ul className="data-cells">
            {column.cells.map((cell) => (
              <li key={cell.row}>{describeCell(cell)}</li>
            ))}
            {column.count > column.cells.length && (
              <li>and {count(column.count - column.cells.length)} more</li>
            )}
          </ul>
        </details>
      ))}
      {more}
    </Callout>
  );
}
