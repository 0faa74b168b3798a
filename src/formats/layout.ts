/**
 * What a table needs to be written as it came, and our text does not hold.
 * The page stores it with a rule set, so its fields must stay.
 */
export interface TableLayout {
  separator?: string;
  sheet?: string;
  /** In order, each by its role or by the key of its annotation. */
  columns: string[];
  renamed?: Renaming[];
}

/** A column whose annotation has another key than its header, by the user's choice of groups. */
export interface Renaming {
  key: string;
  header: string;
}

const fieldsOf = (stored: unknown) => (stored ?? {}) as Record<string, unknown>;

const textOrNothing = (value: unknown) => (typeof value === "string" ? value : undefined);

const isRenaming = (stored: unknown): stored is Renaming =>
  typeof fieldsOf(stored).key === "string" && typeof fieldsOf(stored).header === "string";

/** Stored data may be damaged, or come from another version. */
export function storedLayout(stored: unknown): TableLayout | undefined {
  const { columns, separator, sheet, renamed } = fieldsOf(stored);
  if (!Array.isArray(columns)) return undefined;
  return {
    columns: columns.map(String),
    separator: textOrNothing(separator),
    sheet: textOrNothing(sheet),
    renamed: Array.isArray(renamed) ? renamed.filter(isRenaming) : undefined,
  };
}
