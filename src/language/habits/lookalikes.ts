/** Some spellings are good R and mean something else in other tools. The rest of a rule can show which is meant. */
import { applyEdits } from "../text";
import { pattern, sourceOf } from "./habit";

/** A command or a comparison that only another tool has. */
const FOREIGN = pattern(
  String.raw`^(?:=|(?:assert|where|select|check|constraint|(?:keep|drop|list|count) if|qui(?:etly)?|cap(?:ture)?)\b ?(?=[\w(!~*]))|AFTER\b(?:eq|ne|[gl][te])\b|\bis (?:not )?null\b|[~^]=`,
);

const LOOKALIKE = pattern(
  String.raw`(?<![\w.$])(?:length|substr|substring|round|count|year|month|today|now)(?= ?\()|(?<![<>])[!=]=(?= ?"")`,
);

/** In a rule from another tool, respells them so that they can't be R: `length` in capitals, and `<> ""` for `!= ""`. */
export function withoutLookalikes(text: string): string {
  const { masked } = sourceOf(text);
  if (masked.search(FOREIGN) < 0) return text;
  const edits = [...masked.matchAll(LOOKALIKE)].map(({ 0: written, index: start }) => ({
    start,
    end: start + written.length,
    text: { "==": "=", "!=": "<>" }[written] ?? written.toUpperCase(),
  }));
  return applyEdits(text, edits);
}
