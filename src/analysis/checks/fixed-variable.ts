import { shorten } from "../../common/words";
import { writeValue } from "../../logic/express";
import { not, or } from "../../logic/formula";
import { isSound } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { fixedAt } from "../passes/domains";
import { spanOfName } from "../spans";
import { findDomains } from "../variables";

export const fixedVariable = defineCheck({
  help: {
    code: "fixed-variable",
    severity: "warning",
    title: "A variable with only one possible value",
    what: "No single rule says so, but together the rules leave this variable one value. That often betrays a wrong rule. If it is meant, cleaning states the value once and fills it in everywhere else.",
    flagged: "total = goods + services\ngoods >= total\nservices >= 0",
    corrected: "total = goods + services\ngoods >= 0\nservices >= 0",
  },
  stage: "Looking for fixed variables",
  isSimplification: true,
  *find(study) {
    const { domains, users, book, engine } = study;
    yield* findDomains(study, { leavesRanges: true });
    for (const [name, { variable, fixed }] of domains) {
      if (fixed === undefined) continue;
      const isFixed = fixedAt(variable, fixed, study.set.semantics);
      const rules = users.get(name)?.filter(isSound) ?? [];
      if (rules.some(({ formula }) => engine.isAlwaysTrue(or([not(formula), isFixed])))) continue;
      const because = (yield* book.whyNot(not(isFixed))) ?? [];
      const rule = rules.findLast((each) => because.includes(each)) ?? rules[0];
      if (rule) yield { rule, span: spanOfName(rule, name), subject: name, because, variable, fixed };
    }
  },
  describe({ because, variable, fixed }, study) {
    const [name, value] = [shorten(variable.name), shorten(writeValue(variable, fixed))];
    return {
      message: `${name} can only be ${value}: ${study.cite(because)} together allow no other value.`,
      notes: [`If ${name} should be able to vary, one of these rules is wrong.`],
      claim: {
        goal: not(fixedAt(variable, fixed, study.set.semantics)),
        supposing: `${name} is not ${value}`,
        conclusion: `So ${name} is ${value}.`,
      },
    };
  },
});
