import { quote } from "../../common/words";
import { comparison } from "../../language/build";
import { bound } from "../../logic/formula";
import { defineCheck } from "../check";
import { rewriteRule, styleFor } from "../fixes";
import { runOf } from "../passes/parts";
import { printFor, withParts } from "../rewriting";
import { spanOf } from "../spans";

export const hiddenEquality = defineCheck({
  help: {
    code: "hidden-equality",
    severity: "info",
    title: "An inequality that can only be an equality",
    what: "The other rules leave no room between the two sides. Either write it as an equality, or one of the rules points the wrong way.",
    flagged: "assets <= debts + equity\nassets - equity >= debts",
    corrected: "assets = debts + equity",
  },
  stage: "Looking for hidden equalities",
  *find(study) {
    const { book, domains } = study;
    for (const rule of study.asking(
      "whether it can only hold as an equality",
      study.consistent.filter((each) => book.counts(each)),
    )) {
      const { root } = rule.meaning;
      for (const part of root.connective === "and" ? runOf(root) : [root]) {
        const { formula, node } = part;
        if (formula.kind !== "bound" || formula.isStrict || node.kind !== "comparison" || !part.isPositive)
          continue;
        if (formula.variables.every(({ name }) => domains.get(name)?.fixed !== undefined)) continue;
        const goal = bound({ ...formula, isStrict: true });
        const because = yield* book.whyNot(goal);
        if (because)
          yield {
            rule,
            span: spanOf(rule, node),
            subject: rule.id,
            because,
            goal,
            part,
            equality: comparison(node.left, "==", node.right),
          };
      }
    }
  },
  describe({ rule, because, goal, part, equality }, study) {
    const { root, unknowns } = rule.meaning;
    return {
      message: `This can only hold as ${quote(printFor(rule, equality, styleFor(study, rule)))}: with the two sides apart, no record passes ${study.cite(because)}.`,
      fixes: [
        rewriteRule(
          study,
          rule,
          withParts(root, new Map([[part, equality]]), unknowns),
          true,
          "Write it as an equality",
        ),
      ],
      claim: { goal, supposing: "the two sides differ", conclusion: "So the two sides are equal." },
    };
  },
});
