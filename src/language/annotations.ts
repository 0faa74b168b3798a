/**
 * Annotations are the comment lines `#@ key: value` right above a statement, so R passes over them.
 * A key or value that would not survive as plain text is written as a JSON string.
 */
import { present } from "../common/collections";
import { startsLine } from "./text";
import type { Annotation, Comment, Statement } from "./tree";

/** `#@ keep` marks a rule as kept on purpose. */
export const KEEP = "keep";

/** `#@ errorcode: P1` gives the code under which a failure is reported, as in VTL. */
export const ERROR_CODE = "errorcode";

/** `#@ options.na.value: FALSE` is about all rules, so it belongs to none, wherever it stands. */
export const OPTION_PREFIX = "options.";

/** The keys, in lower case and without signs, under which an annotation names the one group that its rule is in. */
export const GROUP_KEYS = ["group", "ruleset", "rulegroup", "editgroup", "editgroupid", "dataset"];

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const ANNOTATION = new RegExp(String.raw`^#@\s*(${QUOTED}|[^:"]+)(?::(.*))?$`, "s");
const ONE_LINE_BREAK = /^[^\S\r\n]*(?:\r\n|\r|\n)[^\S\r\n]*$/;

/** Whether the value of a field such as `keep` switches it off. */
const saysNo = (value: string): boolean => /^(no|n|false|0)$/i.test(value);

/** `#@ keep` counts after the rule on its line too. */
export function isKept({ annotations, commentBeside }: Statement): boolean {
  const beside = commentBeside && readAnnotation(commentBeside);
  const keeps = ({ key, value }: Annotation) => key.toLowerCase() === KEEP && !saysNo(value);
  return annotations.some(keeps) || (beside !== undefined && keeps(beside));
}

export const errorCodeOf = ({ annotations }: Statement): string | undefined =>
  annotations.findLast(({ key }) => plainKey(key) === ERROR_CODE)?.value;

/** In lower case, without signs, and without the mark of a field that stood beside YAML's `meta`. */
const plainKey = (key: string) =>
  key
    .toLowerCase()
    .replace(/^yaml\./, "")
    .replace(/[^a-z]/g, "");

export const severityIn = ({ key, value }: Pick<Annotation, "key" | "value">): string | undefined =>
  plainKey(key) === "severity" ? value.toLowerCase() : undefined;

export const namesGroups = (key: string): boolean => [...GROUP_KEYS, "groups"].includes(plainKey(key));

/** The groups that an annotation puts its rule in. A Banff edit may be in several. */
export function groupsIn({ key, value }: Pick<Annotation, "key" | "value">): string[] {
  if (!namesGroups(key)) return [];
  return present((plainKey(key) === "groups" ? value.split(",") : [value]).map((group) => group.trim()));
}

export function readAnnotation({ start, end, text }: Comment): Annotation | undefined {
  const [, key, value = ""] = ANNOTATION.exec(text.trimEnd()) ?? [];
  return key === undefined
    ? undefined
    : { start, end, key: unquote(key.trim()), value: unquote(value.trim()) };
}

export function writeAnnotation(key: string, value = ""): string {
  const writtenKey = /[:"]/.test(key) || !key ? JSON.stringify(key) : quoteIfNeeded(key);
  return value ? `#@ ${writtenKey}: ${quoteIfNeeded(value)}` : `#@ ${writtenKey}`;
}

/** The annotations in the unbroken run of comment lines above `start`. `before` counts the comments before it. */
export function annotationsAbove(
  text: string,
  start: number,
  comments: Comment[],
  before: number,
): Annotation[] {
  const annotations: Annotation[] = [];
  for (let comment; (comment = comments[--before]); start = comment.start) {
    if (!ONE_LINE_BREAK.test(text.slice(comment.end, start)) || !startsLine(text, comment.start)) break;
    const annotation = readAnnotation(comment);
    if (annotation && !annotation.key.startsWith(OPTION_PREFIX)) annotations.push(annotation);
  }
  return annotations.reverse();
}

function quoteIfNeeded(text: string): string {
  return /^["\s]|\s$|\p{Cc}/u.test(text) ? JSON.stringify(text) : text;
}

function unquote(written: string): string {
  try {
    return written.startsWith('"') ? (JSON.parse(written) as string) : written;
  } catch {
    return written;
  }
}
