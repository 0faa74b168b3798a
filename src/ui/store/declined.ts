/** A declined change follows its rule through edits, by the rule's text. */
import { keyOfRule } from "../../analysis/cleaning/changes";
import type { Change } from "../../analysis/results";
import { isKept } from "../../language/annotations";
import { keepStatement } from "../../language/edits";
import { parse } from "../../language/parser";
import { rulesOf } from "../../language/rules";
import { applyEdits, LineIndex } from "../../language/text";

export interface Decline {
  change: Change;
  /** Which of the rules with the same text it is, from 0. */
  copy: number;
}

const rulesIn = (text: string) => rulesOf(parse(text));

type Rules = ReturnType<typeof rulesIn>;

const copiesOf = ({ before }: Change, rules: Rules) => rules.filter(({ text }) => text === before);

export function declineOf(change: Change, text: string): Decline {
  return { change, copy: copiesOf(change, rulesIn(text)).findIndex(({ id }) => id === change.rule) };
}

/** For each decline its rule, if that is still there and not under `#@ keep`. Earlier copies may have gone since. */
function declinedRules(text: string, declines: readonly Decline[]) {
  const rules = rulesIn(text);
  const free = new Set(rules);
  return declines.map(({ change, copy }) => {
    const copies = copiesOf(change, rules);
    const rule = [copies[copy], ...copies.toReversed()].find((each) => each && free.delete(each));
    return rule && !isKept(rule.statement) ? rule : undefined;
  });
}

/** For each decline, its change as a cleaning of this text would name it, if the rule is still there. */
export function changesIn(text: string, declines: readonly Decline[]): (Change | undefined)[] {
  if (declines.length === 0) return [];
  const [rules, lines] = [declinedRules(text, declines), new LineIndex(text)];
  return declines.map((decline, index) => {
    if (decline.change.kind === "added") return decline.change;
    const rule = rules[index];
    if (!rule) return undefined;
    const line = lines.lineAt(rule.statement.sourceStart);
    return { ...decline.change, key: keyOfRule(rule), rule: rule.id, line };
  });
}

/** The text with `#@ keep` above each declined rule. */
export function withKeepMarks(text: string, declines: readonly Decline[]): string {
  if (declines.length === 0) return text;
  const statements = new Set(declinedRules(text, declines).flatMap((rule) => rule?.statement ?? []));
  return applyEdits(
    text,
    [...statements].sort((a, b) => a.start - b.start).flatMap((statement) => keepStatement(text, statement)),
  );
}
