/** The sheets of a form, with their columns under one name each, however the header spells it. */
import { isEmptyRow, type Sheet } from "../tables/table";

/** pyxform's and SurveyCTO's other words for a column. */
const ALIASES = new Map(
  Object.entries({
    type: ["command"],
    name: ["value", "tag"],
    label: ["caption"],
    relevant: ["relevance", "bind:relevant"],
    required: ["bind:required"],
    constraint: ["bind:constraint"],
    calculation: ["calculate", "bind:calculate"],
    read_only: ["readonly", "bind:readonly"],
    repeat_count: ["count", "jr:count", "control:jr:count"],
    appearance: ["control:appearance", "body:appearance"],
    form_title: ["title", "set_form_title"],
  }).flatMap(([key, others]) => others.map((other) => [other, key])),
);

/** `Label :: English (en)` has the key `label:english_(en)`. */
function keyOf(header: string): string {
  const parts = header.split(/::?/).map((part) => part.trim().toLowerCase().replace(/\s+/g, "_"));
  const [first = "", ...rest] = parts;
  return ALIASES.get(parts.join(":")) ?? [ALIASES.get(first) ?? first, ...rest].join(":");
}

export interface FormRow {
  /** As a spreadsheet shows it. */
  number: number;
  cells: readonly string[];
  /** Trimmed, and empty where there is no such column. */
  get(key: string): string;
}

/** How far down a header is looked for, below a title. */
const HEADER_ROWS = 20;

export class FormSheet {
  readonly name: string;
  /** As a spreadsheet shows it. */
  readonly headerRow: number;
  /** By column. */
  readonly keys: string[];
  /** Those below the header that hold anything. */
  readonly rows: FormRow[];

  /** The header is the first row with one of the `telling` keys. */
  constructor(sheet: Sheet, telling: readonly string[]) {
    // pyxform takes no notice of the format that shows a code as 01.
    const all = sheet.rows(true);
    const isHeader = (cells: readonly string[]) => cells.some((cell) => telling.includes(keyOf(cell)));
    this.headerRow = Math.max(all.slice(0, HEADER_ROWS).findIndex(isHeader), 0) + 1;
    const [header = [], ...body] = all.slice(this.headerRow - 1);
    this.name = sheet.name;
    this.keys = header.map(keyOf);
    const columns = new Map(this.keys.map((key, column) => [key, column] as const).reverse());
    this.rows = body.flatMap((cells, index) =>
      isEmptyRow(cells)
        ? []
        : [
            {
              number: this.headerRow + 1 + index,
              cells,
              get: (key: string) => cells[columns.get(key) ?? -1]?.trim() ?? "",
            },
          ],
    );
  }

  has(key: string): boolean {
    return this.keys.includes(key);
  }

  /** The column of the labels in this language, else of those without one, else in the first. */
  labelKey(language: string): string {
    const wanted = [keyOf(`label:${language}`), "label"].find((key) => this.has(key));
    return wanted ?? this.keys.find((key) => key.startsWith("label:")) ?? "label";
  }
}

const TELLING_KEYS = {
  survey: ["type"],
  choices: ["list_name"],
  settings: ["form_title", "form_id", "default_language"],
};

export function formSheet(sheets: readonly Sheet[], name: keyof typeof TELLING_KEYS): FormSheet | undefined {
  const sheet = sheets.find((each) => each.name.trim().toLowerCase() === name);
  return sheet && new FormSheet(sheet, TELLING_KEYS[name]);
}

export const saysYes = (cell: string): boolean => /^(yes|Yes|YES|true|True|TRUE|true\(\))$/.test(cell);

export const saysNo = (cell: string): boolean => /^(no|No|NO|false|False|FALSE|false\(\))$/.test(cell);

/** As pyxform cleans every cell. Each character stays in its place. */
export const withPlainQuotes = (cell: string): string =>
  cell.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replaceAll("\u00a0", " ");
