/** Edits to the maps and scalars of a YAML block, in the style that they have. Offsets count in the block. */
import { isMap, isNode, isScalar, type Node, type Pair, Scalar, type YAMLMap } from "yaml";
import { startsLine, type TextEdit } from "../../../language/text";
import { insertion, lineStartAt, replacement } from "../../patching/text-edits";
import { lineEndOf, startOf, unguarded } from "./parsing";
import { quoted, yamlText } from "./scalars";

export const pairIn = (map: YAMLMap, field: string): Pair | undefined =>
  map.items.find(({ key }) => isScalar(key) && key.value === field);

export const isBlockMap = (node: unknown): node is YAMLMap =>
  isMap(node) && !node.flow && node.items.length > 0;

/** The spaces that put a new key below the first one. */
export function keyIndentOf(map: YAMLMap, yaml: string): string {
  const start = startOf(map.items[0]?.key);
  return " ".repeat(start - lineStartAt(yaml, start));
}

/** This text, quoted as `model` is if that can hold it. */
export function textLike(model: unknown, text: string, yaml: string): string {
  const safe = yamlText(text);
  if (!isScalar(model)) return safe;
  if (model.type === Scalar.QUOTE_DOUBLE) return quoted(text);
  if (model.type === Scalar.QUOTE_SINGLE)
    return /^["']/.test(safe) ? safe : `'${text.replaceAll("'", "''")}'`;
  const fitsBlock = !/---|^\s|(?!\n)[\p{C}\u2028\u2029]/u.test(text);
  if (model.type === Scalar.PLAIN || !fitsBlock) return safe;
  const [header = "", ...lines] = unguarded(yaml.slice(startOf(model), model.range?.[1])).split("\n");
  const indent = /^ */.exec(lines.find((line) => line.trim()) ?? "")?.[0];
  if (!indent || /^\S*\d/.test(header)) return safe;
  const kept = text.includes("\n") ? header.replace(">", "|") : header;
  return [kept, ...text.split("\n").map((line) => line && indent + line)].join("\n");
}

/** A value that starts with a line break stands on lines of its own. */
function valueEdit({ key, value }: Pair, written: string, yaml: string): TextEdit {
  const colon = yaml.indexOf(":", (key as Node).range?.[1]) + 1;
  const own = isNode(value) ? yaml.slice(startOf(value), value.range?.[1]).trimEnd() : "";
  const afterColon = written.startsWith("\n") ? written : ` ${written}`;
  if (!own) return insertion(colon, afterColon);
  const end = startOf(value) + own.length;
  const isOnOwnLines = !isScalar(value) && startsLine(yaml, startOf(value));
  // A tag before the old value would hold for the new one.
  const isTagged = isNode(value) && value.tag !== undefined;
  return isOnOwnLines || isTagged || afterColon === written
    ? replacement({ start: colon, end }, afterColon)
    : replacement({ start: startOf(value), end }, written);
}

/** Sets each field to a value that is YAML already, or removes it. A new field goes last. */
export function mapEdits(map: YAMLMap, values: Map<string, string | undefined>, yaml: string): TextEdit[] {
  const indent = keyIndentOf(map, yaml);
  const end = lineEndOf(map, yaml) + 1;
  const edits = [...values].flatMap(([field, written]) => {
    const pair = pairIn(map, field);
    if (written === undefined) return [];
    const line = `${indent}${yamlText(field)}:${written.startsWith("\n") ? "" : " "}${written}\n`;
    return [pair ? valueEdit(pair, written, yaml) : insertion(end, line)];
  });
  const isRemoved = ({ key }: Pair) =>
    isScalar(key) && values.has(String(key.value)) && !values.get(String(key.value));
  const firstKept = map.items.findIndex((pair) => !isRemoved(pair));
  const removals = map.items.flatMap((pair, index) => {
    const start = startOf(pair.key);
    if (!isRemoved(pair)) return [];
    if (startsLine(yaml, startOf(map.items[0]?.key)) || index > firstKept)
      return [replacement({ start: lineStartAt(yaml, start), end: lineEndOf(pair, yaml) + 1 })];
    // The first key shares its line with the dash, so the next moves up.
    return [replacement({ start, end: startOf(map.items[index + 1]?.key) })];
  });
  return [...edits, ...removals];
}

/** The same for the map under `field`, which comes and goes with its own fields. `all` are those that it is to have. */
export function nestedEdits(
  parent: YAMLMap,
  field: string,
  { changed, all }: Nested,
  yaml: string,
): TextEdit[] {
  const pair = pairIn(parent, field);
  if (changed.size === 0) return [];
  if (all.size > 0 && isBlockMap(pair?.value)) return mapEdits(pair.value, changed, yaml);
  const indent = `${keyIndentOf(parent, yaml)}  `;
  const lines = [...all].map(([key, value]) => `\n${indent}${yamlText(key)}: ${value}`).join("");
  return mapEdits(parent, new Map([[field, lines || undefined]]), yaml);
}

interface Nested {
  changed: Map<string, string | undefined>;
  all: Map<string, string>;
}
