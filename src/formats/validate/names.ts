/** R text has no place for a rule's name or fields, so they are written as comments such as `#@ name: …`. */
import { writeAnnotation } from "../../language/annotations";
import { parse } from "../../language/parser";
import { printName } from "../../language/printer";
import { applyEdits, beforeSpaces, matchAt } from "../../language/text";
import type { Annotation, Statement } from "../../language/tree";
import { type Field, NAME } from "../entries/entry";

/** validate cuts a file at three dashes, wherever they stand. */
export function annotationLine([key, value]: Field): string {
  if (!`${key} ${value}`.includes("---")) return writeAnnotation(key, value);
  return `#@ ${JSON.stringify(key)}: ${JSON.stringify(value)}`.replaceAll("--", "-\\u002d");
}

export const nameAnnotationOf = ({ name, annotations }: Statement): Annotation | undefined =>
  name === undefined ? annotations.find(({ key, value }) => key === NAME && value) : undefined;

/** Puts each such name back before its rule. */
export function withNamesBeforeRules(text: string): string {
  if (!text.includes(`#@ ${NAME}:`)) return text;
  const edits = parse(text).statements.flatMap((statement) => {
    const annotation = nameAnnotationOf(statement);
    if (!annotation) return [];
    const lineBreak = matchAt(/\r\n?|\n/y, text, annotation.end) ?? "";
    return [
      { start: beforeSpaces(text, annotation.start), end: annotation.end + lineBreak.length, text: "" },
      { start: statement.start, end: statement.start, text: `${printName(annotation.value)}: ` },
    ];
  });
  return applyEdits(text, edits);
}
