import { not } from "../../logic/formula";
import type { Translation } from "../../logic/translate";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";

/**
 * The step of Daalmans's Algorithm 3: a rule is redundant if no record passes the others and fails it, and then
 * it no longer counts. Callers go from the last rule to the first, so that of two equal rules the later one goes.
 * Gives the rules that imply a redundant one.
 */
export function* setAsideIfRedundant<Rule extends Stated & { meaning: Translation }>(
  rule: Rule,
  book: Rulebook<Rule>,
): Work<Rule[] | undefined> {
  if (rule.meaning.root.isDeclaration) return undefined;
  const because = yield* book.enoughAgainst(not(rule.formula), rule);
  if (because) book.setAside(rule);
  return because;
}
