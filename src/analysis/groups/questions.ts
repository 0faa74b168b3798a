/** Which group answers a question, and how the answer says so. */
import { cheapest, present } from "../../common/collections";
import { tokenize } from "../../language/lexer";
import { fieldsOf, type RuleSet } from "../../logic/rule-set";
import { explainRule } from "../explanations/needed-rule";
import { explainVariable } from "../explanations/variable-limits";
import type { Guarantee, RuleExplanation, VariableExplanation, WhatIf } from "../results";
import type { Study } from "../study";
import type { Work } from "../task";
import { inGroup, nameGroups } from "./sets";
import { mergeExplanations } from "./variables";

/** A rule in several groups is explained by one that needs it, if any does. */
export function* explainRuleInGroups(id: number, studies: Study[]): Work<RuleExplanation | null> {
  let first: RuleExplanation | null = null;
  for (const study of studies) {
    for (const rule of study.rulesWith([id])) {
      const { message, record } = yield* explainRule(rule, study);
      const explanation = { message: inGroup(study.set, message), record };
      if (record) return explanation;
      first ??= explanation;
    }
  }
  return first;
}

export function* explainVariableInGroups(name: string, studies: Study[]): Work<VariableExplanation | null> {
  const all = [];
  for (const study of studies.filter(({ users }) => users.has(name))) {
    const explanation = yield* explainVariable(name, study);
    if (study.set.group === undefined) return explanation;
    all.push({ group: study.set.group, explanation });
  }
  return all.length > 0 ? mergeExplanations(all) : null;
}

/**
 * A record goes through one group at a time, so a question about records is put to one: the first of those that name
 * most of its variables. The remark tells the user which.
 */
export function setToAsk(sets: readonly RuleSet[], question: string): { set: RuleSet; remark?: string } {
  const names = new Set(
    tokenize(question).flatMap(({ kind, value }) => (kind === "word" || kind === "name" ? value : [])),
  );
  const strangersTo = (set: RuleSet) =>
    names.size - [...fieldsOf(set)].filter((name) => names.has(name)).length;
  const set = cheapest(sets, strangersTo);
  if (!set) throw new Error("A text has no set of rules.");
  if (set.group === undefined) return { set };
  const others = sets
    .filter((each) => each !== set && strangersTo(each) < names.size)
    .map(({ group }) => group);
  const remarks = [
    `This is about ${nameGroups([set.group])}.`,
    others.length > 0 && `To ask it of ${nameGroups(others)}, view one group at a time.`,
  ];
  return { set, remark: present(remarks).join(" ") };
}

export function withRemark<Answer extends WhatIf | Guarantee>(
  remark: string | undefined,
  answer: Answer,
): Answer {
  if (!remark || answer.kind === "unreadable") return answer;
  return answer.kind === "follows"
    ? { ...answer, notes: [remark, ...answer.notes] }
    : { ...answer, message: `${remark} ${answer.message}` };
}
