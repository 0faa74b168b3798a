import { quote, shorten } from "../../common/words";
import { variableNamesOf, withoutBrackets } from "../../language/tree";
import { filled } from "../../logic/blanks";
import { and, not } from "../../logic/formula";
import { translate } from "../../logic/translate";
import { defineCheck, RANK } from "../check";
import { keepRule } from "../fixes";
import { printFor } from "../rewriting";
import { spanOf } from "../spans";

export const neverMet = defineCheck({
  help: {
    code: "never-met",
    severity: "warning",
    title: "A THEN that is never met",
    what: "Records that meet the IF do pass, but only because a field in the THEN is blank in all of them, so the THEN is never judged true. Usually one rule skips a question for the very people of whom another expects an answer.",
    flagged: "IF age < 15 THEN job IS MISSING\nIF age < 15 THEN job = 1",
    corrected: "IF age < 15 THEN job IS MISSING\nIF age >= 15 THEN job = 1",
  },
  rank: RANK.neverApplies,
  isLikelySlip: true,
  *find(study) {
    const { book, presence, set } = study;
    const rules = presence.size > 0 ? study.consistent : [];
    for (const rule of study.asking("whether any record meets its THEN", rules)) {
      const { node, parts } = rule.meaning.root;
      const [unmet, then] = parts;
      if (node.kind !== "if" || !unmet || !then || unmet.isPositive || rule.isKept) continue;
      const optional = variableNamesOf(then.written).filter((name) => presence.get(name) === "sometimes");
      if (optional.length === 0) continue;
      const applies = not(unmet.formula);
      const notTrue = translate(then.written, { ...set.semantics, mustBeTrue: false, isPositive: false });
      const goal = and([applies, not(notTrue.root.formula)]);
      const because = yield* book.whyNot(goal);
      if (!because || (yield* book.ask(applies)).kind !== "possible") continue;
      const field = optional.find((name) => book.forbids(and([applies, filled(name)])));
      yield { rule, span: spanOf(rule, then.written), subject: rule.id, because, goal, node, field };
    }
  },
  describe({ rule, because, goal, node, field }, study) {
    const [condition, consequence] = [node.condition, node.consequence].map((each) =>
      quote(printFor(rule, withoutBrackets(each))),
    );
    const blank = field === undefined ? "a field in it" : shorten(field);
    const by = because.length > 0 ? `, by ${study.cite(because)}` : "";
    return {
      message: `${consequence} is never met: records with ${condition} pass only with ${blank} blank${by}.`,
      notes: ["If such records should have an answer there, one of these rules is wrong."],
      fixes: [keepRule(study, rule)],
      claim: {
        goal,
        supposing: "a record meets both the IF and the THEN",
        conclusion: "So no record that meets the IF meets the THEN.",
      },
    };
  },
});
