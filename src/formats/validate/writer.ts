/** validate's two kinds of file: R text and YAML. */
import { present } from "../../common/collections";
import { writeAnnotation } from "../../language/annotations";
import { lineBreakOf } from "../../language/text";
import { type Field, mergedFields, NAME } from "../entries/entry";
import { closedOff } from "../entries/to-text";
import type { WriteOptions, Writing } from "../formats";
import { metaFieldOf, OUTSIDE_META, STANDARD_FIELDS } from "./fields";
import { optionIn } from "../../language/options";
import { rEntriesOf, type REntries, type REntry } from "./r-entries";
import { yamlText } from "./yaml-scalars";
import { yamlValue } from "./yaml-values";

/** validate cuts a file at every `---`, wherever it stands. */
const DASHES = /-{3,}/g;

const CUT_AT_DASHES =
  "It holds ---, at which validate cuts a text file in two. Write YAML or CSV to load it in R.";

const FIELDS_AS_COMMENTS =
  "Names, labels and other fields are written as comments, which R passes over. In YAML, validate reads them too.";

export function writeValidateText(text: string, { keepDefinitions }: WriteOptions): Writing<string> {
  const written = rEntriesOf(text, { expand: !keepDefinitions });
  const { entries, below } = written;
  const file = fileOf(written, [...entries.flatMap(textLines), ...commentLines(below)]);
  const hasFields = entries.some(({ name, fields }) => name || fields.length > 0);
  const cut = entries
    .filter(({ source }) => source.includes("---"))
    .map(({ line, source }) => ({ line, rule: source, reason: CUT_AT_DASHES }));
  return {
    content: file.replaceAll("\n", lineBreakOf(text)),
    losses: [...written.losses, ...cut],
    notes: present([...written.notes, hasFields && FIELDS_AS_COMMENTS, ...notesOnDashes(written)]),
  };
}

export function writeValidateYaml(text: string): Writing<string> {
  const written = rEntriesOf(text, { expand: false });
  const rules = written.entries.flatMap((entry) => [...commentLines(entry.above), ...itemLines(entry)]);
  const lines = [
    rules.length > 0 ? "rules:" : "rules: []",
    ...withoutLeadingGap(rules),
    ...commentLines(written.below),
  ];
  return {
    content: fileOf(written, lines),
    losses: written.losses,
    notes: [...written.notes, ...notesOnDashes(written)],
  };
}

const commentsOf = ({ entries, below }: REntries) => [...entries.flatMap(({ above }) => above), ...below];

function fileOf(written: REntries, lines: string[]): string {
  const options = new Map(present(commentsOf(written).map(optionIn)));
  const fields = [...options].map(([key, value]) => `  ${yamlText(key)}: ${optionValue(value)}`);
  const header = options.size > 0 ? ["---", "options:", ...fields, "---"] : [];
  return [...header, ...withoutLeadingGap(lines), ""].join("\n").replaceAll("\r\n", "\n");
}

/** R's YAML reader takes `1e-8` for text, and validate needs a number there. */
const optionValue = (value: string) => yamlValue(value.replace(/^(\d+)(e[-+]\d+)$/, "$1.0$2") || "~");

const withoutLeadingGap = (lines: string[]) => lines.slice(Math.max(0, lines.findIndex(Boolean)));

const withoutDashes = (comment: string) => comment.replace(DASHES, (dashes) => "=".repeat(dashes.length));

/** YAML allows no control characters in a comment, and takes some others for line breaks. */
const commentLines = (comments: string[]) =>
  comments
    .filter((comment) => !optionIn(comment))
    .map((comment) => withoutDashes(comment).replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, " "));

function notesOnDashes(written: REntries): string[] {
  const comments = [...commentsOf(written), ...written.entries.map(({ beside }) => beside)];
  const isChanged = comments.some((comment) => comment.includes("---"));
  return isChanged ? ["In comments, --- is written as ===, since validate cuts a file at three dashes."] : [];
}

const textLines = ({ source, name, fields, above, beside, isBroken }: REntry) => [
  ...commentLines(above),
  ...(name ? [annotationLine([NAME, name])] : []),
  ...fields.map(annotationLine),
  (isBroken ? closedOff(source) : source) + (beside && `  ${withoutDashes(beside)}`),
];

function annotationLine([key, value]: Field): string {
  if (!`${key} ${value}`.includes("---")) return writeAnnotation(key, value);
  return `#@ ${JSON.stringify(key)}: ${JSON.stringify(value)}`.replaceAll("--", "-\\u002d");
}

function itemLines({ source, name, fields, beside }: REntry): string[] {
  const top: string[] = name ? [`name: ${yamlText(name)}`] : [];
  const meta: string[] = [];
  for (const [key, value] of mergedFields(fields)) {
    const outside = key.startsWith(OUTSIDE_META) ? key.slice(OUTSIDE_META.length) : "";
    if (STANDARD_FIELDS.includes(key)) top.push(`${key}: ${yamlText(value)}`);
    else if (!["", "expr", "name", "meta", ...STANDARD_FIELDS].includes(outside))
      top.push(`${yamlText(outside)}: ${yamlValue(value)}`);
    else meta.push(`  ${yamlText(metaFieldOf(key))}: ${yamlValue(value)}`);
  }
  const rest = [...top, ...(meta.length > 0 ? ["meta:", ...meta] : [])].map((line) => `  ${line}`);
  return [`- expr: ${yamlText(beside ? `${source}  ${beside}` : source)}`, ...rest];
}
