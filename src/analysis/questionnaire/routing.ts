/** Goes through a questionnaire in its order: is each item ever shown, and can the interviewer be stuck there? */
import { NEVER } from "../../language/form/conditions";
import { isQuestion, type Item, referencesIn } from "../../language/form/outline";
import type { Expression } from "../../language/tree";
import type { Asked } from "../results";
import type { Work } from "../task";
import { partsOf } from "./conditions";
import { deadEndAt, deadEndAtNote } from "./dead-ends";
import { type Interview, isNote } from "./interview";

/** `WHEN FALSE`, or any other false part that looks at no answer, can only be meant. */
export function isSwitchedOff(item: Item | undefined, interview: Interview): boolean {
  if (!item) return false;
  const isOff = (part: Expression) =>
    referencesIn(part).length === 0 && interview.placingOf(item)?.step.evaluator.condition(part) === NEVER;
  return partsOf(item.node?.condition).some(isOff) || isSwitchedOff(item.parent, interview);
}

/** Fills `asked`, `deadEnds` and `stops`, once. The study's rulebook must be open. */
export function* route(interview: Interview): Work {
  const { study, asked, deadEnds } = interview;
  if (asked.size > 0) return;
  const placings = interview.items.flatMap((item) => interview.placingOf(item) ?? []);
  for (const placing of study.meter.over(placings)) {
    const { item } = placing.step;
    const answer = askedAt(item, interview);
    if (answer) asked.set(item, answer);
    else study.leaveUndecided(placing, "whether anyone is asked it");
    yield;
    const [requirement] = interview.rulesOf(item, "require");
    if (!requirement || answer === "never" || answer === "off") continue;
    const deadEnd = isQuestion(item) ? yield* deadEndAt(item, interview) : deadEndAtNote(item, interview);
    if (deadEnd === "undecided") study.leaveUndecided(requirement, "whether some answer is always accepted");
    if (typeof deadEnd === "object") deadEnds.set(item, deadEnd);
    if (deadEnd || isNote(item)) interview.addStop(item);
  }
}

function askedAt(item: Item, interview: Interview): Asked | undefined {
  if (isSwitchedOff(item, interview)) return "off";
  if (item.parent && interview.asked.get(item.parent) === "never") return "never";
  const shown = interview.shown(item);
  // The next item is mostly shown in the same interview, or in one much like it.
  const kind = interview.at(item, shown).decide(shown, { moves: true });
  return kind === "undecided" ? undefined : kind === "possible" ? "sometimes" : "never";
}
