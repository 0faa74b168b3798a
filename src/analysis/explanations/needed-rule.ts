import { not } from "../../logic/formula";
import { isSound, isStep, type ReadRule, type SoundRule } from "../../logic/rule-set";
import { openForCleaning } from "../gaps";
import { explainStep } from "../questionnaire/explanation";
import type { RuleExplanation } from "../results";
import type { Study } from "../study";
import type { Work } from "../task";
import { exampleRecord } from "./example-record";

/** Why a rule is needed: a record that only it catches, once the redundant rules are gone. */
export function* explainRule(rule: ReadRule, study: Study): Work<RuleExplanation> {
  const plainly = (message: string) => ({ message, record: null });
  if (!isSound(rule)) return plainly("This rule has an error, so it is left out of the analysis.");
  if (study.interview && isStep(rule)) return yield* explainStep(rule, study.interview);
  if (!study.consistent.includes(rule))
    return plainly(
      "This rule is analysed once the rules that share its variables are known to be consistent.",
    );
  const asked = yield* openForCleaning(study);
  const { book } = asked;
  const [own = rule] = asked.counterparts([rule]);
  const goal = not(own.formula);
  const because = study.redundant.get(rule) ?? (yield* book.whyNot(goal, own));
  if (because) {
    const implied = because.length > 0 ? `follows from ${study.cite(because)}` : "holds whatever the values";
    return plainly(`This rule ${implied}${whyItStays(rule)}.`);
  }
  const others = asked.consistent.filter((each) => each !== own && book.counts(each));
  const record = yield* exampleRecord(goal, others, study.engine.glpk);
  if (!record)
    return plainly("No record was found that only this rule catches, and no proof that there is none.");
  const mayHaveCompany = [...study.redundant.values()].some((reasons) => reasons.includes(rule));
  const apart = mayHaveCompany ? "Once the redundant rules are gone, it" : "It";
  return { message: `This rule is needed. ${apart} is the only one to catch this record:`, record };
}

function whyItStays({ isKept, meaning }: SoundRule): string {
  if (isKept) return ", and is kept on purpose";
  return meaning.root.isDeclaration ? ", and stays because it declares a type" : "";
}
