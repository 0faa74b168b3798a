import { X } from "lucide-react";
import { useId, useState } from "react";
import { count } from "../../../common/words";
import { secondsIn, toleranceIn, weightIn, WEIGHTS } from "../../../records/settings";
import { Button } from "../../components/button";
import { closeTable } from "../../store/records";
import {
  matchColumn,
  setSeconds,
  setTolerance,
  setWeight,
  type Tried,
  useData,
} from "../../store/records-state";
import { RecordReading } from "./record-reading";
import "./settings.css";

export function Settings({ file, results }: Tried & { file: File }) {
  const tolerance = useData((state) => state.tolerance);
  const options = useData((state) => state.options);
  const matches = useData((state) => state.matches);
  const tables = useData((state) => state.tables);
  const weights = new Map(options.weights);
  return (
    <div className="padded stack data-settings">
      <h3>Reading the file</h3>
      <RecordReading file={file} />
      {matches.map(([variable, column]) => (
        <Source
          key={variable}
          name={variable}
          from={column}
          undo={`Undo the match of ${variable}`}
          onUndo={() => matchColumn(variable)}
        />
      ))}
      {tables.map(([name, table]) => (
        <Source
          key={name}
          name={name}
          from={table.name}
          undo={`Close the table ${name}`}
          onUndo={() => closeTable(name)}
        />
      ))}
      <h3>Counting</h3>
      <NumberSetting
        label="Tolerance"
        value={tolerance ?? ""}
        placeholder={results.tolerance}
        read={(typed) => (typed.trim() ? toleranceIn(typed) : "")}
        takes="0 or more"
        onChange={(typed) => setTolerance(typed || undefined)}
      />
      <p className="muted">
        How far off a linear =, ≠, ≤ or ≥ may be, as in R’s validate. It holds after IF too: with 1,{" "}
        <code>IF staff = 0</code> takes in a staff of 1. With 0, every rule is exact.
      </p>
      <h3>Finding the fields to blame</h3>
      <NumberSetting
        label="Seconds for each record"
        value={options.seconds}
        read={secondsIn}
        takes="0 or more"
        onChange={setSeconds}
      />
      <p className="muted">
        Give a higher weight to a variable that you trust more. It is then blamed less readily.
      </p>
      <div className="data-weights" role="group" aria-label="Weights">
        {results.variables.map((name) => (
          <NumberSetting
            key={name}
            label={name}
            value={weights.get(name) ?? 1}
            read={weightIn}
            takes={`from ${WEIGHTS.least} to ${count(WEIGHTS.most)}`}
            onChange={(weight) => setWeight(name, weight)}
          />
        ))}
      </div>
    </div>
  );
}

function Source({ name, from, undo, onUndo }: { name: string; from: string; undo: string; onUndo(): void }) {
  return (
    <div className="row">
      <span className="spacer">
        <code>{name}</code> is read from “{from}”.
      </span>
      <Button small variant="quiet" icon={X} aria-label={undo} onClick={onUndo} />
    </div>
  );
}

interface NumberSettingProps<Value> {
  label: string;
  value: Value;
  /** Undefined for text that the setting can't take. */
  read(typed: string): Value | undefined;
  takes: string;
  /** What holds while the field is empty. */
  placeholder?: string;
  onChange(value: Value): void;
}

function NumberSetting<Value>({
  label,
  value,
  read,
  takes,
  placeholder,
  onChange,
}: NumberSettingProps<Value>) {
  const id = useId();
  const [typed, setTyped] = useState(String(value));
  const isRefused = read(typed) === undefined;
  const type = (text: string) => {
    const next = read(text);
    setTyped(text);
    if (next !== undefined && next !== value) onChange(next);
  };
  return (
    <div className="data-setting">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="input"
        inputMode="decimal"
        value={typed}
        placeholder={placeholder}
        aria-invalid={isRefused}
        onChange={({ target }) => type(target.value)}
      />
      {isRefused && (
        <p role="alert" className="data-caution">
          This takes a number, {takes}. Until then it stays {String(value) || placeholder}.
        </p>
      )}
    </div>
  );
}
