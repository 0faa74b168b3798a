/** Where the records and the rules don't fit: variables without a column, and cells that can't be read. */
import { useState } from "react";
import { present } from "../../../common/collections";
import { count, some } from "../../../common/words";
import type { TrialResults, Unreadable } from "../../../records/results";
import { describeCell, describeUnreadable } from "../../../records/wording";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { asOptions, Select } from "../../components/select";
import { useFirstFew } from "../../components/use-first-few";
import { matchColumn } from "../../store/records-state";
import "./column-problems.css";

const SHOWN_AT_FIRST = 4;

export function Unmatched({ unmatched, columns }: Pick<TrialResults, "unmatched"> & { columns: string[] }) {
  const [shown, more] = useFirstFew(unmatched, SHOWN_AT_FIRST);
  if (unmatched.length === 0) return null;
  return (
    <Callout tone="warning">
      <p>No column was found for {some(unmatched.length, "variable")}, so some rules are not evaluated.</p>
      {shown.map(({ variable, suggestion }) => (
        <div key={variable} className="data-match row">
          <code className="spacer">{variable}</code>
          {suggestion !== null && (
            <Button small onClick={() => matchColumn(variable, suggestion)}>
              Use “{suggestion}”
            </Button>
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
