import { quote } from "../../common/words";
import { not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck, RANK } from "../check";
import { keepRule, removeRule, rewriteRule } from "../fixes";
import { isSafeRewrite } from "../gaps";
import { negate, printFor } from "../rewriting";
import { spanOf } from "../spans";
import type { Study } from "../study";

function reasonWhy(condition: string, rule: SoundRule, because: SoundRule[], study: Study): string {
  const others = study.cite(because.filter((each) => each !== rule));
  if (because.includes(rule))
    return `a record with ${condition} can't pass ${others ? `both this rule and ${others}` : "it"}`;
  return others ? `no record that passes ${others} has ${condition}` : `no values make ${condition} true`;
}

export const neverApplies = defineCheck({
  help: {
    code: "never-applies",
    severity: "warning",
    title: "A rule that never applies",
    what: "No record that passes the rules meets the IF. Often two rules ask opposite things of the same records, and so forbid those records altogether, which is seldom meant.",
    flagged: 'IF sector = "farm" THEN exports > 0\nIF sector = "farm" THEN exports = 0',
    corrected: 'IF sector = "trade" THEN exports > 0\nIF sector = "farm" THEN exports = 0',
  },
  stage: "Looking for rules that never apply",
  rank: RANK.neverApplies,
  isLikelySlip: true,
  *find(study) {
    for (const rule of study.asking("whether any record meets its IF", study.consistent)) {
      const { node, parts } = rule.meaning.root;
      const [unmet] = parts;
      if (node.kind !== "if" || !unmet || unmet.isPositive || rule.isKept) continue;
      const goal = not(unmet.formula);
      const because = yield* study.book.whyNot(goal);
      if (!because) continue;
      const outright =
        study.redundant.has(rule) || node.alternative
          ? undefined
          : negate(node.condition, rule.meaning.unknowns);
      const isSafe = outright ? yield* isSafeRewrite(study, rule, outright) : study.isSafeToRemove(rule);
      yield {
        rule,
        span: spanOf(rule, unmet.written),
        subject: rule.id,
        because,
        goal,
        node,
        outright,
        isSafe,
      };
    }
  },
  describe({ rule, because, goal, node, outright, isSafe }, study) {
    const reason = reasonWhy(quote(printFor(rule, node.condition)), rule, because, study);
    const rewritten = outright ? [rewriteRule(study, rule, outright, isSafe)] : [];
    return {
      message: `This rule never applies: ${reason}.`,
      notes: because.length > 0 ? ["If such records should be possible, one of these rules is wrong."] : [],
      fixes: [
        ...(study.redundant.has(rule) ? [removeRule(study, rule, isSafe)] : rewritten),
        keepRule(study, rule),
      ],
      claim: {
        goal,
        supposing: "a record meets the IF",
        conclusion: "So no record that passes the rules meets the IF.",
      },
    };
  },
});
