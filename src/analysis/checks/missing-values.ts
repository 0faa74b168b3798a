/** Two ways of testing for a missing value that never fail in R. */
import { call, junction, negation } from "../../language/build";
import {
  type Expression,
  functionOf,
  isEquality,
  isInOperator,
  isWrittenNA,
  nodesOf,
  unwrap,
} from "../../language/tree";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { rewriteRule } from "../fixes";
import { withNode } from "../rewriting";
import { spanOf } from "../spans";
import type { Study } from "../study";

/** What `x != NA` and `x == NA` were meant to say. */
function meantByComparison(node: Expression): Expression | undefined {
  if (
    node.kind !== "comparison" ||
    !isEquality(node.relation) ||
    isWrittenNA(node.left) === isWrittenNA(node.right)
  )
    return undefined;
  const isMissing = call("is.na", [isWrittenNA(node.left) ? node.right : node.left]);
  return node.relation === "==" ? isMissing : negation(isMissing);
}

/** What `x %in% c(1, NA)` was meant to say. */
function meantByList(node: Expression): Expression | undefined {
  if (node.kind !== "binary" || !isInOperator(node.operator)) return undefined;
  const list = unwrap(node.right);
  if (list.kind !== "call" || functionOf(list) !== "c") return undefined;
  const codes = list.arguments.filter(({ value }) => !isWrittenNA(value));
  if (codes.length === list.arguments.length) return undefined;
  const listed = codes.length > 0 ? [{ ...node, right: { ...list, arguments: codes } }] : [];
  return junction("or", [call("is.na", [node.left]), ...listed]);
}

export const isSlipWithNa = (node: Expression): boolean =>
  (meantByComparison(node) ?? meantByList(node)) !== undefined;

const finding = (meantBy: (node: Expression) => Expression | undefined) =>
  function* ({ rules }: Study) {
    for (const rule of rules) {
      for (const node of [...rule.meaning.unknowns].flatMap((unknown) =>
        nodesOf(unknown, { throughShorthands: true }),
      )) {
        const meant = meantBy(node);
        if (meant) yield { rule, span: spanOf(rule, node), node, meant };
      }
    }
  };

const fixes = (
  study: Study,
  { rule, node, meant }: { rule: SoundRule; node: Expression; meant: Expression },
) => [rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false)];

export const comparedWithNa = defineCheck({
  help: {
    code: "compared-with-na",
    severity: "warning",
    title: "A comparison with NA",
    what: "In R, any comparison with NA gives NA, whether the value is missing or not. So it never catches a record. Test with is.na() or IS MISSING.",
    flagged: "turnover != NA",
    corrected: "!is.na(turnover)",
  },
  isLikelySlip: true,
  find: finding(meantByComparison),
  describe: (flaw, study) => ({
    message:
      "A comparison with NA is never true and never false, so it catches no record. Did you mean to test for a missing value?",
    fixes: fixes(study, flaw),
  }),
});

export const naInList = defineCheck({
  help: {
    code: "na-in-list",
    severity: "warning",
    title: "NA in a code list",
    what: "With NA in a list, R's validate can't tell whether a value outside the list is the missing one, so no record fails. Allow missing values with is.na() or IS MISSING.",
    flagged: "size %in% c(1, 2, NA)",
    corrected: "is.na(size) | size %in% c(1, 2)",
  },
  isLikelySlip: true,
  find: finding(meantByList),
  describe: (flaw, study) => ({
    message:
      "With NA in this list, a value outside it counts as “can't be judged” in validate, so it catches no record. Did you mean to allow a missing value?",
    fixes: fixes(study, flaw),
  }),
});
