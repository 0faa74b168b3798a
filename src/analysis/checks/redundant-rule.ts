import { quote } from "../../common/words";
import { spanOfRule } from "../../language/rules";
import { not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck, RANK } from "../check";
import { cautionAboutGaps } from "../explanations/gaps";
import { keepRule, removeRule } from "../fixes";
import { setAsideIfRedundant } from "../passes/redundancy";
import type { Study } from "../study";

function reasonWhy(rule: SoundRule, because: SoundRule[], study: Study): string {
  if (because.length === 0) return "it holds whatever the values";
  const isCopy = because.length === 1 && because[0]?.formula === rule.formula;
  return isCopy
    ? `it says the same as ${study.cite(because)}`
    : `every record that passes ${study.cite(because)} passes it too`;
}

export const redundantRule = defineCheck({
  help: {
    code: "redundant-rule",
    severity: "warning",
    title: "A rule that the others imply",
    what: "Every record that passes the other rules passes this one too. All rules with this mark can be removed together. Of rules that imply each other, the later one is marked. To keep one anyway, write #@ keep on the line above it.",
    flagged: "age >= 18\nage >= 0",
    corrected: "age >= 18",
  },
  stage: "Looking for redundant rules",
  rank: RANK.redundancy,
  *find(study) {
    const { book, redundant } = study;
    const flawIn = (rule: SoundRule, because: SoundRule[]) => {
      redundant.set(rule, because);
      return { rule, span: spanOfRule(rule), subject: rule.id, because };
    };
    for (const rule of study.asking(
      "whether the other rules imply this one",
      study.consistent.toReversed(),
    )) {
      const because = rule.isKept ? undefined : setAsideIfRedundant(rule, book);
      yield because && flawIn(rule, because);
    }
    // Only now is it known which rules stay, and a reason should name no others, nor more than it needs.
    study.meter.begin("Finding the shortest reasons", 0.1);
    for (const rule of study.asking("which of the remaining rules imply this one", [...redundant.keys()])) {
      const because = yield* book.whyNot(not(rule.formula));
      if (because) yield flawIn(rule, because);
    }
  },
  describe({ rule, because }, study) {
    const subject = rule.isMember ? `The rule ${quote(rule.text)}` : "This rule";
    return {
      message: `${subject} is redundant: ${reasonWhy(rule, because, study)}.`,
      notes: cautionAboutGaps(
        rule.meaning.names,
        because.flatMap(({ meaning }) => meaning.names),
      ),
      fixes: [removeRule(study, rule, true), keepRule(study, rule)],
      claim: {
        goal: not(rule.formula),
        supposing: "a record fails this rule",
        conclusion: "So this rule holds.",
      },
    };
  },
});
