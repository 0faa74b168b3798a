/** A rule with its name, fields and comments: what every format holds in its own way, and our text holds as lines. */
import { KEEP, writeAnnotation } from "../language/annotations";
import { tokenize } from "../language/lexer";
import { parse } from "../language/parser";
import { printName } from "../language/printer";
import { LINE_BREAK, LineIndex, slice, startsLine } from "../language/text";
import type { Document, Statement } from "../language/tree";
import { checkEntries, checkLength } from "./limits";

export type Field = [key: string, value: string];

export interface Entry {
  /** Empty for an entry that holds only comments. */
  source: string;
  name?: string;
  fields: Field[];
  /** The lines above it, each a comment with its `#` or empty. */
  above: string[];
}

/** An entry of a document. Its `source` has the comments within it, and `beside` has those and the one after it. */
export interface WrittenEntry extends Entry {
  statement: Statement;
  line: number;
  beside: string[];
}

/** A name goes in this annotation where it can't stand before the rule. */
export const NAME = "name";

/** How a field without a value, such as `keep`, is written where it needs one. */
export const YES = "TRUE";

const CONTINUATION = /^(?:[&|]|(?:then|else|and|or)\b)/i;
const ONLY_LINE_BREAKS = new RegExp(LINE_BREAK, "g");

export const asComments = (text: string): string[] =>
  text.split(LINE_BREAK).map((line) => (/^\s*(#|$)/.test(line) ? line.trim() : `# ${line.trimEnd()}`));

export const commentsOnly = (above: string[]): Entry => ({ source: "", fields: [], above });

export const lengthOf = ({ source, name = "", fields }: Omit<Entry, "above">): number =>
  fields.reduce(
    (sum, [key, value]) => sum + (value ? key.length + value.length : 0),
    source.length + name.length,
  );

export function textOf(entries: readonly Entry[]): string {
  checkEntries(entries.length);
  checkLength(entries.reduce((sum, entry) => sum + lengthOf(entry), 0));
  const lines: string[] = [];
  const separate = () => lines.length > 0 && lines.at(-1) !== "" && lines.push("");
  let wasAnnotated = false;
  for (const entry of entries) {
    const statements = entry.source.trim() ? linesOf(entry) : [];
    const isAnnotated = statements.some((line) => line.startsWith("#@"));
    if (isAnnotated || wasAnnotated) separate();
    for (const line of entry.above) {
      if (line) lines.push(line);
      else separate();
    }
    // Right above a rule, a comment that starts with #@ would become its annotation.
    if (entry.above.slice(entry.above.lastIndexOf("") + 1).some((line) => line.startsWith("#@"))) separate();
    for (const line of statements) lines.push(line);
    wasAnnotated = isAnnotated;
  }
  if (lines.at(-1) !== "") lines.push("");
  return lines.join("\n");
}

/** Rules that are put between others must not run on into them, so `;` closes off an end that is open. */
export function closedOff(source: string): string {
  const { statements } = parse(source);
  const [first, last] = [statements[0], statements.at(-1)];
  const goesOnFromAbove =
    first?.kind === "broken" && first.name === undefined && CONTINUATION.test(first.source);
  // A quotation mark that is left open would swallow the semicolon, and ends with its line anyway.
  const isOpen = last?.kind === "broken" && tokenize(`${last.source};`).at(-2)?.kind !== "invalid";
  const closed = isOpen ? `${source.slice(0, last.end)};${source.slice(last.end).replace(/^;/, "")}` : source;
  return goesOnFromAbove ? `;\n${closed}` : closed;
}

/** Each of several rules in one source gets the name and the fields. */
function linesOf({ source, name, fields }: Entry): string[] {
  const { statements, comments } = parse(source);
  const [first] = statements;
  if (!first)
    return asComments([name, source, ...fields.map((field) => field.join(": "))].filter(Boolean).join("\n"));
  const annotations = fields.flatMap(annotationOf);
  checkLength(statements.length * lengthOf({ source: "", name, fields }));
  const leading = comments.filter(({ end }) => end <= first.start).map(({ text }) => text);
  const lines = statements.flatMap((statement, index) => {
    const isNamed = statement.name !== undefined;
    const rest = source
      .slice(statement.end, statements[index + 1]?.start)
      .replace(/^\s*;/, "")
      .trimEnd();
    const written = (name && !isNamed ? `${printName(name)}: ` : "") + slice(source, statement) + rest;
    const rule = statement.kind === "broken" ? closedOff(written) : written;
    const above = [...(name && isNamed ? [writeAnnotation(NAME, name)] : []), ...annotations];
    return rule.startsWith(";\n") ? [";", ...above, rule.slice(2)] : [...above, rule];
  });
  return [...leading, ...lines];
}

function annotationOf([key, value]: Field): string[] {
  if (key.toLowerCase() !== KEEP) return value === "" ? [] : [writeAnnotation(key, value)];
  if (/^(|no|n|false|0)$/i.test(value)) return [];
  return [writeAnnotation(KEEP, /^(yes|y|true|1)$/i.test(value) ? "" : value)];
}

export function entriesOf({ text, statements, comments }: Document): {
  entries: WrittenEntry[];
  below: string[];
} {
  const lines = new LineIndex(text);
  let next = 0;
  let done = 0;
  /** The comment lines and gaps up to an offset. */
  const linesUpTo = (end: number, annotations: Set<number>) => {
    const above: string[] = [];
    const passTo = (start: number) => {
      if (done > 0 && (text.slice(done, start).match(ONLY_LINE_BREAKS)?.length ?? 0) > 1) above.push("");
    };
    for (let comment; (comment = comments[next]) && comment.start < end; next++) {
      passTo(comment.start);
      if (!annotations.has(comment.start)) above.push(comment.text.trimEnd());
      done = comment.end;
    }
    if (end < text.length) passTo(end);
    return above;
  };
  const entries = statements.map((statement, index): WrittenEntry => {
    const above = linesUpTo(statement.start, new Set(statement.annotations.map(({ start }) => start)));
    const beside: string[] = [];
    done = statement.end;
    for (let comment; (comment = comments[next]); next++) {
      const isAfter =
        comment.start < (statements[index + 1]?.start ?? Infinity) && !startsLine(text, comment.start);
      if (comment.start >= statement.end && !isAfter) break;
      beside.push(comment.text.trimEnd());
      done = Math.max(done, comment.end);
    }
    const label = statement.kind === "definition" ? undefined : statement.name;
    const named = label === undefined ? statement.annotations.find(({ key }) => key === NAME) : undefined;
    const fields = statement.annotations
      .filter((each) => each !== named)
      .map(({ key, value }): Field => [key, value]);
    const line = lines.lineAt(statement.start);
    return { source: statement.source, name: label ?? named?.value, fields, above, statement, line, beside };
  });
  return { entries, below: linesUpTo(text.length, new Set()) };
}

/** For formats that hold each key once, and no key without a value. */
export function mergedFields(fields: readonly Field[]): Map<string, string> {
  const merged = new Map<string, string>();
  for (const [key, value] of fields) {
    merged.set(key, [merged.get(key), value || YES].filter(Boolean).join("\n"));
  }
  return merged;
}
