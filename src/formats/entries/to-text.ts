/** From the entries of a file to our text. */
import { present } from "../../common/collections";
import { KEEP, writeAnnotation } from "../../language/annotations";
import { tokenize } from "../../language/lexer";
import { parse } from "../../language/parser";
import { printName } from "../../language/printer";
import { slice } from "../../language/text";
import { checkEntries, checkLength } from "../limits";
import { asComments, type Entry, type Field, lengthOf, looksLikeAnnotation, NAME } from "./entry";
import type { Passage, Slot } from "./passage";

const CONTINUATION = /^(?:[&|]|(?:then|else|and|or)\b)/i;

/** Ends whatever stands above, so that a rule which starts like a continuation stays on its own. */
const STOP = ";\n";

/** An annotated rule is set off by empty lines. */
export function printEntries<Own extends Slot>(entries: readonly Entry<Own>[]): Passage<Own> {
  checkEntries(entries.length);
  checkLength(entries.reduce((sum, entry) => sum + lengthOf(entry), 0));
  const lines: string[] = [];
  const slots: Passage<Own>["slots"] = [];
  let length = 0;
  const add = (line: string) => {
    lines.push(line);
    length += line.length + 1;
  };
  const separate = () => {
    if (lines.length > 0 && lines.at(-1) !== "") add("");
  };
  let wasAnnotated = false;
  for (const entry of entries) {
    const own = entry.source.trim() ? linesOf(entry) : [];
    const isAnnotated = own.some(looksLikeAnnotation);
    if (isAnnotated || wasAnnotated) separate();
    for (const line of entry.above) {
      if (line) add(line);
      else separate();
    }
    // Right above a rule, a comment that starts with #@ would become its annotation.
    if (entry.above.slice(entry.above.lastIndexOf("") + 1).some(looksLikeAnnotation)) separate();
    const start = length;
    own.forEach(add);
    if (entry.slot) slots.push({ start, end: length, slot: entry.slot });
    wasAnnotated = isAnnotated;
  }
  separate();
  return { text: lines.join("\n"), slots };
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
  return goesOnFromAbove ? STOP + closed : closed;
}

/** Each of several rules in one source gets the name and the fields. */
function linesOf({ source, name, fields }: Entry): string[] {
  const { statements, comments } = parse(source);
  const [first] = statements;
  if (!first)
    return asComments(present([name, source, ...fields.map((field) => field.join(": "))]).join("\n"));
  const annotations = fields.flatMap(annotationOf);
  checkLength(statements.length * lengthOf({ name, fields }));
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
    return rule.startsWith(STOP) ? [";", ...above, rule.slice(STOP.length)] : [...above, rule];
  });
  return [...leading, ...lines];
}

/** An empty field is no annotation, and `keep` needs no value to say yes. */
function annotationOf([key, value]: Field): string[] {
  if (value === "") return [];
  const isKeeping = key.toLowerCase() === KEEP && /^(yes|y|true|1)$/i.test(value);
  return [writeAnnotation(key, isKeeping ? "" : value)];
}
