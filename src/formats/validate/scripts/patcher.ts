/** Changes to the rules of a script, as edits to the arguments of its calls. */
import { groupBy, present } from "../../../common/collections";
import { groupsIn } from "../../../language/annotations";
import { printName, printText } from "../../../language/printer";
import { applyEdits, slice, type TextEdit } from "../../../language/text";
import { GROUP, NAME } from "../../entries/entry";
import type { Passage } from "../../entries/passage";
import { FileError } from "../../file-error";
import type { Patching } from "../../handlers";
import { addedIn, cannotWrite, type Change, changesIn, type Draft, fieldsOf } from "../../patching/changes";
import { patchText } from "../../patching/patch-text";
import {
  insertion,
  lineEdits,
  lineEndAt,
  lineStartAt,
  replacement,
  tokenEdits,
} from "../../patching/text-edits";
import type { TextFile } from "../../text-file";
import { annotationLine } from "../names";
import { doubtsInR, statementInR } from "../r-patching";
import type { RuleCall } from "./calls";
import { addAfter, addBefore, inLine, linesAbove, type NewArgument, removals } from "./list-editing";
import type { ScriptSlot } from "./reader";
import { argumentsAt, partsOf } from "./scanning";

interface Script {
  file: TextFile;
  passage: Passage<ScriptSlot>;
  /** Whether each rule was given the group of its call. */
  hasGroups: boolean;
}

export function patchScript({ file, passage, hasGroups }: Script, text: string): Patching {
  const changes = changesIn(passage, text);
  if (hasGroups) moveToTheirGroups(changes);
  const isComment = (key: string) => key !== NAME && !(hasGroups && key === GROUP);
  // From the last call to the first, so that the offsets of those still to come stay right.
  const patched = [...groupBy(changes, ({ slot }) => slot.call)].reduceRight(
    (script, [call, own]) => patchCall(script, call, own, isComment),
    file.text,
  );
  return {
    ...doubtsInR(changes.filter(({ slot }) => slot.call.target === "validate")),
    files: [patchText(file, lineEdits(file.text, { start: 0, end: file.text.length }, patched))],
    lacksField: (key) => hasGroups && key === GROUP,
  };
}

/** A rule that names another group than that of the call where it stands goes to the end of its own. */
function moveToTheirGroups(changes: Change<ScriptSlot>[]): void {
  const lasts = new Map(changes.map((change) => [change.slot.call.group, change]));
  for (const change of changes) {
    const stays = (draft: Draft) => {
      const [group = change.slot.call.group] = groupsIn({
        key: GROUP,
        value: fieldsOf(draft).get(GROUP) ?? "",
      });
      if (group === change.slot.call.group) return true;
      const last = lasts.get(group);
      if (!last) throw cannotWrite(draft, `No call in the script makes its group, ${group}.`);
      last.after.push(draft);
      return false;
    };
    if (change.now && !stays(change.now)) change.now = undefined;
    [change.before, change.after] = [change.before.filter(stays), change.after.filter(stays)];
  }
}

/** Arguments are added first and removed afterwards, so that no comma has two edits. */
function patchCall(
  script: string,
  call: RuleCall,
  changes: Change<ScriptSlot>[],
  isComment: (key: string) => boolean,
): string {
  const { holder } = call;
  const odd = changes.find((change) => !change.now || addedIn(change).length > 0);
  const isEmptied = changes.every((change) => !change.now && addedIn(change).length === 0);
  if (odd && isEmptied && call.target === "editrules")
    throw new FileError(
      `The call on line ${odd.slot.source?.line} would be left without a rule, and editrules stops at that.`,
    );
  if (odd && !call.isOpen) return applyEdits(script, [asVector(script, odd, isComment)]);
  const edits = changes.flatMap((change) => {
    const { slot, before, after } = change;
    const asArgument = (draft: Draft) => newArgument(draft, slot, isComment);
    return [
      ...addBefore(
        script,
        slot.argument,
        slot.annotations[0]?.start ?? slot.argument.start,
        before.map(asArgument),
      ),
      ...commentEdits(script, change, isComment),
      ...argumentEdits(script, change),
      ...addAfter(script, holder.list, slot.argument, after.map(asArgument)),
    ];
  });
  if (edits.length === 0 && !odd) return script;
  const grown = applyEdits(script, edits);
  const bySlot = new Map(changes.map((change) => [change.slot.argument, change]));
  const fates = holder.list.flatMap((argument) => {
    const change = bySlot.get(argument);
    return change ? [...change.before, change.now, ...change.after].map((draft) => !draft) : [false];
  });
  const list = argumentsAt(grown, holder.start)?.list ?? [];
  return applyEdits(
    grown,
    removals(grown, list, (index) => fates[index] === true),
  );
}

