/** What was found of complete records, asked again of records with gaps. */
import { type Expression, withoutBrackets } from "../language/tree";
import { and, not } from "../logic/formula";
import type { SoundRule } from "../logic/rule-set";
import { translate } from "../logic/translate";
import type { Study } from "./study";
import type { Work } from "./task";

/** The study of records with gaps, in which the rules count that are not known to be redundant. */
export function* openWithGaps(study: Study): Work<Study> {
  const gapped = yield* study.readWithGaps();
  if (gapped === study || gapped.feasible !== null) return gapped;
  // Each complete record is a record with gaps too, so what is consistent stays so.
  gapped.consistent = gapped.counterparts(study.consistent.filter((rule) => !study.redundant.has(rule)));
  yield* gapped.book.open(gapped.consistent);
  gapped.feasible = true;
  return gapped;
}

/** The study in which redundancy and needless parts are looked for. */
export function* openForCleaning(study: Study): Work<Study> {
  return study.settings.gaps ? yield* openWithGaps(study) : study;
}

/** Whether the set is proved to reject the same records with the rule rewritten: with gaps too, unless there are none. */
export function* isSafeRewrite(study: Study, own: SoundRule, expression: Expression): Work<boolean> {
  const asked = study.settings.gaps === false ? study : yield* openWithGaps(study);
  const [rule = own] = asked.counterparts([own]);
  const { formula } = translate(withoutBrackets(expression), asked.set.semantics).root;
  const isSafe =
    (yield* asked.book.rulesOut(not(formula))) &&
    (yield* asked.book.rulesOut(and([formula, not(rule.formula)]), rule));
  yield;
  return isSafe;
}

export const UNSAFE_REWRITE = "In a record with gaps, this change can make a difference.";
