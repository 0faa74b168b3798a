import { shorten, some } from "../../../common/words";
import {
  COLUMN_ROLES,
  type ColumnRole,
  FORMATS,
  isWorkbook,
  READABLE_FORMATS,
  type ReadOptions,
  type TableView,
} from "../../../formats/formats";
import { columnLetters } from "../../../formats/tables/table";
import type { Attempt } from "../../../worker/read-files";
import { Checkbox } from "../../components/checkbox";
import { asOptions, type Option, SelectField } from "../../components/select";
import { ENCODINGS, RECOGNISED, SEPARATORS } from "../../components/text-options";
import { columnsOf } from "./table-preview";

const NONE: Option = ["", "None"];

const ROLES: Record<ColumnRole, string> = {
  rule: "Rules",
  name: "Names",
  label: "Labels",
  description: "Descriptions",
  group: "Groups",
};

interface Props {
  attempt: Attempt;
  isText: boolean;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

/** A choice drops the later ones that depend on it: another sheet has other columns, and those have other groups. */
export function ReadingChoices({ attempt: { reading, table }, isText, options, onChange }: Props) {
  const { format, encoding, separator, sheet, nonNegative } = options;
  const groups = reading?.groups ?? [];
  const textFormats = READABLE_FORMATS.filter((each) => !isWorkbook(each));
  return (
    <>
      <div className="fields">
        {isText && (
          <>
            <SelectField
              label="Read as"
              value={format ?? reading?.format ?? ""}
              options={[
                ...(format || reading ? [] : [RECOGNISED]),
                ...textFormats.map((each) => [each, FORMATS[each].label] as const),
              ]}
              onChange={(value) => onChange({ encoding, format: textFormats.find((each) => each === value) })}
            />
            <SelectField
              label="Encoding"
              value={encoding ?? ""}
              options={[RECOGNISED, ...ENCODINGS]}
              onChange={(value) => onChange({ format, separator, encoding: value || undefined })}
            />
          </>
        )}
        {isText && (table || separator) && (
          <SelectField
            label="Separator"
            value={separator ?? table?.separator ?? ""}
            options={(separator ?? table?.separator) ? SEPARATORS : [NONE, ...SEPARATORS]}
            onChange={(value) => onChange({ format, encoding, separator: value })}
          />
        )}
        {table && table.sheets.length > 1 && (
          <SelectField
            label="Sheet"
            value={table.sheet}
            options={asOptions(table.sheets)}
            onChange={(value) => onChange({ sheet: value })}
          />
        )}
        {table?.columns && (
          <SelectField
            label="Header"
            value={String(table.headerRow)}
            options={[
              ["0", "None"],
              ...table.rows.map((_, index) => [String(index + 1), `Row ${index + 1}`] as const),
            ]}
            onChange={(value) => onChange({ format, encoding, separator, sheet, headerRow: Number(value) })}
          />
        )}
        {groups.length > 0 && (
          <SelectField
            label="Group to open"
            value={options.group ?? ""}
            options={[
              ["", "All groups together"],
              ...groups.map(
                ({ name, rules }) => [name, `${shorten(name)} (${some(rules, "rule")})`] as const,
              ),
            ]}
            onChange={(value) => onChange({ ...options, group: value || undefined })}
          />
        )}
      </div>
      {table?.columns && <ColumnChoices table={table} options={options} onChange={onChange} />}
      {reading?.format === "banff" && (
        <Checkbox
          checked={nonNegative}
          onChange={(isChecked) => onChange({ ...options, nonNegative: isChecked })}
        >
          Take every variable as non-negative, as Banff does by default
        </Checkbox>
      )}
    </>
  );
}

function ColumnChoices({
  table,
  options,
  onChange,
}: Pick<Props, "options" | "onChange"> & { table: TableView }) {
  const header = table.rows[table.headerRow - 1] ?? [];
  const all = columnsOf(table).map((column) => {
    const title = shorten(header[column] ?? "");
    return [String(column + 1), columnLetters(column) + (title && `: ${title}`)] as const;
  });
  const choose = (role: ColumnRole, column: number | null) => {
    // A column has one role, so it gives up the one that it was chosen for before.
    const others = Object.entries(options.columns ?? {}).filter(
      ([, each]) => each === null || each !== column,
    );
    onChange({ ...options, group: undefined, columns: { ...Object.fromEntries(others), [role]: column } });
  };
  return (
    <div className="fields" role="group" aria-label="Columns">
      {COLUMN_ROLES.map((role) => {
        const column = table.columns?.[role];
        return (
          <SelectField
            key={role}
            label={`${ROLES[role]} in column`}
            value={column === undefined ? "" : String(column + 1)}
            options={role === "rule" && column !== undefined ? all : [NONE, ...all]}
            onChange={(value) => choose(role, value ? Number(value) : null)}
          />
        );
      })}
    </div>
  );
}
