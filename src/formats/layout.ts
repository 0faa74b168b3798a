/**
 * What a table needs to be written as it came, and our text does not hold.
 * The page stores it with a rule set, so its fields must stay.
 */
export interface TableLayout {
  separator?: string;
  sheet?: string;
  /** In order, each by its role or by the key of its annotation. */
  columns: string[];
}

const textOrNothing = (value: unknown) => (typeof value === "string" ? value : undefined);

/** Stored data may be damaged, or come from another version. */
export function storedLayout(stored: unknown): TableLayout | undefined {
  const { columns, separator, sheet } = (stored ?? {}) as Record<string, unknown>;
  if (!Array.isArray(columns)) return undefined;
  return { columns: columns.map(String), separator: textOrNothing(separator), sheet: textOrNothing(sheet) };
}
