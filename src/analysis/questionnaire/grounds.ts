/** Why something can't happen in an interview, in the words of a questionnaire: what is asked when, and what is accepted. */
import { groupBy, present, withNoneToSpare } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { isQuestion, type Item } from "../../language/form/outline";
import { blank } from "../../logic/blanks";
import { and, type Formula, not, or } from "../../logic/formula";
import { isStep, type SoundRule, type StepRule } from "../../logic/rule-set";
import { printFor } from "../rewriting";
import { type Condition, conditionsOf, sayConditions } from "./conditions";
import { type Interview, isNote } from "./interview";

/** One thing that a step says. */
type Fact = { rule: StepRule; formula: Formula } & ({ words: string } | { condition: Condition });

export interface Grounds {
  /** With the groups whose conditions count. */
  because: SoundRule[];
  /** A clause, which is empty where it takes no other step. */
  words: string;
}

/** More would make a sentence that nobody reads. */
const MOST_SPELLED_OUT = 4;

/** Such as "asked", for "is never asked". */
export const verbFor = (item: Item): string =>
  isQuestion(item) ? "asked" : item.node?.verb === "calculate" ? "calculated" : "shown";

/** "age", or "the group household". */
export function nameOf(item: Item): string {
  const noun =
    item.node?.verb === "repeat" ? "repeat" : item.node?.verb === "show" && (isNote(item) ? "note" : "group");
  return noun ? `the ${noun} ${shorten(item.name)}` : shorten(item.name);
}

/** At the start of a sentence, where a name keeps its own capitals. */
export const subjectOf = (item: Item): string => nameOf(item).replace(/^the /, "The ");

/** `because` rules out the goal. */
export function groundsFor(goal: Formula, because: readonly SoundRule[], interview: Interview): Grounds {
  const { study } = interview;
  const steps = because.filter(isStep);
  const areEnough = (some: Fact[]) =>
    study.engine.isAlwaysTrue(not(and([goal, ...some.map(({ formula }) => formula)])));
  const all = steps.length <= 2 * MOST_SPELLED_OUT ? steps.flatMap((rule) => factsIn(rule, interview)) : [];
  const facts = areEnough(all) ? withNoneToSpare(all, areEnough) : undefined;
  const groups = facts?.flatMap((fact) => ("condition" in fact ? fact.condition.rule : [])) ?? [];
  const rules = [...new Set([...because, ...groups])];
  const clauses = [...groupBy(facts ?? [], ({ rule }) => rule)].flatMap(([rule, own]) => {
    const conditions = own.flatMap((fact) => ("condition" in fact ? fact.condition : []));
    const { item } = rule.step;
    return present([
      conditions.length > 0 &&
        `${nameOf(item)} is ${verbFor(item)} only when ${sayConditions(conditions, interview)}`,
      ...own.map((fact) => "words" in fact && `${fact.words} (${study.cite([rule])})`),
    ]);
  });
  const isTold = facts !== undefined && clauses.length <= MOST_SPELLED_OUT;
  return { because: rules, words: isTold ? list(clauses) : `${study.cite(rules)} leave no other way` };
}

/** The plainest first. */
function factsIn(rule: StepRule, interview: Interview): Fact[] {
  const { item, node } = rule.step;
  const name = nameOf(item);
  const say = (words: string, formula = rule.formula): Fact => ({ rule, formula, words: `${name} ${words}` });
  const written = (part = node.condition) => (part ? quote(printFor(rule, part)) : "");
  if (node.verb === "accept") return [say(`is accepted only when ${written()}`)];
  if (node.verb === "require") return [say(isNote(item) ? "stops the interview there" : "must be answered")];
  const asked = interview.asked.get(item);
  if (asked === "off") return [say("is switched off", blank(item.name))];
  if (asked === "never") return [say(`is itself never ${verbFor(item)}`, blank(item.name))];
  const skips = conditionsOf(item, interview).map((condition): Fact => ({
    rule,
    formula: or([blank(item.name), condition.formula]),
    condition,
  }));
  const content = interview.formulaOf(interview.form.contentOf(item));
  if (node.verb === "calculate") {
    const holds = or([not(interview.shown(item)), content]);
    return [...skips, say(`is calculated as ${written(node.value)}`, holds)];
  }
  return [say(node.answer === "integer" ? "is a whole number" : "has no other choices", content), ...skips];
}
