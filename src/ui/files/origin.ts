/** What is saved with a rule set about its file, so that it can leave as it came. */
import { type Format, isFormat, type Layout, type Reading } from "../../formats/formats";
import type { Origin } from "../storage/saved-sets";

export const originOf = (fileName: string, { format, layout, mixesGroups }: Reading): Origin => ({
  fileName,
  format,
  details: { layout, mixesGroups },
});

export const formatOf = (origin: Origin | null): Format | undefined =>
  origin && isFormat(origin.format) ? origin.format : undefined;

/** Saved data may be damaged, or come from another version. */
type Details = { layout?: Record<string, unknown>; mixesGroups?: unknown } | undefined;

export const mixesGroups = (origin: Origin | null): boolean =>
  (origin?.details as Details)?.mixesGroups === true;

export function layoutOf(origin: Origin | null): Layout | undefined {
  const { columns, separator, sheet } = (origin?.details as Details)?.layout ?? {};
  if (!Array.isArray(columns)) return undefined;
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return { columns: columns.map(String), separator: text(separator), sheet: text(sheet) };
}
