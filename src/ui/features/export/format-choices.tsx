import {
  type Format,
  FORMATS,
  isFormat,
  WRITABLE_FORMATS,
  type WriteOptions,
} from "../../../formats/formats";
import { Checkbox } from "../../components/checkbox";
import { type Option, SelectField } from "../../components/select";
import { SqlChoices } from "./sql-choices";

interface FormatChoicesProps {
  /** The name of the user's own file, where that can be patched. */
  own: string | undefined;
  /** The likeliest of the formats. */
  first: Format;
  /** The rules to write, once they are known. */
  text: string | undefined;
  /** Undefined for the user's own file. */
  format: Format | undefined;
  options: WriteOptions;
  onFormat(format: Format | undefined): void;
  onOptions(options: WriteOptions): void;
}

/** The format to write, and the options that it has. */
export function FormatChoices({
  own,
  first,
  text,
  format,
  options,
  onFormat,
  onOptions,
}: FormatChoicesProps) {
  const anew = [...new Set([first, ...WRITABLE_FORMATS])].map((each): Option => [
    each,
    FORMATS[each].label + (own ? ", written anew" : ""),
  ]);
  return (
    <>
      <div className="fields format-choices">
        <SelectField
          label="Format"
          value={format ?? ""}
          options={own ? [["", `${own}, changed only where a rule changed`], ...anew] : anew}
          onChange={(value) => onFormat(isFormat(value) ? value : undefined)}
        />
        {format === "lp" && <LpOptions options={options} onChange={onOptions} />}
        {format === "sql" && (
          <SqlChoices options={options.sql} onChange={(sql) => onOptions({ ...options, sql })} />
        )}
      </div>
      {hasDefinitions(format, text) && (
        <Checkbox
          checked={options.keepDefinitions}
          onChange={(isChecked) => onOptions({ ...options, keepDefinitions: isChecked })}
        >
          Keep definitions and groups of variables, and do not write them out
        </Checkbox>
      )}
    </>
  );
}

const hasDefinitions = (format: Format | undefined, text = "") =>
  format === "validate" && /:=|<-|var_group/.test(text);

function LpOptions({ options, onChange }: { options: WriteOptions; onChange(options: WriteOptions): void }) {
  return (["bigM", "epsilon"] as const).map((key) => (
    <label key={key} className="field">
      <span>{key === "bigM" ? "M" : "Epsilon"}</span>
      <input
        className="input"
        value={options[key]}
        onChange={({ target }) => onChange({ ...options, [key]: target.value })}
      />
    </label>
  ));
}
