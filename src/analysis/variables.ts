import { shorten } from "../common/words";
import { blank, filled } from "../logic/blanks";
import { TRUE } from "../logic/formula";
import { isSound, type SoundRule } from "../logic/rule-set";
import { variable } from "../logic/variable";
import { canVary, categoriesIn, labelsOf, rangeOf } from "./passes/domains";
import type { Study } from "./study";
import type { Work } from "./task";

/** For a name in a consistent block, the first rule that uses it. */
function firstUsersIn({ consistent, users }: Study): (name: string) => SoundRule | undefined {
  const rules = new Set(consistent);
  return (name) => [users.get(name)?.find(isSound)].find((rule) => rule && rules.has(rule));
}

/** Fills `study.presence`, for the fields of consistent blocks that may be blank. */
export function* findPresence(study: Study): Work {
  const { set, book, presence } = study;
  const firstUserOf = firstUsersIn(study);
  for (const name of set.semantics.optional) {
    const rule = firstUserOf(name);
    if (!rule || presence.has(name)) continue;
    const [asBlank, asFilled] = [book.check(blank(name)).kind, book.check(filled(name)).kind];
    if (asBlank === "impossible") presence.set(name, "always");
    else if (asFilled === "impossible") presence.set(name, "never");
    else if (asBlank === asFilled && asBlank === "possible") presence.set(name, "sometimes");
    else study.leaveUndecided(rule, `whether ${shorten(name)} can be blank, and can be filled in`);
    yield;
  }
}

/**
 * Fills `study.domains`, for the variables of consistent blocks. No finding needs the range of a number that
 * can vary, and those take longest, so they can be left for a later call.
 */
export function* findDomains(study: Study, { leavesRanges = false } = {}): Work {
  const { set, book, engine, presence, meter } = study;
  yield* findPresence(study);
  const firstUserOf = firstUsersIn(study);
  const categories = categoriesIn(study.consistent);
  for (const [name, kind] of meter.over([...set.kinds])) {
    const rule = firstUserOf(name);
    const when = set.semantics.optional.has(name) ? presence.get(name) : "always";
    if (!rule || !when || when === "never" || study.domains.has(name)) continue;
    const field = variable(kind, name);
    yield;
    if (leavesRanges && kind === "number" && (when === "sometimes" || canVary(field, book))) continue;
    const given = when === "always" ? TRUE : filled(name);
    const domain = yield* kind === "number"
      ? rangeOf(field, given, book, engine.ranges)
      : labelsOf(field, given, book, categories.get(field));
    if (domain) study.domains.set(name, domain);
    else study.leaveUndecided(rule, `which values ${shorten(name)} can take`);
  }
}
