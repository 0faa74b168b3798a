import type { DataOptions } from "../../../records/dataset";
import { asOptions, type Option, SelectField } from "../../components/select";
import { ENCODINGS, RECOGNISED, SEPARATORS } from "../../components/text-options";
import { openRecords } from "../../store/records";
import { useData } from "../../store/records-state";
import "./settings.css";

const THOUSANDS_OPTIONS: Option[] = [
  [".", "Point"],
  [",", "Comma"],
  [" ", "Space"],
  ["'", "Apostrophe"],
];

export const DATE_ORDERS = [
  ["day-first", "Day first"],
  ["month-first", "Month first"],
] as const;

/** Each choice reads the file anew. */
export function RecordReading({ file }: { file: File }) {
  const reading = useData((state) => state.reading);
  const sheets = useData((state) => state.summary?.sheets) ?? [];
  const choice = (
    label: string,
    option: keyof DataOptions,
    options: Option[],
    unset: Option = RECOGNISED,
  ) => (
    <SelectField
      label={label}
      value={reading[option] ?? ""}
      options={[unset, ...options]}
      onChange={(value) => openRecords(file, { ...reading, [option]: value || undefined })}
    />
  );
  const thousands = (marks: Option[]) => choice("Thousands mark", "thousandsMark", marks, ["", "None"]);
  return (
    <div className="data-choices">
      {sheets.length > 0 || reading.sheet !== undefined ? (
        <>
          {choice("Sheet", "sheet", asOptions(sheets))}
          {thousands(THOUSANDS_OPTIONS.filter(([mark]) => mark !== "."))}
        </>
      ) : (
        <>
          {choice("Separator", "separator", SEPARATORS)}
          {choice("Decimal mark", "decimalMark", [
            [".", "Point"],
            [",", "Comma"],
          ])}
          {thousands(THOUSANDS_OPTIONS)}
          {choice("Encoding", "encoding", ENCODINGS)}
        </>
      )}
      {choice("Dates", "dateOrder", [...DATE_ORDERS])}
    </div>
  );
}
