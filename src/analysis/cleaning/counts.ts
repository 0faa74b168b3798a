import { isConditional } from "../passes/parts";
import type { CleaningCounts } from "../results";
import type { Study } from "../study";
import type { Pipeline } from "./pipeline";
import { rulesBehind, type Version } from "./version";

export function countsOf({ versions, book, fixed }: Pipeline, { set, rules, users }: Study): CleaningCounts {
  const taken = new Set(rulesBehind(versions));
  const staying = versions.filter((version) => book.counts(version));
  const removed = rulesBehind(versions.filter((version) => !book.counts(version)));
  const conditional = (each: readonly Pick<Version, "meaning">[]) =>
    each.filter(({ meaning }) => isConditional(meaning.root)).length;
  const parts = versions.flatMap(({ history }) =>
    history.flatMap((done) => ("kind" in done ? [done.kind] : [])),
  );
  return {
    rulesBefore: set.rules.length,
    conditionalBefore: conditional(rules),
    variables: users.size,
    fixedValues: fixed.size,
    impossibleParts: parts.filter((kind) => kind === "impossible").length,
    guaranteedParts: parts.filter((kind) => kind === "guaranteed").length,
    redundantRules: removed.length,
    redundantConditional: conditional(removed),
    rulesAfter: staying.length + set.rules.length - taken.size,
    conditionalAfter: conditional([...staying, ...rules.filter((rule) => !taken.has(rule))]),
  };
}
