/** What the hover on a step says: who is asked, and which answers lead there. */
import { isQuestion } from "../../language/form/outline";
import { filled } from "../../logic/blanks";
import { and, type Formula, not, TRUE } from "../../logic/formula";
import type { StepRule } from "../../logic/rule-set";
import type { RuleExplanation } from "../results";
import type { Work } from "../task";
import { wayTo } from "./answers";
import { conditionsOf, sayConditions } from "./conditions";
import { nameOf, subjectOf, verbFor } from "./grounds";
import { type Interview, isNote } from "./interview";

export function* explainStep(rule: StepRule, interview: Interview): Work<RuleExplanation> {
  const { item, node, condition } = rule.step;
  const [name, verb] = [subjectOf(item), verbFor(item)];
  const plainly = (message: string) => ({ message, record: null });
  function* withAnswers(message: string, lead: string, goal: Formula): Work<RuleExplanation> {
    const record = (yield* wayTo(item, goal, interview))?.answers;
    if (!record) return plainly(message);
    return { message: record.values.length > 0 ? `${message} ${lead}` : message, record };
  }

  const asked = interview.asked.get(item);
  if (asked === "off") return plainly(`${name} is switched off on purpose.`);
  if (asked === "never") return plainly(`${name} is never ${verb}.`);
  if (item.circle) return plainly(`When ${nameOf(item)} is ${verb} is known only once the circle is broken.`);
  const [shown, own] = [interview.shown(item), interview.formulaOf(condition)];
  if (node.verb === "accept") {
    const refused = and([filled(item.name), not(own)]);
    if (!isQuestion(item) || interview.at(item, refused).forbids(refused))
      return plainly("It refuses no answer.");
    return yield* withAnswers(
      "It is checked on any answer, and skipped on a blank.",
      "It refuses this:",
      refused,
    );
  }
  if (node.verb === "require") {
    const way = interview.deadEnds.get(item)?.way;
    if (way) return { message: "The interviewer is stuck here after these answers:", record: way.answers };
    if (isNote(item))
      return yield* withAnswers(
        "A required note stops the interview.",
        "These answers do:",
        and([shown, own]),
      );
    return plainly(`Whoever is asked ${nameOf(item)} must answer${own === TRUE ? "" : " where this holds"}.`);
  }
  // Authors often repeat a group's condition inside it.
  const conditions = conditionsOf(item, interview)
    .toSorted((a, b) => a.rule.id - b.rule.id)
    .filter(({ formula }, index, all) => all.findIndex((each) => each.formula === formula) === index);
  const when = conditions.length > 0 && `when ${sayConditions(conditions, interview, rule)}`;
  const isOfAll = interview.at(item, shown).forbids(not(shown));
  const who = isOfAll
    ? `in every interview${when ? `: ${when}, which always holds by then` : ""}`
    : when || (item.repeat ? "in each entry" : "whenever its group is shown");
  return yield* withAnswers(`${name} is ${verb} ${who}.`, "These answers lead to it:", shown);
}
