import { present } from "../../common/collections";
import { some } from "../../common/words";
import { applyEdits } from "../../language/text";
import { isSound, type RuleSet, type SoundRule, withFields } from "../../logic/rule-set";
import { Analysis } from "../analysis";
import { CHECKS } from "../checklist";
import { contradiction } from "../checks/contradiction";
import { readAgain } from "../groups/sets";
import { STEP_CLEANERS, stepChanges } from "../questionnaire/cleaning";
import { differenceInSteps, interviewApart } from "../questionnaire/differences";
import { differences } from "../questions/compare";
import type { Change, Cleaning, CleaningOptions } from "../results";
import type { Study } from "../study";
import type { Work } from "../task";
import { changesOf, keyOfRule, keyOfValue } from "./changes";
import { countsOf, withSteps } from "./counts";
import { editsOf } from "./edits";
import { gapEffects } from "./gap-effects";
import { Pipeline } from "./pipeline";

const WARNINGS = CHECKS.filter(({ help, isLikelySlip }) => isLikelySlip || help.severity === "error");
const FIRST_CHECKS = CHECKS.filter((check) => WARNINGS.includes(check) || STEP_CLEANERS.includes(check));

/** The cleaned text is read again and proved equivalent, so a fault in rewriting can refuse but never corrupt. */
export function* clean(
  complete: Study,
  { declined = [], spareSuspicious = false, gaps = complete.settings.gaps }: CleaningOptions,
  /** Under assumptions, no warnings are wanted, nothing is told of gaps, and a questionnaire stays as it is. */
  isUnderAssumptions = false,
): Work<Cleaning> {
  const refuse = (reason: string): Cleaning => ({ kind: "refused", reason });
  const analysis = new Analysis(complete, isUnderAssumptions ? [contradiction] : FIRST_CHECKS, 0.2);
  yield* analysis.complete();
  if (complete.feasible === false)
    return refuse("The rules contradict each other, so no record passes them. Resolve that before cleaning.");
  if (!complete.feasible)
    return refuse("It could not be decided whether any record passes the rules, so nothing is cleaned.");
  const warnings = analysis.findings().filter(({ code }) => WARNINGS.some(({ help }) => help.code === code));
  const study = gaps ? complete.withGaps : complete;
  // A slip in a statement on a group is shown on one of its members.
  const flagged = study.rulesWith(spareSuspicious ? warnings.map(({ rule }) => rule) : []);
  const suspects = new Set(flagged.map(({ statement }) => statement));
  const keys = new Set(declined);
  const steps = stepChanges(analysis, (rule) => suspects.has(rule.statement) || keys.has(keyOfRule(rule)));
  const pipeline = new Pipeline(
    study,
    study.rules.filter(({ statement }) => !suspects.has(statement)),
    {
      rule: (rule) => rule.isKept || study.isAssumed(rule) || keys.has(keyOfRule(rule)),
      // A rule that states the value would be a step that the questionnaire does not have.
      variable: (variable) =>
        study.interview?.form.outline.items.has(variable.name) || keys.has(keyOfValue(variable, study)),
      acrossScopes: spareSuspicious,
    },
  );
  yield* pipeline.run();
  study.meter.begin("Proving that the same records pass", 1);
  const counts = withSteps(
    countsOf(pipeline, study),
    steps.map(({ change }) => change),
  );
  const edits = [...steps.flatMap((step) => step.edits), ...editsOf(pipeline, study)].sort(
    (a, b) => a.start - b.start,
  );
  const text = applyEdits(study.text, edits);
  const cleaned = edits.length > 0 ? withFields(readAgain(study.set, text), study.set) : study.set;
  const effects =
    edits.length === 0 || isUnderAssumptions || study === study.withGaps
      ? undefined
      : yield* gapEffects(study, cleaned);
  const { changes: ofRules, acrossScopes } = yield* changesOf(pipeline, study, spareSuspicious, effects);
  const changes = [...steps.map(({ change }) => change), ...ofRules].sort(
    (a, b) => (a.rule ?? Number.MAX_VALUE) - (b.rule ?? Number.MAX_VALUE),
  );
  const differsInSteps =
    steps.length > 0 &&
    (yield* differenceInSteps(complete.interview, interviewApart(cleaned, study.engine.glpk)));
  if (differsInSteps || (edits.length > 0 && !(yield* isEquivalent(study, cleaned)))) {
    return refuse(
      "The cleaned rules could not be proved to accept the same records, so they are not offered.",
    );
  }
  const changed = new Set(changes.map(({ rule }) => rule));
  const spared = study.rules.filter((rule) => pipeline.spared.has(rule) && !changed.has(rule.id));
  const notes = notesOn(pipeline, study, spared, acrossScopes);
  return {
    kind: "cleaned",
    holdsWithGaps: !isUnderAssumptions && changes.every(({ mattersWithGaps }) => !mattersWithGaps),
    text,
    edits,
    changes,
    counts,
    warnings,
    crossesScopes: acrossScopes.length > 0,
    spared: study.idsOf(spared),
    notes,
  };
}

function notesOn(pipeline: Pipeline, study: Study, spared: SoundRule[], acrossScopes: Change[]): string[] {
  const { undecided } = pipeline.book;
  const crossing = study.rulesWith(acrossScopes.map(({ rule }) => rule));
  return present([
    undecided > 0 &&
      `${some(undecided, "question")} could not be decided, so some rules may be left that could go.`,
    acrossScopes.length > 0 &&
      `${some(acrossScopes.length, "change rests", "changes rest")} on rules of another severity or group${crossing.length > 0 ? ` (${study.cite(crossing)})` : ""}. Run alone, a severity or group may then accept other records.`,
    spared.length > 0 &&
      `${some(spared.length, "rule is left as it is", "rules are left as they are")} (${study.cite(spared)}), since the change would rest on rules of another severity or group.`,
  ]);
}

function* isEquivalent({ set, rules, engine }: Study, after: RuleSet): Work<boolean> {
  const cleaned = after.rules.filter(isSound);
  if (after.rules.length - cleaned.length !== set.rules.length - rules.length) return false;
  const directions = [
    yield* differences(rules, cleaned, engine.solver),
    yield* differences(cleaned, rules, engine.solver),
  ];
  return directions.every((found) => found?.length === 0);
}
