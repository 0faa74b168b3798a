import { cutShort, shorten } from "../../../common/words";
import { COLUMN_ROLES, type TableView } from "../../../formats/formats";
import { columnLetters } from "../../../formats/tables/table";
import "../../components/file-preview.css";
import "./table-preview.css";

const ROWS_ABOVE_HEADER = 5;
const LONGEST_TOOLTIP = 1000;

export const columnsOf = ({ rows }: TableView): number[] =>
  Array.from(
    { length: Math.max(0, ...rows.map((row) => row.findLastIndex((cell) => cell.trim()) + 1)) },
    (_, column) => column,
  );

/** The first rows as the file holds them, with the header and the chosen columns marked. */
export function TablePreview({ table }: { table: TableView }) {
  const { rows, headerRow, columns = {} } = table;
  const all = columnsOf(table);
  const roleOf = (column: number) => COLUMN_ROLES.find((role) => columns[role] === column);
  const classOf = (row: number) => {
    if (row === headerRow) return "header-row";
    return row < headerRow ? "muted" : undefined;
  };
  const first = Math.max(0, headerRow - 1 - ROWS_ABOVE_HEADER);
  return (
    <div className="file-preview" role="region" aria-label="The table" tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {all.map((column) => (
              <th key={column} scope="col">
                {columnLetters(column)} {roleOf(column) && <span className="badge">{roleOf(column)}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(first).map((cells, index) => {
            const row = first + index + 1;
            return (
              <tr key={row} className={classOf(row)}>
                <th scope="row">{row}</th>
                {all.map((column) => (
                  <td
                    key={column}
                    className={column === columns.rule && row > headerRow ? "rule-cell" : undefined}
                    title={cutShort(cells[column] ?? "", LONGEST_TOOLTIP)}
                  >
                    {shorten(cells[column] ?? "")}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
