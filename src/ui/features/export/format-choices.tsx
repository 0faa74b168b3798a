import {
  type Format,
  FORMATS,
  isFormat,
  WRITABLE_FORMATS,
  type WriteOptions,
} from "../../../formats/formats";
import { Checkbox } from "../../components/checkbox";
import { SelectField } from "../../components/select";
import { formatOf, leavesAsItCame } from "../../storage/origin";
import type { Origin } from "../../storage/saved-sets";

interface FormatChoicesProps {
  origin: Origin | null;
  /** The rules to write, once they are known. */
  text: string | undefined;
  format: Format;
  options: WriteOptions;
  onFormat(format: Format): void;
  onOptions(options: WriteOptions): void;
}

/** The format to write, and the options that it has. */
export function FormatChoices({ origin, text, format, options, onFormat, onOptions }: FormatChoicesProps) {
  const original = formatOf(origin);
  const formats = [...new Set([original ?? "rules", ...WRITABLE_FORMATS])].filter((each) =>
    WRITABLE_FORMATS.includes(each),
  );
  return (
    <>
      <div className="fields">
        <SelectField
          label="Format"
          value={format}
          options={formats.map((each) => [
            each,
            FORMATS[each].label + (leavesAsItCame(origin, each) ? ", as it came in" : ""),
          ])}
          onChange={(value) => isFormat(value) && onFormat(value)}
        />
        {format === "lp" && <LpOptions options={options} onChange={onOptions} />}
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

const hasDefinitions = (format: Format, text = "") => format === "validate" && /:=|<-|var_group/.test(text);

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
