import { extensionOf, type Format, FORMATS, formatOfName, withoutExtension } from "../../../formats/formats";
import { asFileName } from "../../storage/download";
import type { Origin } from "../../storage/saved-sets";

/** A file that leaves in the format it came in keeps its extension, such as .txt or .yml. */
export function exportName(name: string, isCleaned: boolean, format: Format, origin: Origin | null): string {
  const own = origin?.format === format ? extensionOf(origin.fileName) : "";
  const extension =
    FORMATS[format].extensions.find((each) => each.toLowerCase() === own) ?? FORMATS[format].extensions[0];
  const base = asFileName(formatOfName(name) ? withoutExtension(name) : name);
  return `${base}${isCleaned ? "-cleaned" : ""}.${extension}`;
}
