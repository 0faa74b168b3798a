/** The assessments of the groups as one. */
import { allOf, connected, groupBy } from "../../common/collections";
import type { Analysis } from "../analysis";
import type { Assessment, RuleSummary } from "../results";
import { mergeFindings } from "./findings";
import { byGroup, NO_GROUP } from "./sets";
import { inEither } from "./variables";
import { verdictOnGroups } from "./verdict";

const LEAST_FIRST: RuleSummary["analysed"][] = ["no", "partly", "fully"];

const idsOf = (rules: { id: number }[]) => rules.map(({ id }) => id);

/** All rules as one set. It tells of the groups, so that the user can choose to take them apart. */
export function assessPooled(analysis: Analysis): Assessment {
  const groups = [...byGroup(analysis.study.set.rules)].map(([name, rules]) => ({
    name,
    rules: idsOf(rules),
  }));
  return { ...analysis.assessment(), ...(groups.length > 1 && { grouping: { isApart: false, groups } }) };
}

export function assessGroups(all: Analysis[], inView: Analysis[], isDone: boolean): Assessment {
  const parts = all.map((analysis) => ({
    ...analysis.assessment(),
    study: analysis.study,
    isShown: inView.includes(analysis),
  }));
  const shown = parts.filter(({ isShown }) => isShown);
  const rules = withBlocks(mergeRules(parts), shown);
  // A finding is worded as its first group has it.
  const merged = mergeFindings(
    [...shown, ...parts.filter(({ isShown }) => !isShown)],
    (id) => rules[(id ?? 0) - 1]?.redundant ?? false,
  );
  const keys = new Set(shown.flatMap(({ findings }) => findings.map(({ key }) => key)));
  const findings = merged.filter(({ key }) => keys.has(key));
  const byName = groupBy(
    shown.flatMap(({ variables }) => variables),
    ({ name }) => name,
  );
  const viewed = shown.length === 1 ? shown[0] : undefined;
  const groups = parts.map(({ study, rules, feasible }) => ({
    name: study.set.group ?? NO_GROUP,
    rules: idsOf(rules),
    feasible,
  }));
  const assessment = {
    feasible: shown.some(({ feasible }) => feasible === false)
      ? false
      : shown.every(({ feasible }) => feasible) || null,
    rules,
    variables: [...byName.values()].map((same) => same.reduce(inEither)),
    findings,
    repair: mergeRepairs(shown),
    grouping: { isApart: true, viewed: viewed?.study.set.group, groups },
  };
  return { ...assessment, verdict: verdictOnGroups(assessment, isDone) };
}

function mergeRules(parts: Assessment[]): RuleSummary[] {
  const byId = groupBy(
    parts.flatMap(({ rules }) => rules),
    ({ id }) => id,
  );
  return [...byId.values()].map((same) => same.reduce(inBoth)).sort((a, b) => a.id - b.id);
}

function inBoth(a: RuleSummary, b: RuleSummary): RuleSummary {
  const redundant = a.redundant && b.redundant;
  const isKnown = a.gapRecord === null && b.gapRecord === null;
  const canGo = [a, b].every(({ gapRecord, coveredBy }) => gapRecord === null || coveredBy);
  const covers = [...new Set([...(a.coveredBy ?? []), ...(b.coveredBy ?? [])])];
  return {
    ...a,
    redundant,
    impliedBy: redundant ? [...new Set([...a.impliedBy, ...b.impliedBy])].sort((x, y) => x - y) : [],
    gapRecord: redundant ? (a.gapRecord ?? b.gapRecord ?? (isKnown ? null : undefined)) : undefined,
    coveredBy: redundant && canGo && covers.length > 0 ? covers : undefined,
    analysed: LEAST_FIRST.find((extent) => [a.analysed, b.analysed].includes(extent)) ?? a.analysed,
  };
}

/** Blocks of two groups are one where they share a rule. A rule that is out of view is in none. */
function withBlocks(rules: RuleSummary[], shown: Assessment[]): RuleSummary[] {
  const members = shown.flatMap((part, index) =>
    part.rules.flatMap(({ id, block }) => (block === null ? [] : { id, keys: [id, `${index} ${block}`] })),
  );
  const blocks = connected(members, ({ keys }) => keys);
  const blockOf = new Map(blocks.flatMap((block, index) => block.map(({ id }) => [id, index + 1])));
  return rules.map((rule) => ({ ...rule, block: blockOf.get(rule.id) ?? null }));
}

/** Where groups share rules, the smallest repairs of each need not add up to a smallest one. */
function mergeRepairs(parts: Assessment[]): Assessment["repair"] {
  const contradictory = parts.filter(({ feasible }) => feasible === false);
  const repairs = allOf(contradictory.map(({ repair }) => repair ?? undefined));
  if (!repairs?.length) return null;
  const ids = contradictory.flatMap(({ rules }) => idsOf(rules));
  return {
    drop: [...new Set(repairs.flatMap(({ drop }) => drop))].sort((a, b) => a - b),
    provedSmallest: new Set(ids).size === ids.length && repairs.every(({ provedSmallest }) => provedSmallest),
  };
}
