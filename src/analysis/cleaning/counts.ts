import type { ReadRule } from "../../logic/rule-set";
import { groupsOf } from "../groups/sets";
import { isConditional } from "../passes/parts";
import type { Change, CleaningCounts } from "../results";
import type { Study } from "../study";
import type { Pipeline } from "./pipeline";
import { isRule, rulesBehind, type Version } from "./version";

/** A rule in several groups counts in the first, so that the groups' counts add up. */
const isCounted = ({ statement, group }: ReadRule) => group === undefined || groupsOf(statement)[0] === group;

export function countsOf(pipeline: Pipeline, study: Study): CleaningCounts {
  const { book, fixed } = pipeline;
  const versions = pipeline.versions.filter(({ origin }) => !isRule(origin) || isCounted(origin));
  const [all, rules] = [study.set.rules.filter(isCounted), study.rules.filter(isCounted)];
  const taken = new Set(rulesBehind(versions));
  const staying = versions.filter((version) => book.counts(version));
  const removed = rulesBehind(versions.filter((version) => !book.counts(version)));
  const steps = new Set<Version["meaning"]>(study.interview?.steps.map(({ meaning }) => meaning));
  const conditional = (each: readonly Pick<Version, "meaning">[]) =>
    each.filter(({ meaning }) => !steps.has(meaning) && isConditional(meaning.root)).length;
  const parts = versions.flatMap(({ history }) =>
    history.flatMap((done) => ("kind" in done ? [done.kind] : [])),
  );
  return {
    rulesBefore: all.length,
    conditionalBefore: conditional(rules),
    variables: study.users.size,
    fixedValues: fixed.size,
    impossibleParts: parts.filter((kind) => kind === "impossible").length,
    guaranteedParts: parts.filter((kind) => kind === "guaranteed").length,
    redundantRules: removed.length,
    redundantConditional: conditional(removed),
    rulesAfter: staying.length + all.length - taken.size,
    conditionalAfter: conditional([...staying, ...rules.filter((rule) => !taken.has(rule))]),
  };
}

/** With the changes to a questionnaire's steps, which are not among the conditional rules. */
export function withSteps(counts: CleaningCounts, changes: readonly Change[]): CleaningCounts {
  const removed = changes.filter(({ kind }) => kind === "removed").length;
  return {
    ...counts,
    guaranteedParts: counts.guaranteedParts + changes.length - removed,
    redundantRules: counts.redundantRules + removed,
    rulesAfter: counts.rulesAfter - removed,
  };
}
