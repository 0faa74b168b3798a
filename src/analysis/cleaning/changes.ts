/** What the pipeline did, as changes with their reasons. */
import type { Variable } from "../../logic/variable";
import type { Change } from "../results";
import { cautionAboutScope } from "../scope";
import type { Study } from "../study";
import type { Work } from "../task";
import { textsOf } from "./edits";
import type { GapEffects } from "./gap-effects";
import type { Pipeline } from "./pipeline";
import { reasonsFor, remark } from "./reasons";
import { isRule, scopeOfVersion, type Version } from "./version";

export const keyOfRule = ({ id }: { id: number }): string => `rule ${id}`;
export const keyOfValue = ({ name }: Variable, { set: { group } }: Study): string =>
  group === undefined ? `value ${name}` : `value ${JSON.stringify([name, group])}`;

/** `acrossScopes` are the changes that rest on a rule of another severity or group. */
export function* changesOf(
  pipeline: Pipeline,
  study: Study,
  hasSparedScopes: boolean,
  effects?: GapEffects,
): Work<{ changes: Change[]; acrossScopes: Change[] }> {
  const changes: Change[] = [];
  const acrossScopes: Change[] = [];
  for (const version of pipeline.versions) {
    const { origin } = version;
    const [after = null] = textsOf(version, pipeline, study);
    if (after === (isRule(origin) ? origin.text : null)) continue;
    const reasons = yield* reasonsFor(version, after === null, pipeline, study);
    const used = study.rulesWith(new Set(reasons.flatMap(({ because }) => because)));
    const cautions = hasSparedScopes ? [] : cautionAboutScope(scopeOfVersion(version), used, study);
    const named = [...(isRule(origin) ? [origin] : []), ...used].flatMap(
      ({ meaning }) => meaning?.names ?? [],
    );
    const withGaps = effects ? yield* effects(version, after !== null, named) : [];
    const change = {
      ...outlineOf(origin, after, study),
      after,
      reasons: [...reasons, ...[...withGaps, ...cautions].map(remark)],
      mattersWithGaps: withGaps.length > 0,
    };
    changes.push(change);
    if (cautions.length > 0) acrossScopes.push(change);
  }
  return { changes, acrossScopes };
}

function outlineOf(
  origin: Version["origin"],
  after: string | null,
  study: Study,
): Omit<Change, "after" | "reasons" | "mattersWithGaps"> {
  if (!isRule(origin))
    return {
      key: keyOfValue(origin.variable, study),
      kind: "added",
      rule: null,
      name: null,
      line: null,
      before: null,
    };
  const kind = after === null ? "removed" : "rewritten";
  const { text, ...place } = study.citable(origin);
  return { key: keyOfRule(origin), kind, rule: origin.id, ...place, before: text };
}
