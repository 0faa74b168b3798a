/** What the rules leave each variable. */
import { shorten } from "../common/words";
import { conjunctsOf } from "../logic/formula";
import { isSound } from "../logic/rule-set";
import { variable } from "../logic/variable";
import { isPlainWhole } from "../solver/whole-numbers";
import { canVary, categoriesIn, labelsOf, rangeOf, spell } from "./passes/domains";
import type { VariableReport } from "./report";
import type { Study } from "./study";
import type { Work } from "./task";

/**
 * Fills `study.domains`, for the variables of consistent blocks. No finding needs the range of a number that
 * can vary, and those take longest, so they can be left for a later call.
 */
export function* findDomains(study: Study, { leavesRanges = false } = {}): Work {
  const { set, book, engine, users, meter } = study;
  const consistent = new Set(study.consistent);
  const categories = categoriesIn(study.consistent);
  for (const [name, kind] of meter.over([...set.kinds])) {
    const rule = users.get(name)?.find(isSound);
    if (!rule || !consistent.has(rule) || study.domains.has(name)) continue;
    const field = variable(kind, name);
    yield;
    if (leavesRanges && kind === "number" && canVary(field, book)) continue;
    const domain = yield* kind === "number"
      ? rangeOf(field, book, engine.ranges)
      : labelsOf(field, book, categories.get(field));
    if (domain) study.domains.set(name, domain);
    else study.leaveUndecided(rule, `which values ${shorten(name)} can take`);
  }
}

export function reportVariable({ set, users, domains }: Study, name: string): VariableReport {
  const rules = users.get(name) ?? [];
  const kind = set.kinds.get(name) ?? "unknown";
  const domain = domains.get(name);
  const { lower, upper, labels, fixed } = domain ?? {};
  const named = (list: (string | null)[]) =>
    list.filter((label) => label !== null || kind === "logical").map(spell);
  return {
    name,
    kind,
    integer: rules.some(
      ({ formula }) =>
        formula &&
        conjunctsOf(formula).some(
          (each) => isPlainWhole(each) && each.variables.length === 1 && each.variables[0]?.name === name,
        ),
    ),
    fixed: fixed === undefined ? null : spell(fixed),
    lower: lower?.limit.toString() ?? null,
    lowerOpen: lower?.isStrict ?? false,
    upper: upper?.limit.toString() ?? null,
    upperOpen: upper?.isStrict ?? false,
    categories: labels
      ? {
          possible: named(labels.possible),
          impossible: named(labels.impossible),
          others: kind === "category" && labels.possible.includes(null),
        }
      : null,
    decided: domain !== undefined || kind === "unknown",
    rules: rules.map(({ id }) => id),
  };
}
