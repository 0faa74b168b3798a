/** validate's options belong to no rule. Our text keeps them as lines `#@ options.raise: none` that stand apart. */
import { readAnnotation, writeAnnotation } from "../../language/annotations";
import type { Field } from "../entries/entry";

const PREFIX = "options.";

export const optionComment = ([key, value]: Field): string => writeAnnotation(PREFIX + key, value);

export function optionIn(comment: string): Field | undefined {
  const annotation = readAnnotation({ start: 0, end: 0, text: comment });
  return annotation?.key.startsWith(PREFIX)
    ? [annotation.key.slice(PREFIX.length), annotation.value]
    : undefined;
}
