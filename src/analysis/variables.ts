import { shorten } from "../common/words";
import { isSound } from "../logic/rule-set";
import { variable } from "../logic/variable";
import { canVary, categoriesIn, labelsOf, rangeOf } from "./passes/domains";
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
