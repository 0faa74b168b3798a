import type { DataOptions } from "../../records/dataset";
import { Choice } from "../files/choice";
import { ENCODINGS, SEPARATORS } from "../files/reading-choices";
import { openRecords } from "./actions";
import { useData } from "./store";

const RECOGNISED = ["", "Recognised"] as const;

/** Each choice reads the file anew. */
export function ReadingChoices({ file }: { file: File }) {
  const reading = useData((state) => state.reading);
  const sheets = useData((state) => state.summary?.sheets) ?? [];
  const choice = (label: string, option: keyof DataOptions, options: (readonly [string, string])[]) => (
    <Choice
      label={label}
      value={reading[option] ?? ""}
      options={[RECOGNISED, ...options]}
      onChange={(value) => openRecords(file, { ...reading, [option]: value || undefined })}
    />
  );
  return (
    <div className="data-choices">
      {sheets.length > 0 || reading.sheet !== undefined ? (
        choice(
          "Sheet",
          "sheet",
          sheets.map((sheet) => [sheet, sheet]),
        )
      ) : (
        <>
          {choice("Separator", "separator", SEPARATORS.slice(1))}
          {choice("Decimal mark", "decimalMark", [
            [".", "Point"],
            [",", "Comma"],
          ])}
          {choice("Encoding", "encoding", ENCODINGS.slice(1))}
        </>
      )}
    </div>
  );
}
