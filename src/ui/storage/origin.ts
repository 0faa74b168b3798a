/** What is saved with a rule set about its file, so that it can leave as it came. */
import { type Format, type Reading, WRITABLE_FORMATS } from "../../formats/formats";
import { storedLayout, type TableLayout } from "../../formats/layout";
import type { Origin } from "./saved-sets";

/** What is kept of the file's reading: enough to cite its places, and to patch it. */
export type KeptReading = Pick<Reading, "text" | "placements" | "isVerbatim" | "original">;

export const keptOf = ({ text, placements, isVerbatim, original }: Reading): KeptReading => ({
  text,
  placements,
  isVerbatim,
  original,
});

export const originOf = (fileName: string, { format, layout }: Reading): Origin => ({
  fileName,
  format,
  details: { layout },
});

/** Where a file of that format can be written anew. */
export const formatOf = (origin: Origin | null): Format | undefined =>
  WRITABLE_FORMATS.find((format) => format === origin?.format);

/** Saved data may be damaged, or come from another version. */
type Details = { layout?: unknown } | undefined;

export const layoutOf = (origin: Origin | null): TableLayout | undefined =>
  storedLayout((origin?.details as Details)?.layout);
