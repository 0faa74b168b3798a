/** What follows from the rules under assumptions? */
import { present } from "../../common/collections";
import { quote } from "../../common/words";
import type { Analysis } from "../analysis";
import { clean } from "../cleaning/clean";
import { withoutOtherGroups } from "../groups/sets";
import { remainingQuestions } from "../questionnaire/remaining";
import { route } from "../questionnaire/routing";
import type { VariableSummary, WhatIf } from "../results";
import { summariseVariable } from "../assessment/variables";
import type { Study } from "../study";
import type { Work } from "../task";
import { findDomains } from "../variables";
import { admit, assuming, remarkOnErrors, studyUnder } from "./assumptions";

/** `analysis` is the finished one of the rules alone. `follow` is told of each study that the work moves on to. */
export function* whatIf(
  analysis: Analysis,
  assumptions: string,
  follow: (study: Study) => void,
): Work<WhatIf> {
  const base = analysis.study;
  const set = assuming(base.set, assumptions);
  if (typeof set === "string") return { kind: "unreadable", message: set };
  const study = studyUnder(set, base);
  follow(study);
  const failure = yield* admit(study);
  if (failure) return failure;
  const { interview } = study;
  if (interview) {
    study.meter.begin("Going through the questionnaire", 0.3);
    yield* route(interview);
  }
  const questions = interview ? yield* remainingQuestions(interview) : [];
  study.meter.begin("Working out each variable's range", 0.5);
  yield* findDomains(study);
  const pairs = [...base.users.keys()].map((name) => ({
    before: summariseVariable(base, name),
    after: summariseVariable(study, name),
  }));
  const valuesOf = ({ categories, ...variable }: VariableSummary) =>
    JSON.stringify([
      { ...variable, rules: [], integer: false, kind: "" },
      categories?.possible.toSorted(),
      categories?.others,
    ]);
  const narrowed = pairs.filter(({ before, after }) => after.decided && valuesOf(before) !== valuesOf(after));
  const cleaning = yield* clean(study, {}, true);
  if (cleaning.kind === "refused") return { kind: "undecided", message: cleaning.reason };
  const changes = new Map(cleaning.changes.map(({ rule, after }) => [rule, after]));
  const remaining = base.rules.flatMap(({ id, text }) => {
    const after = changes.get(id);
    return after === null ? [] : [{ rule: id, text: after ?? text }];
  });
  const partly = study.rules
    .filter((rule) => study.isAssumed(rule) && rule.meaning.unknowns.size > 0)
    .map(
      ({ text }) =>
        `${quote(text)} holds a statement that is not analysed, so more may follow from it than is shown.`,
    );
  const notes = present([remarkOnErrors(base), remarkOnSlips(analysis), ...partly, ...cleaning.notes]);
  return {
    kind: "follows",
    narrowed,
    remaining,
    questions,
    text: withoutOtherGroups(set, cleaning.text),
    notes,
  };
}

/** Of the rules alone, since under assumptions many a sound rule never applies. */
function remarkOnSlips({ found, study }: Analysis): string | undefined {
  const slips = [...found.values()].flatMap(
    ({ check, rule }) => (check.isLikelySlip && !rule?.step && rule) || [],
  );
  return slips.length > 0
    ? `There is a likely mistake in ${study.cite(slips)}, which the specialised rules can hide.`
    : undefined;
}
