/** What became of each rule of a file, from the text as it was read and the text as it is now. */
import { ensure, occurrencesOf } from "../../common/collections";
import { quote } from "../../common/words";
import { alignStatements, wordingOf } from "../../language/alignment";
import { isKept, KEEP } from "../../language/annotations";
import { parse } from "../../language/parser";
import { looksLikeAnnotation, mergedFields, NAME } from "../entries/entry";
import { entriesOf, type WrittenEntry } from "../entries/from-text";
import { type Passage, type Slot, slotsOf } from "../entries/passage";
import { FileError } from "../file-error";

/** A statement of the edited text. */
export interface Draft extends WrittenEntry {
  /** The statement that it was, unless it is new. */
  earlier?: WrittenEntry;
  /** The comment lines above it that the user added. */
  newComments: string[];
}

export interface Change<Own> {
  slot: Own;
  /** Its first statement as it was read. */
  was: WrittenEntry;
  /** Absent if the rule was removed. */
  now?: Draft;
  isRuleChanged: boolean;
  /** The fields that `now` has otherwise than `was`, with the name under `name`. A removed one is empty. */
  fields: Map<string, string>;
  /** New rules that go right before the slot, and right after it. */
  before: Draft[];
  after: Draft[];
}

/** Cleaning explains itself in comments, which belong in a file only if it is the very text that the user sees. */
export const isByCleaning = (comment: string): boolean => /^# (Removed|Added) by cleaning:/.test(comment);

/** One for every slot that holds a statement, changed or not, in the order of the text. */
export function changesIn<Own extends Slot>(passage: Passage<Own>, text: string): Change<Own>[] {
  const [read, edited] = [parse(passage.text), parse(text)];
  const slots = slotsOf(passage, read);
  const { entries } = entriesOf(read);
  const changes = new Map<Own, Change<Own>>();
  const changeAt = entries.map((was, index) => {
    const slot = slots[index];
    const empty = { was, isRuleChanged: false, fields: new Map(), before: [], after: [] };
    return slot && ensure(changes, slot, () => ({ slot, ...empty }));
  });
  const indexes = alignStatements(read, edited);
  const oldComments = new Set(read.comments.map((comment) => comment.text.trimEnd()));
  const drafts = entriesOf(edited).entries.map((entry, index): Draft => ({
    ...entry,
    earlier: entries[indexes[index] ?? -1],
    newComments: entry.above.filter(
      (line) => line && !oldComments.has(line) && !isByCleaning(line) && !looksLikeAnnotation(line),
    ),
  }));
  place(drafts, indexes, changeAt, oldComments);
  const sizes = occurrencesOf(changeAt);
  for (const change of changes.values()) compare(change, sizes.get(change) ?? 1);
  return [...changes.values()];
}

/** A new rule goes with the rule above it, unless one of the file's comments parts them and a rule follows. */
function place<Own>(
  drafts: Draft[],
  indexes: (number | undefined)[],
  changeAt: (Change<Own> | undefined)[],
  oldComments: Set<string>,
): void {
  let previous: Change<Own> | undefined;
  let waiting: Draft[] = [];
  drafts.forEach((draft, index) => {
    const own = changeAt[indexes[index] ?? -1];
    if (own && !own.now) {
      [own.now, own.before, waiting, previous] = [draft, waiting, [], own];
    } else if (own || !isUnchanged(draft)) {
      const isParted = !own && draft.above.some((line) => oldComments.has(line));
      if (previous && waiting.length === 0 && !isParted) previous.after.push(draft);
      else waiting.push(draft);
    }
  });
  if (waiting.length === 0) return;
  const last = changeAt.findLast(Boolean);
  if (!last) throw new FileError("It has no rule that new ones could stand beside.");
  last.after = last.after.concat(waiting);
}

const isUnchanged = ({ earlier, statement }: Draft): boolean =>
  earlier !== undefined && wordingOf(earlier.statement) === wordingOf(statement);

/** A slot with several statements stays whole if they all do. Otherwise it keeps one, and the others follow as new. */
function compare<Own>(change: Change<Own>, size: number): void {
  const { was, now, after } = change;
  if (!now) return;
  const others = after.slice(0, size - 1);
  const isWhole = size > 1 && others.length === size - 1 && [now, ...others].every(isUnchanged);
  if (isWhole) change.after = after.slice(size - 1);
  change.isRuleChanged = size > 1 ? !isWhole : ruleOf(now) !== ruleOf(was);
  const [earlier, later] = [fieldsOf(was), fieldsOf(now)];
  for (const key of new Set([...earlier.keys(), ...later.keys()])) {
    if (earlier.get(key) !== later.get(key)) change.fields.set(key, later.get(key) ?? "");
  }
}

const ruleOf = ({ statement }: WrittenEntry) =>
  wordingOf(
    statement.kind === "definition"
      ? { ...statement, annotations: [] }
      : { ...statement, name: undefined, annotations: [] },
  );

/** With the name under `name`, and `keep` also where it stands beside the rule. */
export function fieldsOf({ name, fields, statement }: WrittenEntry): Map<string, string> {
  const saysKeep = fields.some(([key]) => key.toLowerCase() === KEEP);
  const all = mergedFields(isKept(statement) && !saysKeep ? [...fields, [KEEP, ""]] : fields);
  return name ? new Map([[NAME, name], ...[...all].filter(([key]) => key !== NAME)]) : all;
}

export const addedIn = <Own>({ before, after }: Change<Own>): Draft[] => [...before, ...after];

/** The refusal of a patch, because of one rule. */
export const cannotWrite = ({ name, source }: WrittenEntry, cause: string): FileError =>
  new FileError(`${name ? `Rule ${name}` : quote(source)} can't be written. ${cause}`);
