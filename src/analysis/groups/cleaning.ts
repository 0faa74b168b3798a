/** Cleans each group by itself. A rule that is in several is changed only if all of them change it alike. */
import { groupBy } from "../../common/collections";
import { parse } from "../../language/parser";
import { rulesOf } from "../../language/rules";
import { applyEdits } from "../../language/text";
import type { RuleSet } from "../../logic/rule-set";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { keyOfRule } from "../cleaning/changes";
import { clean } from "../cleaning/clean";
import { Engine } from "../engine";
import type { Settings } from "../input";
import type { Change, Cleaning, CleaningCounts, CleaningOptions } from "../results";
import { Study } from "../study";
import type { Work } from "../task";
import { mergeFindings } from "./findings";
import { byGroup, inGroup, nameGroups, NO_GROUP, readAgain } from "./sets";
import { sharedRulesThatStay } from "./shared-rules";

type Cleaned = Extract<Cleaning, { kind: "cleaned" }>;

interface InGroup {
  study: Study;
  cleaning: Cleaned;
}

/** `follow` is told of each study that the work moves on to. */
export function* cleanGroups(
  sets: readonly RuleSet[],
  settings: Settings,
  options: CleaningOptions,
  glpk: Glpk,
  follow: (study: Study) => void,
): Work<Cleaning> {
  const { gaps = settings.gaps } = options;
  const staying = yield* sharedRulesThatStay(sets, { gaps }, () => new Engine(glpk));
  const declined = [...(options.declined ?? [])];
  const done = new Map<RuleSet, InGroup>();
  for (let open = sets; open.length > 0;) {
    for (const set of open) {
      const study = new Study(set, new Engine(glpk), settings);
      follow(study);
      const cleaning = yield* clean(study, { ...options, declined });
      if (set.group === undefined) return cleaning;
      if (cleaning.kind === "refused") return { ...cleaning, reason: inGroup(set, cleaning.reason) };
      done.set(set, { study, cleaning });
    }
    // Once the rules that must stay do, the groups often agree on the others.
    const disputed = disputedRules([...done.values()]);
    const spared = disputed.some((id) => staying.has(id))
      ? disputed.filter((id) => staying.has(id))
      : disputed;
    declined.push(...spared.map((id) => keyOfRule({ id })));
    open = sets.filter((set) =>
      done.get(set)?.cleaning.changes.some(({ rule }) => rule && spared.includes(rule)),
    );
  }
  return merged([...done.values()]);
}

function disputedRules(groups: InGroup[]): number[] {
  const outcomes = groups.flatMap(({ study, cleaning }) => {
    const changed = new Map(cleaning.changes.map(({ rule, after }) => [rule, after]));
    return study.set.rules.map(({ id }) => ({ id, after: changed.get(id) }));
  });
  const byRule = [...groupBy(outcomes, ({ id }) => id)];
  return byRule.flatMap(([id, all]) => (new Set(all.map(({ after }) => after)).size > 1 ? id : []));
}

const distinct = <Item>(items: Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

function merged(groups: InGroup[]): Cleaning {
  const cleanings = groups.map(({ cleaning }) => cleaning);
  const edits = distinct(cleanings.flatMap(({ edits }) => edits)).sort((a, b) => a.start - b.start);
  const text = applyEdits(groups[0]?.study.text ?? "", edits);
  if (!givesProvedRules(text, groups))
    return {
      kind: "refused",
      reason: "The cleanings of the groups could not be joined, so they are not offered.",
    };
  const changes = groups.flatMap(({ study, cleaning }) =>
    cleaning.changes.map((change) => ({ change, study })),
  );
  return {
    kind: "cleaned",
    holdsWithGaps: cleanings.every(({ holdsWithGaps }) => holdsWithGaps),
    text,
    edits,
    changes: [...groupBy(changes, ({ change }) => change.key).values()]
      .flatMap(asOneChange)
      .sort((a, b) => (a.rule ?? Number.MAX_VALUE) - (b.rule ?? Number.MAX_VALUE)),
    counts: {
      ...cleanings.map(({ counts }) => counts).reduce(added),
      variables: new Set(groups.flatMap(({ study }) => [...study.users.keys()])).size,
    },
    warnings: mergeFindings(groups.map(({ study, cleaning }) => ({ study, findings: cleaning.warnings }))),
    crossesScopes: cleanings.some(({ crossesScopes }) => crossesScopes),
    spared: distinct(cleanings.flatMap(({ spared }) => spared)),
    notes: distinct(cleanings.flatMap(({ notes }) => notes)),
  };
}

/** Whether the joined text gives each group just the rules that its own cleaning was proved for. */
function givesProvedRules(text: string, groups: InGroup[]): boolean {
  const joined = byGroup(rulesOf(parse(text)));
  const textsOf = (rules: { text: string }[] = []) => JSON.stringify(rules.map((rule) => rule.text));
  return groups.every(({ study: { set }, cleaning }) => {
    const proved = cleaning.edits.length > 0 ? readAgain(set, cleaning.text) : set;
    return textsOf(proved.rules) === textsOf(joined.get(set.group ?? NO_GROUP));
  });
}

function asOneChange(same: { change: Change; study: Study }[]): Change[] {
  const reasons = same.flatMap(({ change, study }) => change.reasons.map((reason) => ({ reason, study })));
  return same.slice(0, 1).map(({ change }) => ({
    ...change,
    mattersWithGaps: same.some((each) => each.change.mattersWithGaps),
    reasons: [...groupBy(reasons, ({ reason }) => reason.text)].map(([text, alike]) => ({
      text: alike[0]?.reason.because.length
        ? `In ${nameGroups(alike.map(({ study }) => study.set.group))}: ${text}`
        : text,
      because: distinct(alike.flatMap(({ reason }) => reason.because)),
    })),
  }));
}

function added(a: CleaningCounts, b: CleaningCounts): CleaningCounts {
  const sum = { ...a };
  for (const key of Object.keys(sum) as (keyof CleaningCounts)[]) sum[key] += b[key];
  return sum;
}
