import { quote } from "../../../common/words";
import { comparison } from "../../../language/build";
import {
  childrenOf,
  type Expression,
  functionOf,
  isInOperator,
  nodesOf,
  unwrap,
  withoutBrackets,
} from "../../../language/tree";
import { defineCheck, RANK } from "../../check";
import { rewritePart } from "../../fixes";
import { printFor } from "../../rewriting";
import { spanOf } from "../../spans";
import { oncePerRule } from "./reading";

const isCondition = (node: Expression) =>
  ["comparison", "junction", "not", "logical"].includes(node.kind) ||
  (node.kind === "binary" && isInOperator(node.operator));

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
      fixes: meant ? [rewritePart(study, rule, node, meant)] : [],
    };
  },
});
