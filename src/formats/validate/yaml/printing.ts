/** validate's YAML as we write it anew. */
import { fieldFor } from "../fields";
import { yamlText } from "./scalars";
import { yamlValue } from "./values";

/** R's YAML reader takes `1e-8` for text, and validate needs a number there. */
export const optionValue = (value: string): string =>
  yamlValue(value.replace(/^(\d+)(e[-+]\d+)$/, "$1.0$2") || "~");

export function headerLines(options: Map<string, string>): string[] {
  const fields = [...options].map(([key, value]) => `  ${yamlText(key)}: ${optionValue(value)}`);
  return options.size > 0 ? ["---", "options:", ...fields, "---"] : [];
}

/** How a list lays out an item. */
export interface ItemStyle {
  /** All that stands before the first key, from the start of the dash's line. */
  dash: string;
  /** What stands before each other key. */
  indent: string;
  textOf(field: string, value: string): string;
}

const OUR_STYLE: ItemStyle = { dash: "- ", indent: "  ", textOf: (_, value) => yamlText(value) };

/** `fields` has the name too. */
export function itemLines(
  rule: string,
  fields: Map<string, string>,
  { dash, indent, textOf } = OUR_STYLE,
): string[] {
  const top: string[] = [];
  const meta: string[] = [];
  for (const [key, value] of fields) {
    const { field, isInMeta, isText } = fieldFor(key);
    const line = `${yamlText(field)}: ${isText ? textOf(field, value) : yamlValue(value)}`;
    if (isInMeta) meta.push(`  ${line}`);
    else top.push(line);
  }
  const rest = [...top, ...(meta.length > 0 ? ["meta:", ...meta] : [])].map((line) => indent + line);
  return [`${dash}expr: ${textOf("expr", rule)}`, ...rest];
}
