import type { ExampleRecord } from "../../analysis/results";
import { RuleText } from "./rule-text";
import "./record-table.css";

export function RecordTable({ record }: { record: ExampleRecord }) {
  return (
    <div className="record">
      <dl>
        {record.values.map(({ name, value }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <RuleText text={value} />
            </dd>
          </div>
        ))}
      </dl>
      {record.rest && <p className="muted">{record.rest}</p>}
    </div>
  );
}
