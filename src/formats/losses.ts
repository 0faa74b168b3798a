import { occurrencesOf } from "../common/collections";
import { groupsIn } from "../language/annotations";
import { LineIndex } from "../language/text";
import { isSound, type ReadRule, type RuleSet, type SoundRule } from "../logic/rule-set";
import type { Loss } from "./formats";

/** For a format that is written from formulas. A rule with an error has none, and is always lost. */
export function lossesIn(
  { document, rules }: RuleSet,
  lossOf: (rule: SoundRule) => string | undefined,
): Loss[] {
  const lines = new LineIndex(document.text);
  return rules.flatMap((rule) => {
    const reason = isSound(rule) ? lossOf(rule) : "Left out, since it has an error.";
    return reason ? [{ line: lines.lineAt(rule.statement.start), rule: rule.text, reason }] : [];
  });
}

/** The groups that a file without groups makes hold together. None where all rules have a group in common, as they do once one is chosen. */
export function groupsMerged(rules: readonly ReadRule[]): string[] {
  const groups = rules.map(({ statement }) => statement.annotations.flatMap(groupsIn));
  const sizes = occurrencesOf(groups.flatMap((own) => [...new Set(own)]));
  return [...sizes.values()].includes(rules.length) ? [] : [...sizes.keys()];
}
