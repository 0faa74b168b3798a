/** Two versions of a text with groups, compared group by group. */
import { some } from "../../common/words";
import type { RuleSet } from "../../logic/rule-set";
import { compare, MESSAGES, relationOf } from "../questions/compare";
import type { Comparison, Difference } from "../results";
import type { Study } from "../study";
import type { Work } from "../task";
import { inGroup, nameGroups, readAgain } from "./sets";

/** A group that one version lacks has no rules there. */
export function* compareGroups(
  old: RuleSet[],
  next: RuleSet[],
  studyOf: (set: RuleSet, isNew: boolean) => Study,
): Work<Comparison> {
  const all: (Comparison & { group?: string })[] = [];
  for (const set of new Map([...old, ...next].map((each) => [each.group, each])).values()) {
    const { group } = set;
    const among = (sets: RuleSet[]) =>
      sets.find((each) => each.group === group) ?? readAgain(set, sets[0]?.document.text ?? "");
    const comparison = yield* compare(studyOf(among(old), false), studyOf(among(next), true));
    if (group === undefined) return comparison;
    if (!comparison.relation) return { ...comparison, message: inGroup(set, comparison.message) };
    all.push({ ...comparison, group });
  }
  const onceEach = (differences: Difference[]) => [
    ...new Map(differences.map((each) => [each.rule, each])).values(),
  ];
  const stricter = onceEach(all.flatMap((each) => each.stricter));
  const looser = onceEach(all.flatMap((each) => each.looser));
  const relation = relationOf(stricter.length > 0, looser.length > 0);
  const changed = all.filter((each) => each.relation !== "same").map(({ group }) => group);
  const where = changed.length > 0 ? `, and the difference is in ${nameGroups(changed)}` : "";
  const remarks = new Set(
    all.map(({ relation, message }) => message.slice(relation ? MESSAGES[relation].length : 0)),
  );
  const message = `${MESSAGES[relation]} ${some(all.length, "group")} were compared apart${where}.`;
  const uncertain = all.find((each) => each.uncertain)?.uncertain;
  return { relation, message: message + [...remarks].join(""), stricter, looser, uncertain };
}
