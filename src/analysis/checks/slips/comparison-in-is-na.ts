import { present } from "../../../common/collections";
import { quote } from "../../../common/words";
import { call, junction, negation } from "../../../language/build";
import {
  childrenOf,
  type Expression,
  functionOf,
  isChain,
  nodesOf,
  NOWHERE,
  withoutBrackets,
} from "../../../language/tree";
import { defineCheck, RANK } from "../../check";
import { rewritePart } from "../../fixes";
import { isParsed, printFor } from "../../rewriting";
import { spanOf } from "../../spans";
import { oncePerRule } from "./reading";

const isMissing = (node: Expression) => call("is.na", [node]);

/** Each `is.na` around a condition. `whole` has the NOT before it too. */
const conditionsInIsNa = oncePerRule((expression) => {
  const nodes = nodesOf(expression);
  return nodes.flatMap((test) => {
    const [inner] = functionOf(test) === "is.na" ? childrenOf(test).map(withoutBrackets) : [];
    if (inner?.kind !== "comparison" && inner?.kind !== "junction") return [];
    const whole = nodes.find((node) => node.kind === "not" && withoutBrackets(node.operand) === test) ?? test;
    return { test, whole, inner };
  });
});

/** With the closing bracket where it was likely meant, the likeliest first. */
function meantBy(inner: Expression, isNegated: boolean): Expression[] {
  const test = (node: Expression) => (isNegated ? negation(isMissing(node)) : isMissing(node));
  const [first, second, ...more] = childrenOf(inner);
  if (!first || !second) return [];
  if (inner.kind === "junction" && !isChain(inner)) {
    const operands = [first, second, ...more].map((each) => (each.kind === "name" ? test(each) : each));
    return first.kind === "name" ? [{ ...inner, operands, ...NOWHERE }] : [];
  }
  if (inner.kind === "comparison" && second.kind === "logical")
    return [{ ...inner, left: test(first), ...NOWHERE }];
  const guarded = first.kind === "name" && junction(isNegated ? "and" : "or", [test(first), inner]);
  return present(isNegated ? [inner, guarded] : [guarded]);
}

export const comparisonInIsNa = defineCheck({
  help: {
    code: "comparison-in-is-na",
    severity: "warning",
    title: "A comparison inside is.na",
    what: "is.na() around a comparison asks only whether the comparison can be made, not whether it holds. Usually a bracket is misplaced.",
    flagged: "is.na(days > 7)",
    corrected: "is.na(days) | days > 7",
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  // `is.na(days | days < 7)` uses days in two ways, so rules with that error count too.
  find: ({ set }) =>
    set.rules
      .filter(isParsed)
      .flatMap((rule) =>
        conditionsInIsNa(rule.meaning).map((found) => ({ rule, span: spanOf(rule, found.test), ...found })),
      ),
  describe: ({ rule, test, whole, inner }, study) => ({
    message: `This asks only whether a value is missing in ${quote(printFor(rule, inner))}, and never whether that holds. Is a bracket misplaced?`,
    fixes: meantBy(inner, whole !== test).map((meant) => rewritePart(study, rule, whole, meant)),
  }),
});
