/** What a codebook says, in a few words. */
import type { CodebookVariable } from "../analysis/codebook/codebook";
import type { Label } from "../analysis/results";
import { count, shorten } from "../common/words";

/** "1 = Owner, 2 = Tenant", cut short after `most`. */
export function codesOf({ codes = [] }: CodebookVariable, most = Infinity): string {
  const shown = codes.slice(0, most).map(({ code, label }) => (label ? `${code} = ${shorten(label)}` : code));
  return shown.join(", ") + (codes.length > most ? ` and ${count(codes.length - most)} more` : "");
}

export const labelsOf = (labels: Label[]): string =>
  labels.map(({ name, label }) => `${shorten(name)}: ${shorten(label)}`).join(" · ");
