/** A rule with its name, fields and comments: what every format holds in its own way, and our text holds as lines. */
import { LINE_BREAK } from "../../language/text";

export type Field = [key: string, value: string];

export interface Entry<Own = unknown> {
  /** Empty for an entry that holds only comments. */
  source: string;
  name?: string;
  fields: Field[];
  /** The lines above it, each a comment with its `#` or empty. */
  above: string[];
  /** Where it stood in the file that is being read. */
  slot?: Own;
}

/** A name goes in this annotation where it can't stand before the rule. */
export const NAME = "name";

/** The key for a rule's group, where the file has no word of its own for that. */
export const GROUP = "group";

/** For a field whose own key means something else where it is going. */
export const metaKey = (key: string): string => `meta.${key}`;

/** How a field without a value, such as `keep`, is written where it needs one. */
const IS_SET = "TRUE";

export const asComments = (text: string): string[] =>
  text.split(LINE_BREAK).map((line) => (/^\s*(#|$)/.test(line) ? line.trim() : `# ${line.trimEnd()}`));

export const hasMoreThanComments = (text: string): boolean => /^[^\S\r\n]*[^#\s]/m.test(text);

export const looksLikeAnnotation = (line: string): boolean => line.startsWith("#@");

export const commentsOnly = (above: string[]): Entry<never> => ({ source: "", fields: [], above });

export const lengthOf = ({
  source = "",
  name = "",
  fields,
}: Partial<Entry> & Pick<Entry, "fields">): number =>
  fields.reduce(
    (sum, [key, value]) => sum + (value ? key.length + value.length : 0),
    source.length + name.length,
  );

/** For formats that hold each key once, and no key without a value. */
export function mergedFields(fields: readonly Field[]): Map<string, string> {
  const merged = new Map<string, string>();
  for (const [key, value] of fields) {
    merged.set(key, [merged.get(key), value || IS_SET].filter(Boolean).join("\n"));
  }
  return merged;
}
