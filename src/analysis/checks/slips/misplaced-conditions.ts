/** A condition where a value belongs, and a value where a condition does. */
import { present } from "../../../common/collections";
import { quote } from "../../../common/words";
import { call, comparison, junction, negation } from "../../../language/build";
import {
  childrenOf,
  type Expression,
  functionOf,
  isChain,
  isInOperator,
  nodesOf,
  NOWHERE,
  unwrap,
  withoutBrackets,
} from "../../../language/tree";
import { defineCheck, RANK } from "../../check";
import { isParsed, printFor } from "../../rewriting";
import { spanOf } from "../../spans";
import { oncePerRule, rewriting } from "./reading";

const isCondition = (node: Expression) =>
  ["comparison", "junction", "not", "logical"].includes(node.kind) ||
  (node.kind === "binary" && isInOperator(node.operator));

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
    fixes: meantBy(inner, whole !== test).map((meant) => rewriting(study, rule, whole, meant)),
  }),
});

const NUMBER_FUNCTIONS = /^(?:abs|p?min|p?max|sum|mean|round|sqrt|log|nchar|rowSums)$/;

/** Arithmetic on conditions is left out: in R, `(a > 0) * (b > 0)` is a way to write AND. */
function isCalculation(written: Expression): boolean {
  const node = unwrap(written);
  if (functionOf(node) === "ifelse")
    return childrenOf(node)
      .slice(1)
      .every((each) => /number|text/.test(unwrap(each).kind) || isCalculation(each));
  const isArithmetic =
    node.kind === "sum" ||
    (node.kind === "prefix" && node.operator !== "~") ||
    (node.kind === "binary" && "*/^".includes(node.operator)) ||
    NUMBER_FUNCTIONS.test(functionOf(node) ?? "");
  const isTest = (each: Expression) => isCondition(each) || /^is[._]|^grepl$/.test(functionOf(each) ?? "");
  return isArithmetic && !nodesOf(node, { throughShorthands: true }).some(isTest);
}

function calculationsAmong(written: Expression): Expression[] {
  const node = withoutBrackets(written);
  if (node.kind === "if" || node.kind === "junction") return childrenOf(node).flatMap(calculationsAmong);
  return isCalculation(node) ? [node] : [];
}

const calculationsIn = oncePerRule(calculationsAmong);

export const calculationAsCondition = defineCheck({
  help: {
    code: "calculation-as-condition",
    severity: "warning",
    title: "A calculation where a condition belongs",
    what: "A THEN, an IF or a side of AND or OR works out a number and compares it with nothing. R takes every number but 0 for TRUE.",
    flagged: "IF staff > 0 THEN wages / staff",
    corrected: "IF staff > 0 THEN wages / staff <= 200",
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  find: ({ rules }) =>
    rules.flatMap((rule) =>
      calculationsIn(rule.meaning).map((node) => ({ rule, span: spanOf(rule, node), node })),
    ),
  describe({ rule, node }, study) {
    // The keys for - and = are neighbours.
    const [left, right, ...more] = node.kind === "sum" ? node.terms : [];
    const meant =
      left && right?.subtracted && more.length === 0 && comparison(left.operand, "==", right.operand);
    return {
      message: `${quote(printFor(rule, node))} is a calculation, not a condition. Compare it with something, using =, <= or >=.`,
      fixes: meant ? [rewriting(study, rule, node, meant)] : [],
    };
  },
});
