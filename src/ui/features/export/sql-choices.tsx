import { isSqlDialect, SQL_DEFAULTS, SQL_DIALECTS, type SqlOptions } from "../../../formats/sql/options";
import { SelectField } from "../../components/select";

interface SqlChoicesProps {
  options: SqlOptions | undefined;
  onChange(options: SqlOptions): void;
}

export function SqlChoices({ options = SQL_DEFAULTS, onChange }: SqlChoicesProps) {
  return (
    <>
      <SelectField
        label="Database"
        value={options.dialect}
        options={Object.entries(SQL_DIALECTS)}
        onChange={(dialect) => isSqlDialect(dialect) && onChange({ ...options, dialect })}
      />
      <SelectField
        label="Write as"
        value={options.isQuery ? "query" : "constraints"}
        options={[
          ["constraints", "CHECK constraints"],
          ["query", "Query of failures"],
        ]}
        onChange={(form) => onChange({ ...options, isQuery: form === "query" })}
      />
      <label className="field">
        <span>Table</span>
        <input
          className="input"
          value={options.table}
          onChange={({ target }) => onChange({ ...options, table: target.value })}
        />
      </label>
    </>
  );
}
