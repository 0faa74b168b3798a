/** Which questions are asked under a study's assumptions, also of respondents who are stopped later. */
import { isQuestion } from "../../language/form/outline";
import { not } from "../../logic/formula";
import { fieldsIn } from "../../logic/variable";
import type { RemainingQuestion } from "../results";
import type { Work } from "../task";
import type { Interview } from "./interview";

export function* remainingQuestions(interview: Interview): Work<RemainingQuestion[]> {
  const questions: RemainingQuestion[] = [];
  for (const item of interview.study.meter.over(interview.items.filter(isQuestion))) {
    const shown = interview.shown(item);
    const excerpt = interview.atTheEnd(fieldsIn(shown), item);
    const asked =
      excerpt.decide(shown, { moves: true }) === "impossible"
        ? "never"
        : excerpt.forbids(not(shown))
          ? "always"
          : "sometimes";
    questions.push({ name: item.name, asked });
    yield;
  }
  return questions;
}
