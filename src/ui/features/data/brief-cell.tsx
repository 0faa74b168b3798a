import { present } from "../../../common/collections";
import { citeRules } from "../../../records/wording";
import { changeIn, markOf, type ShownRecord } from "./record-rows";

/** A record in two lines: what is wrong with it, and the values at stake, with those to change first. */
export function BriefCell({ record, results, variables, names }: ShownRecord & { names: string[] }) {
  const { cells, failed, marked, location } = record;
  const blamed = location?.change.map((name) => variables.indexOf(name)) ?? [];
  const verdict = present([
    // A first column that no rule uses is likely to identify the record.
    variables[0] === null && cells[0],
    failed.length > 0 && `fails ${citeRules(failed, results)}`,
    location && `${blamed.length > 0 ? "change " : ""}${changeIn(record)}`,
  ]).join(" · ");
  return (
    <div role="cell" className="words">
      <p title={verdict}>{verdict}</p>
      <p>
        {[...new Set([...blamed, ...marked])].map((column) => (
          <span key={column} className={markOf(record, column, variables)}>
            {names[column]} {cells[column]?.trim() || "NA"}
          </span>
        ))}
      </p>
    </div>
  );
}