/** A call that was given one string gets `c(…)` for several. */
function asVector(script: string, change: Change<ScriptSlot>, isComment: (key: string) => boolean): TextEdit {
  const { slot, before, now, after, isRuleChanged, fields } = change;
  const strings = present([...before, now, ...after]).map((draft) =>
    draft === now && !isRuleChanged && fields.size === 0
      ? slice(script, slot.argument)
      : inLine(script, slot.argument.start, newArgument(draft, slot, isComment)),
  );
  return replacement(slot.argument, `c(${strings.join(", ")})`);
}

function valueOf(draft: Draft, { call, argument }: ScriptSlot): string {
  const rule = statementInR(draft, call.target);
  if (!call.areStrings) return rule;
  const isSingle = partsOf(argument).value[0]?.text.startsWith("'");
  return isSingle && !/['\\\n]/.test(rule) ? `'${rule}'` : printText(rule.replace(/\s*\n\s*/g, " "));
}

const annotationsOf = (fields: Map<string, string>, isComment: (key: string) => boolean) =>
  [...fields].filter(([key, value]) => value && isComment(key)).map(annotationLine);

function newArgument(draft: Draft, neighbour: ScriptSlot, isComment: (key: string) => boolean): NewArgument {
  const head = draft.name ? `${printName(draft.name)} = ` : "";
  const beside = draft.beside.filter(
    (comment) => !comment.startsWith("#@") && !draft.source.includes(comment),
  );
  return {
    code: head + valueOf(draft, neighbour),
    above: [...draft.newComments, ...beside, ...annotationsOf(fieldsOf(draft), isComment)],
  };
}

/** Fields are comments above their argument, as in a text file. */
function commentEdits(
  script: string,
  { slot, now, fields }: Change<ScriptSlot>,
  isComment: (key: string) => boolean,
): TextEdit[] {
  const fresh = new Map(fields);
  const edits = slot.annotations.flatMap((annotation) => {
    const { key, start, end } = annotation;
    const value = fresh.get(key);
    if (now && !fields.has(key)) return [];
    fresh.delete(key);
    if (now && value) return [replacement(annotation, annotationLine([key, value]))];
    return [replacement({ start: lineStartAt(script, start), end: lineEndAt(script, end) })];
  });
  return [
    ...edits,
    ...(now
      ? linesAbove(script, slot.argument, [...now.newComments, ...annotationsOf(fresh, isComment)])
      : []),
  ];
}

function argumentEdits(script: string, { slot, now, isRuleChanged, fields }: Change<ScriptSlot>): TextEdit[] {
  const { name, value } = partsOf(slot.argument);
  const rule = { start: value[0]?.start ?? slot.argument.start, end: slot.argument.end };
  if (!now) return [];
  const renaming = () => {
    if (!name) return insertion(rule.start, `${printName(now.name ?? "")} = `);
    return now.name
      ? replacement(name, printName(now.name))
      : replacement({ start: name.start, end: rule.start });
  };
  const wanted = isRuleChanged ? valueOf(now, slot) : slice(script, rule);
  const rewriting = slot.call.areStrings ? [replacement(rule, wanted)] : tokenEdits(script, rule, wanted);
  return present([fields.has(NAME) && renaming(), ...(isRuleChanged ? rewriting : [])]);
}
