/** The findings of the groups as one list, in which a rule that is in several groups has each finding once. */
import { groupBy } from "../../common/collections";
import { RANK } from "../check";
import { CHECKS } from "../checklist";
import type { Finding, Fix } from "../results";
import type { Study } from "../study";
import { groupsOf, nameGroups } from "./sets";

interface InGroup {
  finding: Finding;
  study: Study;
}

const MOST_OTHER_REASONS = 3;

/** These say that a rule or a part of it can go, which is so only if it is so in every group that has the rule. */
const NEED_EVERY_GROUP = new Set(
  CHECKS.flatMap(({ help, rank = 0 }) => (rank >= RANK.neverApplies ? help.code : [])),
);

/** `isRedundant` tells that of all groups. A group's own finding of it can be hidden by a graver one there. */
export function mergeFindings(
  groups: readonly { findings: Finding[]; study: Study }[],
  isRedundant: (rule: number | null) => boolean = () => false,
): Finding[] {
  const all = groups.flatMap(({ findings, study }) => findings.map((finding) => ({ finding, study })));
  const merged = [...groupBy(all, ({ finding }) => finding.key).values()].flatMap((same) => {
    const [first] = same;
    if (!first) return [];
    const { code, rule } = first.finding;
    const [own] = first.study.rulesWith([rule]);
    const isInAll = !own || same.length === groupsOf(own.statement).length;
    const holds = code === "redundant-rule" ? isRedundant(rule) : isInAll || !NEED_EVERY_GROUP.has(code);
    return holds ? asOne(first, same, isInAll) : [];
  });
  return merged.sort((a, b) => a.start - b.start || (a.rule ?? 0) - (b.rule ?? 0));
}

function asOne({ finding }: InGroup, same: InGroup[], isInAll: boolean): Finding {
  const isSafe = (fix: Fix) =>
    isInAll &&
    same.every((each) => each.finding.fixes.some((other) => other.safe && haveSameEdits(fix, other)));
  // What one group says of records with gaps holds for the rule.
  const doubting = same.find((each) => each.finding.fixes.some(({ safe }) => !safe));
  const because = [...new Set(same.flatMap((each) => each.finding.because))].sort((a, b) => a - b);
  return {
    ...finding,
    because,
    notes: [...(because.length > 0 ? whereItHolds(same) : []), ...(doubting?.finding ?? finding).notes],
    fixes: finding.fixes.map((fix) => ({ ...fix, safe: isSafe(fix) || onlyAnnotates(fix) })),
  };
}

const haveSameEdits = (a: Fix, b: Fix) => JSON.stringify(a.edits) === JSON.stringify(b.edits);

/** Keeping a rule, or putting brackets in it, takes nothing away from any group. */
const onlyAnnotates = ({ safe, edits }: Fix) => safe && edits.every(({ start, end }) => start === end);

function whereItHolds(same: InGroup[]): string[] {
  const [first = [], ...others] = groupBy(same, ({ finding }) => finding.message).values();
  const where = (some: InGroup[]) => nameGroups(some.map(({ study }) => study.set.group));
  const rest = others.slice(MOST_OTHER_REASONS).flat();
  return [
    `That is so in ${where(first)}.`,
    ...others.slice(0, MOST_OTHER_REASONS).map((some) => `In ${where(some)}: ${some[0]?.finding.message}`),
    ...(rest.length > 0 ? [`It is so in ${where(rest)} too.`] : []),
  ];
}
