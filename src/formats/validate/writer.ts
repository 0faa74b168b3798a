/** validate's two kinds of file: R text and YAML. */
import { present } from "../../common/collections";
import { lineBreakOf } from "../../language/text";
import { type Field, mergedFields, metaKey, NAME } from "../entries/entry";
import { closedOff } from "../entries/to-text";
import type { WriteOptions, Writing } from "../formats";
import { annotationLine } from "./names";
import { optionIn } from "../../language/options";
import { rEntriesOf, type REntries, type REntry } from "./r-entries";
import { headerLines, itemLines } from "./yaml/printing";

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
    warnings: written.warnings,
    notes: present([...written.notes, hasFields && FIELDS_AS_COMMENTS, ...notesOnDashes(written)]),
  };
}

export function writeValidateYaml(text: string): Writing<string> {
  const written = rEntriesOf(text, { expand: false });
  const rules = written.entries.flatMap((entry) => [
    ...commentLines(entry.above),
    ...itemLines(entry.beside ? `${entry.source}  ${entry.beside}` : entry.source, fieldsWithName(entry)),
  ]);
  const lines = [
    rules.length > 0 ? "rules:" : "rules: []",
    ...withoutLeadingGap(rules),
    ...commentLines(written.below),
  ];
  return {
    content: fileOf(written, lines),
    losses: written.losses,
    warnings: written.warnings,
    notes: [...written.notes, ...notesOnDashes(written)],
  };
}

const fieldsWithName = ({ name, fields }: REntry) =>
  mergedFields([
    ...present<Field>([name && [NAME, name]]),
    ...fields.map(([key, value]): Field => [key === NAME ? metaKey(key) : key, value]),
  ]);

const commentsOf = ({ entries, below }: REntries) => [...entries.flatMap(({ above }) => above), ...below];

function fileOf(written: REntries, lines: string[]): string {
  const header = headerLines(new Map(present(commentsOf(written).map(optionIn))));
  return [...header, ...withoutLeadingGap(lines), ""].join("\n").replaceAll("\r\n", "\n");
}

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
