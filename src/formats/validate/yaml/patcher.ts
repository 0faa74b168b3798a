/** Changes to the items of a list of rules, as edits to its block. */
import { isMap, type YAMLMap } from "yaml";
import type { Span, TextEdit } from "../../../language/text";
import { addedIn, cannotWrite, type Change, type Draft, fieldsOf } from "../../patching/changes";
import { indentAt, insertion, lineStartAt, replacement } from "../../patching/text-edits";
import { fieldFor } from "../fields";
import { statementInR, withComments } from "../r-patching";
import { isBlockMap, keyIndentOf, mapEdits, nestedEdits, pairIn, textLike } from "./editing";
import { lineEndOf, startOf } from "./parsing";
import { itemLines, type ItemStyle } from "./printing";
import type { YamlSlot } from "./reader";
import { quoted } from "./scalars";
import { yamlValue } from "./values";

const NO_DASHES =
  "The list of rules is not written with a dash before each, so only values in it can be changed.";

export function itemEdits(change: Change<YamlSlot>, yaml: string): TextEdit[] {
  const { slot, was, now, before, after, isRuleChanged } = change;
  const isSame = !isRuleChanged && change.fields.size === 0;
  if (now && isSame && addedIn(change).length + now.newComments.length === 0) return [];
  const inPlace = now && (isSame ? [] : fieldEdits(change, now, yaml));
  if (!slot.hasDash) {
    if (inPlace && addedIn(change).length === 0) return inPlace;
    throw cannotWrite(addedIn(change)[0] ?? was, NO_DASHES);
  }
  const lines = linesOf(slot.item, yaml);
  const style = styleOf(slot.item, lines, yaml);
  const commentsOf = ({ newComments }: Draft) =>
    newComments.map((line) => `${indentAt(yaml, lines.start)}${line}\n`).join("");
  const itemOf = (draft: Draft) => `${itemLines(ruleOf(draft), fieldsOf(draft), style).join("\n")}\n`;
  const gap = yaml.endsWith("\n\n", lines.start) ? "\n" : "";
  const removed = { ...lines, start: lines.start - (gap && /^\n?$/.test(yaml.charAt(lines.end)) ? 1 : 0) };
  return [
    insertion(
      now ? lines.start : removed.start,
      before.map((each) => commentsOf(each) + itemOf(each) + gap).join("") + (now ? commentsOf(now) : ""),
    ),
    ...(inPlace ?? [now ? replacement(lines, itemOf(now)) : replacement(removed)]),
    insertion(lines.end, after.map((each) => gap + commentsOf(each) + itemOf(each)).join("")),
  ].filter(({ start, end, text }) => start < end || text);
}

const ruleOf = (draft: Draft) => withComments(statementInR(draft), draft);

/** From the line of its dash to that of its last value. */
function linesOf(item: unknown, yaml: string): Span {
  let start = lineStartAt(yaml, startOf(item));
  const hasDash = () => /^ *-(?:\s|$)/.test(yaml.slice(start, start + indentAt(yaml, start).length + 2));
  while (start > 0 && !hasDash()) start = lineStartAt(yaml, start - 1);
  return { start, end: lineEndOf(item, yaml) + 1 };
}

function styleOf(item: unknown, lines: Span, yaml: string): ItemStyle {
  const margin = indentAt(yaml, lines.start);
  const indent = isBlockMap(item) ? keyIndentOf(item, yaml) : `${margin}  `;
  const isDashAlone = isBlockMap(item) && lineStartAt(yaml, startOf(item)) > lines.start;
  return {
    dash: isDashAlone ? `${margin}-\n${indent}` : `${margin}-`.padEnd(indent.length),
    indent,
    textOf: (field, value) =>
      textLike(isMap(item) && pairIn(item, field)?.value, value, yaml).replace(/^([|>]\S*) +#.*/, "$1"),
  };
}

/** Undefined where the item must be written anew: it is a bare rule, or between braces and gains or loses a field. */
function fieldEdits({ slot: { item }, isRuleChanged, fields }: Change<YamlSlot>, now: Draft, yaml: string) {
  if (!isMap(item)) return undefined;
  const [top, meta] = [new Map<string, string | undefined>(), new Map<string, string | undefined>()];
  if (isRuleChanged) top.set("expr", textIn(item, "expr", ruleOf(now), yaml));
  for (const [key, value] of fields) {
    const { field, isInMeta, isText } = fieldFor(key);
    (isInMeta ? meta : top).set(
      field,
      value ? (isText ? textIn(item, field, value, yaml) : yamlValue(value)) : undefined,
    );
  }
  if (item.flow && (meta.size > 0 || [...top].some(([field, value]) => !value || !pairIn(item, field))))
    return undefined;
  const inMeta = [...fieldsOf(now)].filter(([key]) => fieldFor(key).isInMeta);
  const all = new Map(inMeta.map(([key, value]) => [fieldFor(key).field, yamlValue(value)]));
  // Both may add lines at the item's end, where those of `meta` must come first.
  return [...nestedEdits(item, "meta", { changed: meta, all }, yaml), ...mapEdits(item, top, yaml)];
}

/** Between braces, a comma or a bracket would end a value without quotes. */
function textIn(item: YAMLMap, field: string, text: string, yaml: string): string {
  const written = textLike(pairIn(item, field)?.value, text, yaml);
  return item.flow && /^[^"'].*[,[\]{}]/.test(written) ? quoted(text) : written;
}
