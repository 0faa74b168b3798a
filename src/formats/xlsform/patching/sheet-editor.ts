/** Gathers the edits to one sheet of a form. */
import { byKey, pairUp } from "../../../common/pairing";
import { cellsOf, type NewRow, type SheetEdits } from "../../tables/sheet-edits";
import type { FormRow, FormSheet } from "../sheets";

/** Texts by the key of their column. */
export type Cells = Map<string, string>;

export interface WantedRow {
  /** Absent for a new one. */
  row?: FormRow;
  /** Those that change. */
  cells: Cells;
}

export class SheetEditor {
  /** The headers that the sheet gets. */
  readonly newKeys: string[] = [];
  private readonly changed = new Map<number, string[]>();
  private readonly removed = new Set<number>();
  private readonly added: NewRow[] = [];
  private readonly width: number;

  /** `mend` is applied to each cell that is not written anew. */
  constructor(
    readonly sheet: FormSheet,
    private readonly mend: (cell: string) => string,
  ) {
    this.width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), sheet.keys.length);
  }

  /** Makes `wanted` of the rows `old`. As few as possible are moved, and rows between them stay. */
  arrange(old: readonly FormRow[], wanted: readonly WantedRow[]): void {
    const keysOf = (rows: readonly (FormRow | undefined)[]) => rows.map((row) => row && String(row.number));
    const pairs = pairUp(
      [old.length, wanted.length],
      [byKey(keysOf(old), keysOf(wanted.map(({ row }) => row)))],
    );
    const staying = new Set(pairs.map(([index]) => old[index]));
    for (const row of old) if (!staying.has(row)) this.remove(row);
    let place: Pick<NewRow, "side" | "row"> = old[0]
      ? { side: "above", row: old[0].number }
      : { side: "below", row: this.sheet.rows.at(-1)?.number ?? this.sheet.headerRow };
    for (const { row, cells } of wanted) {
      const own = cellsOf([...cells].map(([key, text]) => ({ column: this.columnOf(key), text })));
      if (row && staying.has(row)) {
        this.changed.set(row.number, own);
        place = { side: "below", row: row.number };
      } else this.added.push({ ...place, cells: Object.assign(row?.cells.map(this.mend) ?? [], own) });
    }
  }

  remove({ number }: FormRow): void {
    this.removed.add(number);
  }

  edits(): SheetEdits {
    const headers = this.newKeys.map((text, index) => ({
      row: this.sheet.headerRow,
      column: this.width + index,
      text,
    }));
    const cells = this.sheet.rows.flatMap(({ number: row, cells: old }) =>
      Object.assign(old.map(this.mend), this.changed.get(row)).flatMap((text, column) =>
        this.removed.has(row) || text === (old[column] ?? "") ? [] : [{ row, column, text }],
      ),
    );
    return {
      sheet: this.sheet.name,
      cells: [...headers, ...cells],
      removed: [...this.removed],
      added: this.added,
    };
  }

  private columnOf(key: string): number {
    if (this.sheet.has(key)) return this.sheet.keys.indexOf(key);
    if (!this.newKeys.includes(key)) this.newKeys.push(key);
    return this.width + this.newKeys.indexOf(key);
  }
}
