/** A rule may be in several groups, as a Banff edit often is. It can go only if each of them can do without it. */
import { groupBy } from "../../common/collections";
import { not } from "../../logic/formula";
import type { ReadRule, RuleSet, SoundRule } from "../../logic/rule-set";
import type { Engine } from "../engine";
import type { Settings } from "../input";
import { Study } from "../study";
import type { Work } from "../task";
import { groupsOf } from "./sets";

const isShared = ({ statement, group }: ReadRule) => group !== undefined && groupsOf(statement).length > 1;

/**
 * Daalmans's Algorithm 3 over all groups at once. Gives the ids of the shared rules that must stay.
 * A group that passes over these finds, by itself, just the rules redundant that this pass does.
 */
export function* sharedRulesThatStay(
  sets: readonly RuleSet[],
  settings: Settings,
  engineFor: (set: RuleSet) => Engine,
): Work<Set<number>> {
  const sharing = sets.filter(({ rules }) => rules.some(isShared));
  const staying = new Set(sharing.flatMap(({ rules }) => rules.filter(isShared).map(({ id }) => id)));
  const members: { rule: SoundRule; study: Study }[] = [];
  for (const set of sharing) {
    const complete = new Study(set, engineFor(set), settings);
    const refused = yield* complete.book.open();
    const consistent = complete.blocks.filter((block) => !block.some((rule) => refused.has(rule))).flat();
    const study = settings.gaps ? complete.withGaps : complete;
    if (study !== complete) yield* study.book.open(study.counterparts(consistent));
    for (const rule of study.counterparts(consistent)) members.push({ rule, study });
  }
  for (const [id, places] of [...groupBy(members, ({ rule }) => rule.id)].sort(([a], [b]) => b - a)) {
    const canGo = places.every(
      ({ rule, study }) =>
        places.length === groupsOf(rule.statement).length &&
        !rule.isKept &&
        !rule.meaning.root.isDeclaration &&
        study.book.forbids(not(rule.formula), rule),
    );
    if (canGo) {
      for (const { rule, study } of places) study.book.setAside(rule);
      staying.delete(id);
    }
    yield;
  }
  for (const set of sharing) engineFor(set).age();
  return staying;
}
