/** A variable that several groups use. */
import { groupBy, present } from "../../common/collections";
import { capitalise } from "../../common/words";
import { compareLimits } from "../limits";
import type { VariableExplanation, VariableSummary } from "../results";
import { nameGroups } from "./sets";

/** The limit that allows more. `side` is 1 for upper limits and -1 for lower ones. */
function wider(
  a: [string | null, boolean],
  b: [string | null, boolean],
  side: 1 | -1,
): [string | null, boolean] {
  if (a[0] === null || b[0] === null) return [null, false];
  const order = side * compareLimits(a[0], b[0]);
  if (order === 0) return [a[0], a[1] && b[1]];
  return order > 0 ? a : b;
}

function eitherCategory(
  a: VariableSummary["categories"],
  b: VariableSummary["categories"],
): VariableSummary["categories"] {
  if (!a || !b) return null;
  const named = [...new Set([a, b].flatMap(({ possible, impossible }) => [...possible, ...impossible]))];
  const isPossible = (label: string) =>
    [a, b].some(
      ({ possible, impossible, others }) =>
        possible.includes(label) || (others && !impossible.includes(label)),
    );
  return {
    possible: named.filter(isPossible),
    impossible: named.filter((label) => !isPossible(label)),
    others: a.others || b.others,
  };
}

/** The values that it can have in one group or the other. */
export function inEither(a: VariableSummary, b: VariableSummary): VariableSummary {
  const [lower, lowerOpen] = wider([a.lower, a.lowerOpen], [b.lower, b.lowerOpen], -1);
  const [upper, upperOpen] = wider([a.upper, a.upperOpen], [b.upper, b.upperOpen], 1);
  return {
    ...a,
    kind: a.kind === b.kind ? a.kind : "unknown",
    integer: a.integer && b.integer,
    canBeMissing: a.canBeMissing || b.canBeMissing,
    isAlwaysMissing: a.isAlwaysMissing && b.isAlwaysMissing,
    fixed: a.fixed === b.fixed ? a.fixed : null,
    lower,
    lowerOpen,
    upper,
    upperOpen,
    codes: [...new Set([...a.codes, ...b.codes])],
    categories: eitherCategory(a.categories, b.categories),
    decided: a.decided && b.decided,
    isRough: a.isRough || b.isRough,
    rules: [...new Set([...a.rules, ...b.rules])].sort((x, y) => x - y),
  };
}

const MOST_SUMMARIES = 3;

export function mergeExplanations(
  all: { group?: string; explanation: VariableExplanation }[],
): VariableExplanation {
  const where = (some: typeof all) => nameGroups(some.map(({ group }) => group));
  const alike = [...groupBy(all, ({ explanation }) => explanation.summary)];
  const summaries = alike.slice(0, MOST_SUMMARIES).map(([summary, some]) => `In ${where(some)}, ${summary}`);
  const limits = all.flatMap(({ group, explanation }) =>
    explanation.limits.map((limit) => ({ group, limit })),
  );
  return {
    variable: all.map(({ explanation }) => explanation.variable).reduce(inEither),
    summary: present([
      ...summaries,
      alike.length > MOST_SUMMARIES && "In other groups it differs again.",
    ]).join(" "),
    limits: [...groupBy(limits, ({ limit }) => JSON.stringify(limit)).values()].flatMap((same) =>
      same.slice(0, 1).map(({ limit }) => ({
        ...limit,
        text: capitalise(`${limit.text} in ${nameGroups(same.map(({ group }) => group))}`),
      })),
    ),
  };
}
