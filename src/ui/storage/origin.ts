/** What is saved with a rule set about its file, so that it can leave as it came. */
import { extensionOf, type Format, isFormat, type Reading } from "../../formats/formats";
import { storedLayout, type TableLayout } from "../../formats/layout";
import type { Origin } from "./saved-sets";

/** The reading of the file as it was opened. */
export type Original = Pick<Reading, "text">;

export const originOf = (fileName: string, { format, layout }: Reading): Origin => ({
  fileName,
  format,
  details: { layout },
});

export const formatOf = (origin: Origin | null): Format | undefined =>
  origin && isFormat(origin.format) ? origin.format : undefined;

/** Banff's edits also come in XML and in tables, but they are written only as text. */
export function leavesAsItCame(origin: Origin | null, format: Format): boolean {
  if (origin?.format !== format) return false;
  return format !== "banff" || ["banff", "txt"].includes(extensionOf(origin.fileName));
}

/** Saved data may be damaged, or come from another version. */
type Details = { layout?: unknown } | undefined;

export const layoutOf = (origin: Origin | null): TableLayout | undefined =>
  storedLayout((origin?.details as Details)?.layout);
