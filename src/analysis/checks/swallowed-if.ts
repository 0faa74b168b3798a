import { ensure } from "../../common/collections";
import { quote } from "../../common/words";
import { ifThen, junction } from "../../language/build";
import { type Expression, type ExpressionOf, nodesOf } from "../../language/tree";
import type { Meaning } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { bracket, rewriteRule } from "../fixes";
import { printFor, withNode } from "../rewriting";
import { spanOf } from "../spans";

type If = ExpressionOf<"if">;

/** The IF that ends the THEN of this one after an AND, with no brackets to show that it is meant to. */
function swallowedBy({ consequence, alternative }: If): { inner: If; before: Expression[] } | undefined {
  if (alternative || consequence.kind !== "junction" || consequence.operator !== "and") return undefined;
  const inner = consequence.operands.at(-1);
  return inner?.kind === "if" ? { inner, before: consequence.operands.slice(0, -1) } : undefined;
}

/** A run of such IFs, as rules of their own. */
function apart(node: If): Expression[] {
  const swallowed = swallowedBy(node);
  return swallowed
    ? [ifThen(node.condition, junction("and", swallowed.before)), ...apart(swallowed.inner)]
    : [node];
}

const outermost = new WeakMap<Meaning, { outer: If; inner: If }[]>();

function outermostIn({ expression }: Meaning): { outer: If; inner: If }[] {
  const pairs = nodesOf(expression).flatMap((outer) => {
    const inner = outer.kind === "if" && swallowedBy(outer)?.inner;
    return inner ? [{ outer, inner }] : [];
  });
  return pairs.filter(({ outer }) => !pairs.some(({ inner }) => inner === outer));
}

export const swallowedIf = defineCheck({
  help: {
    code: "swallowed-if",
    severity: "warning",
    title: "An IF that falls under the one before it",
    what: "A THEN runs to the end of the rule, here as in R. So an IF that follows after AND applies only where the first IF does. Write two rules, or put brackets around the second IF to show that this is meant.",
    flagged: "IF staff > 0 THEN wages > 0 AND IF exports > 0 THEN turnover > 0",
    corrected: "IF staff > 0 THEN wages > 0\nIF exports > 0 THEN turnover > 0",
  },
  isLikelySlip: true,
  *find({ rules }) {
    for (const rule of rules) {
      for (const pair of ensure(outermost, rule.meaning, () => outermostIn(rule.meaning)))
        yield { rule, span: spanOf(rule, pair.inner), ...pair };
    }
  },
  describe({ rule, outer, span }, study) {
    const separate = withNode(rule.meaning.expression, outer, junction("and", apart(outer)));
    return {
      message: `This IF is part of the THEN before it, so it applies only where ${quote(printFor(rule, outer.condition))}. Did you mean it to apply to all records?`,
      fixes: [
        rewriteRule(study, rule, separate, false, "Let each IF apply by itself"),
        bracket(span, "Add brackets to keep this meaning"),
      ],
    };
  },
});
