/**
 * Two questionnaires can accept the same finished interviews and still differ on the way there, as when one refuses
 * an answer at once and the other only at a later question.
 */
import { shorten } from "../../common/words";
import type { Item } from "../../language/form/outline";
import { printInFull } from "../../language/printer";
import { filled } from "../../logic/blanks";
import { and, type Formula, not, or } from "../../logic/formula";
import { isStep, type RuleSet } from "../../logic/rule-set";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Engine } from "../engine";
import { Study } from "../study";
import type { Work } from "../task";
import { nameOf, verbFor } from "./grounds";
import type { Interview } from "./interview";
import { route } from "./routing";

/** With an engine of its own. Undefined where the rules hold no questionnaire. */
export const interviewApart = (set: RuleSet, glpk: Glpk): Interview | undefined =>
  set.rules.some(isStep) ? new Study(set, new Engine(glpk), {}).interview : undefined;

/** A clause on the first step that is not proved to be the same in both. Undefined where all are, or one is missing. */
export function* differenceInSteps(old?: Interview, next?: Interview): Work<string | undefined> {
  if (!old || !next) return undefined;
  for (const [item, other] of [...old.items, ...next.items].map((_, index) => [
    old.items[index],
    next.items[index],
  ]))
    if (placeOf(item) !== placeOf(other))
      return `from ${shorten((other ?? item)?.name ?? "")} on, they have other questions, groups or types`;
  if (old.asked.size === 0) yield* old.study.book.open();
  yield* route(old);
  for (const item of old.items) {
    const counterpart = next.items[item.position] ?? item;
    if (!holdsTheSame(item, old, counterpart, next)) return `${nameOf(item)} may hold other values`;
    const theirs = aspectsOf(counterpart, next);
    for (const [index, { formula, clause, isAtAnyTime }] of aspectsOf(item, old).entries()) {
      const other = theirs[index]?.formula ?? formula;
      if (other === formula) continue;
      const apart = eitherAlone(formula, other);
      if (!old.at(isAtAnyTime ? undefined : item, apart).forbids(apart)) return `${nameOf(item)} ${clause}`;
      yield;
    }
  }
  return undefined;
}

const placeOf = (item: Item | undefined) =>
  JSON.stringify([item?.name, item?.node?.verb, item?.node?.answer, item?.repeat?.name, item?.screen?.name]);

function aspectsOf(
  item: Item,
  interview: Interview,
): { formula: Formula; clause: string; isAtAnyTime?: boolean }[] {
  const shown = interview.shown(item);
  const accepted = and([filled(item.name), interview.accepted(item)]);
  // A calculation is redone at each answer, before any is checked.
  const isAtAnyTime = item.node?.verb === "calculate";
  return [
    { formula: shown, clause: `may be ${verbFor(item)} after other answers`, isAtAnyTime },
    { formula: and([shown, interview.required(item)]), clause: "may be required after other answers" },
    { formula: accepted, clause: "may accept other answers" },
  ];
}

/** Its type or its calculation is a premise of all the other questions, so it is compared without any. */
function holdsTheSame(item: Item, old: Interview, counterpart: Item, next: Interview): boolean {
  const [first, second] = [
    old.formulaOf(old.form.contentOf(item)),
    next.formulaOf(next.form.contentOf(counterpart)),
  ];
  const countOf = ({ node }: Item) => (node?.verb === "repeat" && node.value ? printInFull(node.value) : "");
  if (countOf(item) !== countOf(counterpart)) return false;
  return first === second || old.study.engine.isAlwaysTrue(not(eitherAlone(first, second)));
}

const eitherAlone = (a: Formula, b: Formula) => or([and([a, not(b)]), and([b, not(a)])]);
