import { parse } from "../../language/parser";
import { printName } from "../../language/printer";
import { applyEdits } from "../../language/text";
import { NAME } from "../entries/entry";

/** R text has no place for a rule's name, so we write it as `#@ name: …`. This puts it back before the rule. */
export function withNamesBeforeRules(text: string): string {
  if (!text.includes(`#@ ${NAME}:`)) return text;
  const edits = parse(text).statements.flatMap(({ name, start, annotations }) => {
    const annotation = annotations.find(({ key, value }) => key === NAME && value);
    if (name !== undefined || !annotation) return [];
    const gap = text.slice(annotation.end, start);
    return [
      { start: annotation.start, end: annotation.end + gap.length - gap.trimStart().length, text: "" },
      { start, end: start, text: `${printName(annotation.value)}: ` },
    ];
  });
  return applyEdits(text, edits);
}
