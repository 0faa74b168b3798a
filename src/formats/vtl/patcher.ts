/** Patches the rulesets of a VTL script. All else in it stays byte for byte. */
import { readSets } from "../../analysis/groups/sets";
import { ensure, groupBy, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { ERROR_CODE } from "../../language/annotations";
import { NAME } from "../entries/entry";
import type { Patching } from "../handlers";
import { cannotWrite, type Change, changesIn, type Draft, fieldsOf } from "../patching/changes";
import { patchText } from "../patching/patch-text";
import { fieldTypesOf } from "../portable/conversions";
import { type Group, RULESET, SEVERITY, type VtlFile, type VtlSlot } from "./reader";
import { RulePrinter } from "./rule-printer";
import { RulesetPatcher } from "./ruleset-patcher";

export function patchVtl({ file, passage, groups }: VtlFile, text: string): Patching {
  const changes = sortedOut(changesIn(passage, text), groups);
  const sets = new Map(readSets(text, { eachGroup: true }).map((set) => [set.group, set]));
  const patchers = [...groupBy(changes, ({ slot }) => slot.group)].map(([group, own]) => {
    const set = sets.get(group.name) ?? sets.get(undefined);
    const rules = groupBy(set?.rules ?? [], ({ statement }) => statement.start);
    const printer = new RulePrinter(group, file.text, set ? fieldTypesOf(set) : new Map());
    return new RulesetPatcher(file.text, group, own, printer, rules);
  });
  const edits = patchers.flatMap((patcher) => patcher.edits());
  const those = (test: (patcher: RulesetPatcher) => boolean) =>
    list(patchers.filter(test).map(({ group }) => shorten(group.name)));
  const [renumbered, renamed, dividing] = [
    those((each) => each.isRenumbered),
    those((each) => each.hasOtherNames),
    those((each) => each.divides),
  ];
  const held = [ERROR_CODE, SEVERITY, ...(groups.length > 1 ? [RULESET] : []), ...(renamed ? [] : [NAME])];
  return {
    files: [patchText(file, edits)],
    lacksField: (key) => !held.includes(key),
    warnings: present([
      dividing &&
        `A changed rule of ${dividing} divides by a variable. Where that is 0, VTL stops with an error.`,
    ]),
    notes: present([
      renumbered &&
        `The rules of ${renumbered} have no names, so results tell them by numbers, which now shift.`,
      renamed &&
        `VTL wants a name of its own on every rule of a ruleset, or on none. So names differ in ${renamed}.`,
    ]),
  };
}

/** Puts each rule that names another ruleset than the one it stands in at the end of that. */
function sortedOut(changes: Change<VtlSlot>[], groups: Group[]): Change<VtlSlot>[] {
  if (groups.length < 2) return changes;
  const lasts = new Map(changes.map((change) => [change.slot.group.name, change]));
  const moving = new Map<Change<VtlSlot>, Draft[]>();
  const stays = ({ slot }: Change<VtlSlot>, draft: Draft) => {
    const wanted = fieldsOf(draft).get(RULESET);
    if (wanted === slot.group.name || draft.statement.kind === "definition") return true;
    const last = lasts.get(wanted ?? "");
    if (!last)
      throw cannotWrite(
        draft,
        `Name one of the file's rulesets above it, as in #@ ${RULESET}: ${slot.group.name}`,
      );
    ensure(moving, last, () => []).push(draft);
    return false;
  };
  for (const change of changes) {
    change.before = change.before.filter((draft) => stays(change, draft));
    if (change.now && !stays(change, change.now)) change.now = undefined;
    change.after = change.after.filter((draft) => stays(change, draft));
  }
  for (const [last, drafts] of moving) last.after = last.after.concat(drafts);
  return changes;
}
