/** Monaco's hovers take Markdown. Users' text enters it only through these functions, and so stays text. */
import { present } from "../common/collections";
import { onOneLine } from "../common/words";

const MOST_QUOTED = 240;

/** Any ASCII punctuation may be escaped, and with all of it escaped nothing is markup or a link. */
export const plain = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** On one line, and cut short where it is long. */
export function code(text: string): string {
  const shown = onOneLine(text, MOST_QUOTED);
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence} ${shown} ${fence}`;
}

export const paragraphs = (parts: (string | false | null | undefined)[]): string =>
  present(parts).join("\n\n");

export const lines = (parts: string[]): string => parts.join("  \n");
