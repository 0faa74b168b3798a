import { ensure } from "../common/collections";
import { shorten } from "../common/words";
import { blank, filled } from "../logic/blanks";
import { FALSE, flag, type Formula, member, not, or, TRUE } from "../logic/formula";
import { isSound, type SoundRule } from "../logic/rule-set";
import { fieldOf } from "../logic/semantics";
import { convertedBy } from "../logic/terms";
import { variablesBehind } from "../logic/theory";
import { variable } from "../logic/variable";
import { canVary, categoriesIn, holdingCode, labelsOf, rangeOf } from "./passes/domains";
import { findOwnDomains } from "./questionnaire/domains";
import type { Study } from "./study";
import type { Work } from "./task";

/** For a name in a consistent block, the first rule that uses it. */
function firstUsersIn({ consistent, users }: Study): (name: string) => SoundRule | undefined {
  const rules = new Set(consistent);
  return (name) => [users.get(name)?.find(isSound)].find((rule) => rule && rules.has(rule));
}

/** Fills `study.presence`, for the fields of consistent blocks that may be blank. */
export function* findPresence(study: Study): Work {
  const { set, book, presence, interview } = study;
  if (interview) yield* findOwnDomains(interview);
  const firstUserOf = firstUsersIn(study);
  for (const name of set.semantics.optional) {
    const rule = firstUserOf(name);
    if (!rule || presence.has(name)) continue;
    const excerpt = interview?.atTheEnd([name]);
    const asBlank = excerpt?.decide(blank(name)) ?? (yield* book.ask(blank(name))).kind;
    const asFilled = excerpt?.decide(filled(name), { moves: true }) ?? (yield* book.ask(filled(name))).kind;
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
  const { set, engine, presence, meter } = study;
  yield* findPresence(study);
  const firstUserOf = firstUsersIn(study);
  const categories = categoriesIn(study.consistent);
  const notNumbers = waysNotToBeANumber(study);
  for (const [name, kind] of meter.over([...set.kinds])) {
    const rule = firstUserOf(name);
    const when = set.semantics.optional.has(name) ? presence.get(name) : "always";
    if (!rule || !when || when === "never" || study.domains.has(name)) continue;
    const book = study.interview?.atTheEnd([name]).book ?? study.book;
    // Most interviews skip most questions, and each search would have to find its way to this one.
    if (study.interview) book.moveTo(filled(name));
    const field = fieldOf(name, kind, set.semantics);
    yield;
    const isRuledOut = (code: string) => book.forbids(holdingCode(name, code, set.semantics));
    const impossibleCodes = set.semantics.codes.get(name)?.filter(isRuledOut);
    if (impossibleCodes) study.impossibleCodes.set(name, impossibleCodes);
    const otherwise = [when === "always" ? FALSE : blank(name), ...(notNumbers.get(name) ?? [])].filter(
      (each) => each !== FALSE && !book.forbids(each),
    );
    const given = not(or(otherwise));
    if (given !== TRUE && (yield* book.ask(given)).kind !== "possible") continue;
    if (leavesRanges && kind === "number" && (given !== TRUE || (yield* canVary(field, book)))) continue;
    const domain = yield* kind === "number"
      ? rangeOf(field, given, book, (study.interview ? engine.aside : engine).ranges)
      : labelsOf(field, given, book, categories.get(field));
    if (domain) study.domains.set(name, domain);
    else study.leaveUndecided(rule, `which values ${shorten(name)} can take`);
  }
}

/** A field of numbers may hold a code, or a text that `as.numeric` can't convert. */
function waysNotToBeANumber({ set, consistent }: Study): Map<string, Formula[]> {
  const ways = new Map(
    [...set.semantics.codes].map(([name, codes]) => [name, [member(variable("category", name), codes)]]),
  );
  for (const term of variablesBehind(consistent.map(({ formula }) => formula))) {
    const subject = term.kind === "missing" && term.definition && convertedBy(term.definition.expression);
    if (subject && subject.kind === "name" && set.kinds.get(subject.name) === "number")
      ensure(ways, subject.name, () => []).push(flag(term));
  }
  return ways;
}
