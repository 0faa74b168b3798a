import { quote } from "../../common/words";
import { comparison } from "../../language/build";
import { variableNamesOf } from "../../language/tree";
import { filled, whereFilled } from "../../logic/blanks";
import { and, bound } from "../../logic/formula";
import { defineCheck } from "../check";
import { rewriteRule, styleFor } from "../fixes";
import { isSafeRewrite, UNSAFE_REWRITE } from "../gaps";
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
  isSimplification: true,
  *find(study) {
    const { book, domains, set } = study;
    const { optional, leeway } = set.semantics;
    // With a tolerance, an equality is not what two opposite inequalities leave.
    const rules = leeway ? [] : study.consistent.filter((each) => !study.redundant.has(each));
    for (const rule of study.asking("whether it can only hold as an equality", rules)) {
      const { root, unknowns } = rule.meaning;
      for (const part of root.connective === "and" ? runOf(root) : [root]) {
        const { node } = part;
        if (node.kind !== "comparison" || !part.isPositive) continue;
        const formula = whereFilled(part.formula);
        if (formula.kind !== "bound" || formula.isStrict) continue;
        if (formula.variables.every(({ name }) => domains.get(name)?.fixed !== undefined)) continue;
        const given = and(variableNamesOf(node).flatMap((name) => (optional.has(name) ? filled(name) : [])));
        const goal = and([given, bound({ ...formula, isStrict: true })]);
        const because = yield* book.whyNot(goal);
        if (!because || (yield* book.rulesOut(given))) continue;
        const equality = comparison(node.left, "==", node.right);
        const rewritten = withParts(root, new Map([[part, equality]]), unknowns);
        const isSafe = yield* isSafeRewrite(study, rule, rewritten);
        yield {
          rule,
          span: spanOf(rule, node),
          subject: rule.id,
          because,
          goal,
          equality,
          rewritten,
          isSafe,
        };
      }
    }
  },
  describe: ({ rule, because, goal, equality, rewritten, isSafe }, study) => ({
    message: `This can only hold as ${quote(printFor(rule, equality, styleFor(study, rule)))}: with the two sides apart, no record passes ${study.cite(because)}.`,
    notes: isSafe ? [] : [UNSAFE_REWRITE],
    fixes: [rewriteRule(study, rule, rewritten, isSafe, "Write it as an equality")],
    claim: {
      goal,
      supposing: "the two sides differ",
      conclusion: "With this rule, the two sides are then equal.",
    },
  }),
});
