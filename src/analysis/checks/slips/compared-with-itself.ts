import { quote } from "../../../common/words";
import { print } from "../../../language/printer";
import {
  childrenOf,
  type Expression,
  functionOf,
  nodesOf,
  unwrap,
  variableNamesOf,
} from "../../../language/tree";
import { defineCheck, RANK } from "../../check";
import { printFor } from "../../rewriting";
import { spanOf } from "../../spans";
import { oncePerRule } from "./reading";

/** The two sides of a comparison, a ratio or a distance such as `abs(a - b)`. */
function sidesOf(node: Expression): Expression[] {
  if (node.kind === "comparison" || (node.kind === "binary" && node.operator === "/"))
    return [node.left, node.right];
  const [inner] = functionOf(node) === "abs" ? childrenOf(node).map(unwrap) : [];
  const isDistance = inner?.kind === "sum" && inner.terms.length === 2 && inner.terms[1]?.subtracted;
  return isDistance ? inner.terms.map(({ operand }) => operand) : [];
}

const selfComparisonsIn = oncePerRule((expression) =>
  nodesOf(expression).flatMap((node) => {
    const [side, other] = sidesOf(node);
    const isSame = side && other && print(side, { tidy: true }) === print(other, { tidy: true });
    return isSame && variableNamesOf(side).length > 0 ? { node, side } : [];
  }),
);

export const comparedWithItself = defineCheck({
  help: {
    code: "compared-with-itself",
    severity: "warning",
    title: "A value compared with itself",
    what: "Both sides of a comparison, a distance or a ratio are the same, so the outcome does not depend on the record. Usually one side was meant to be another variable.",
    flagged: "treated <= treated",
    corrected: "treated <= tested",
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  // A rule on a group meets its own member as a matter of course, as in `G <= total` where total is in G.
  find: ({ rules }) =>
    rules.flatMap((rule) =>
      (rule.isMember ? [] : selfComparisonsIn(rule.meaning)).map(({ node, side }) => ({
        rule,
        span: spanOf(rule, node),
        side,
      })),
    ),
  describe: ({ rule, side }) => ({
    message: `Both sides are ${quote(printFor(rule, side))}, so the outcome is the same whatever its value. Was one of them meant to be another variable?`,
  }),
});
