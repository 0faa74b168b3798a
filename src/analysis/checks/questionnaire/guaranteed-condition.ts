import { withNoneToSpare } from "../../../common/collections";
import { list } from "../../../common/words";
import { isKept } from "../../../language/annotations";
import { junction } from "../../../language/build";
import { replaceStatement } from "../../../language/edits";
import { tokenize } from "../../../language/lexer";
import type { Expression } from "../../../language/tree";
import { and, not, TRUE } from "../../../logic/formula";
import type { StepRule } from "../../../logic/rule-set";
import { defineCheck, RANK } from "../../check";
import { keepRule } from "../../fixes";
import {
  type Condition,
  conditionsOf,
  ownConditionsOf,
  partsOf,
  sayCondition,
  sayConditions,
} from "../../questionnaire/conditions";
import { groundsFor } from "../../questionnaire/grounds";
import { printFor } from "../../rewriting";
import { spanOf } from "../../spans";

/** The step's text with only these parts in its WHEN. */
function withOnly(rule: StepRule, parts: Expression[]): string {
  const before = rule.statement.source.slice(0, rule.step.node.condition?.start);
  if (parts.length > 0) return before + printFor(rule, junction("and", parts));
  const words = tokenize(before).filter(
    ({ kind, value }) => kind !== "newline" && kind !== "comment" && value,
  );
  return before.slice(0, words.at(-2)?.end);
}

export const guaranteedCondition = defineCheck({
  help: {
    code: "guaranteed-condition",
    severity: "info",
    title: "A condition that its group already guarantees",
    what: "The same questions are asked without it.",
    flagged: "ASK age AS INTEGER\nSHOW work WHEN age >= 18\nASK job IN work AS TEXT WHEN age >= 15",
    corrected: "ASK age AS INTEGER\nSHOW work WHEN age >= 18\nASK job IN work AS TEXT",
  },
  readsSteps: true,
  rank: RANK.part,
  *find(study) {
    const { interview } = study;
    if (!interview) return;
    const placings = interview.items.flatMap(
      (item) => (item.node?.condition && interview.placingOf(item)) || [],
    );
    for (const rule of study.asking("whether its group guarantees its condition", placings)) {
      const { item, node } = rule.step;
      const inGroup = interview.shown(item.parent);
      if (
        !item.parent ||
        inGroup === TRUE ||
        interview.asked.get(item) !== "sometimes" ||
        isKept(rule.statement)
      )
        continue;
      // Only what holds at any time counts, so that the change is safe in whatever order the form is filled in.
      const excerpt = interview.at(undefined, interview.shown(item));
      const own = ownConditionsOf(item, interview).filter(({ written }) =>
        partsOf(node.condition).includes(written),
      );
      const needless = own.filter(
        ({ formula }) => excerpt.forbids(and([inGroup, not(formula)])) && !excerpt.forbids(not(formula)),
      );
      const [first] = needless;
      yield;
      if (!first) continue;
      const together = (conditions: Condition[]) => and(conditions.map(({ formula }) => formula));
      const goalWith = (conditions: Condition[]) => and([together(conditions), not(together(needless))]);
      const guards = withNoneToSpare(conditionsOf(item.parent, interview), (some) =>
        excerpt.forbids(goalWith(some)),
      );
      const grounds = groundsFor(
        goalWith(guards),
        (yield* excerpt.book.whyNot(goalWith(guards))) ?? [],
        interview,
      );
      const because = [...guards.map((each) => each.rule), ...grounds.because];
      const rest = own.flatMap((each) => (needless.includes(each) ? [] : each.written));
      yield { rule, span: spanOf(rule, first.written), because, interview, needless, guards, grounds, rest };
    }
  },
  describe({ rule, interview, needless, guards, grounds, rest }, study) {
    const parts = list(needless.map(sayCondition));
    const edits = replaceStatement(study.text, rule.statement, [withOnly(rule, rest)]);
    const guarantee = `its group is shown only when ${sayConditions(guards, interview)}`;
    return {
      message: `${parts} always ${needless.length > 1 ? "hold" : "holds"} here: ${guarantee}${grounds.words && `, and ${grounds.words}`}.`,
      fixes: [{ title: `Leave out ${parts}`, safe: true, edits }, keepRule(study, rule)],
    };
  },
});
