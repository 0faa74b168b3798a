import { quote } from "../../common/words";
import { mapping } from "../../common/work";
import { comparison } from "../../language/build";
import { variableNamesOf } from "../../language/tree";
import { filled, whereFilled } from "../../logic/blanks";
import { and, bound } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { rewriteRule, styleFor } from "../fixes";
import { isSafeRewrite, UNSAFE_REWRITE } from "../gaps";
import { runOf } from "../passes/parts";
import { printFor, withParts } from "../rewriting";
import { spanOf } from "../spans";
import type { Study } from "../study";

/** The rule's inequalities that allow their two sides to be equal. `goal` is that they are not. */
function inequalitiesIn({ meaning: { root } }: SoundRule, { domains, set }: Study) {
  return (root.connective === "and" ? runOf(root) : [root]).flatMap((part) => {
    const { node } = part;
    if (node.kind !== "comparison" || !part.isPositive) return [];
    const formula = whereFilled(part.formula);
    if (formula.kind !== "bound" || formula.isStrict) return [];
    if (formula.variables.every(({ name }) => domains.get(name)?.fixed !== undefined)) return [];
    const given = and(
      variableNamesOf(node).flatMap((name) => (set.semantics.optional.has(name) ? filled(name) : [])),
    );
    return { part, node, given, goal: and([given, bound({ ...formula, isStrict: true })]) };
  });
}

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
    const { book, set } = study;
    // With a tolerance, an equality is not what two opposite inequalities leave.
    const rules = set.semantics.leeway ? [] : study.consistent.filter((each) => !study.redundant.has(each));
    const candidates = new Map(yield* mapping(rules, (rule) => [rule, inequalitiesIn(rule, study)] as const));
    yield* book.foresee([...candidates.values()].flat().map(({ goal }) => goal));
    for (const rule of study.asking("whether it can only hold as an equality", rules)) {
      const { root, unknowns } = rule.meaning;
      for (const { part, node, given, goal } of candidates.get(rule) ?? []) {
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
