/** Reads the arithmetic in a rule. Undefined stands for what is no number. */
import { allOf } from "../common/collections";
import { argumentsOf, type Expression, type ExpressionOf, functionOf, unwrap } from "../language/tree";
import {
  type Amount,
  casesIn,
  constantOf,
  extreme,
  MOST_CASES,
  negated,
  plain,
  times,
  total,
} from "./amount";
import { and, FALSE, type Formula, not, or } from "./formula";
import { constant, type Linear, linearOf } from "./linear";
import { lcm, Rational } from "../common/rational";
import type { Variable } from "./variable";

/** Takes what is not linear. */
export interface TermMaker {
  of(node: Expression): Amount | undefined;
  combined(node: ExpressionOf<"binary">, left: Amount, right: Amount): Amount | undefined;
  linear(amount: Amount, node: Expression): Linear | undefined;
}

export interface Context {
  terms?: TermMaker;
  number(name: ExpressionOf<"name">): Variable | undefined;
  condition(node: Expression, isPositive: boolean): Formula | undefined;
  /** Tells of records on which what is being read is NA. */
  isUnjudgedIf(cause: Formula): void;
  /** Gives the records on which what `read` reads is NA, and keeps that from the statement around it. */
  apart<Result>(read: () => Result): [Result, Formula];
}

/** For arithmetic outside a rule, with no conditions and no blanks. */
export const contextOf = (number: Context["number"]): Context => ({
  number,
  condition: () => undefined,
  isUnjudgedIf: () => undefined,
  apart: (read) => [read(), FALSE],
});

export function amountOf(written: Expression, context: Context): Amount | undefined {
  const node = unwrap(written);
  const read = (operand: Expression) => amountOf(operand, context);
  switch (node.kind) {
    case "number":
      return plain(constant(Rational.parse(node.digits)));
    case "name": {
      const variable = context.number(node);
      return variable && plain(linearOf(variable));
    }
    case "prefix": {
      const operand = node.operator === "~" ? undefined : read(node.operand);
      return operand && node.operator === "-" ? negated(operand) : operand;
    }
    case "sum": {
      const terms = allOf(node.terms.map(({ operand }) => read(operand)));
      if (!terms || hasHugeDenominator(terms)) return undefined;
      const flat = isCrowded(terms)
        ? allOf(node.terms.map(({ operand }, index) => flattened(terms[index], operand, context)))
        : terms;
      return flat && total(flat.map((term, index) => (node.terms[index]?.subtracted ? negated(term) : term)));
    }
    case "binary": {
      if (!OPERATORS.includes(node.operator)) return context.terms?.of(node);
      const [left, right] = allOf([node.left, node.right].map(read)) ?? [];
      return (
        left && right && (product(left, node.operator, right) ?? context.terms?.combined(node, left, right))
      );
    }
    case "call": {
      if (!isChoice(node)) return context.terms?.of(node);
      const amount = amountOfChoice(node, context);
      return amount && casesIn(amount) <= MOST_CASES ? amount : undefined;
    }
    default:
      return context.terms?.of(node);
  }
}

const OPERATORS = ["*", "/", "^", "%%", "%/%"];

/** A sum multiplies the cases of its terms. Past this many, each term gets a variable, and the search makes the cases. */
const FEW_CASES = 16;

const isCrowded = (terms: Amount[]) => terms.reduce((count, term) => count * casesIn(term), 1) > FEW_CASES;

/** Without a variable to be had, it stays as it is. */
function flattened(term: Amount | undefined, node: Expression, { terms }: Context): Amount | undefined {
  const linear = term && terms?.linear(term, node);
  return linear ? plain(linear) : term;
}

/** Constants that multiply each other can grow without end through definitions. */
const LARGEST = 10n ** 2000n;

/** A sum is put over one denominator, and each odd fraction in it makes that longer. */
function hasHugeDenominator(terms: Amount[]): boolean {
  let common = 1n;
  for (const term of terms) {
    if (term.kind !== "linear") continue;
    for (const { denominator } of [term.linear.constant, ...term.linear.coefficients.values()]) {
      if (denominator !== 1n && (common = lcm(common, denominator)) > LARGEST) return true;
    }
  }
  return false;
}

function product(left: Amount, operator: string, right: Amount): Amount | undefined {
  const [first, second] = [constantOf(left), constantOf(right)];
  if (
    [first, second].some((each) => each && (each.abs().numerator > LARGEST || each.denominator > LARGEST))
  ) {
    return undefined;
  }
  if (operator !== "*" && operator !== "/") return undefined;
  if (operator === "/")
    return second && !second.isZero ? times(left, Rational.ONE.dividedBy(second)) : undefined;
  return second ? times(left, second) : first && times(right, first);
}

/** The functions that only choose among amounts. */
const isChoice = (node: ExpressionOf<"call">) =>
  ["abs", "pmin", "pmax", "ifelse"].includes(functionOf(node) ?? "") &&
  node.arguments.every(({ name }) => name !== "na.rm");

function amountOfChoice(node: ExpressionOf<"call">, context: Context): Amount | undefined {
  const name = functionOf(node);
  const read = (operand: Expression | undefined) => operand && amountOf(operand, context);
  if (name === "abs") {
    const inner = read(argumentsOf(node, ["x"])?.[0]);
    return inner && extreme("max", [inner, negated(inner)]);
  }
  if (name === "pmin" || name === "pmax") {
    const options = allOf(
      node.arguments.map((each) => (each.name === undefined ? read(each.value) : undefined)),
    );
    return options?.length ? extreme(name === "pmin" ? "min" : "max", options) : undefined;
  }
  const [test, yes, no] = (name === "ifelse" && argumentsOf(node, ["test", "yes", "no"])) || [];
  if (!test) return undefined;
  const [[first, firstIsNA], [second, secondIsNA]] = [
    context.apart(() => read(yes)),
    context.apart(() => read(no)),
  ];
  const [notTrue, notFalse] =
    (first && second && allOf([false, true].map((sign) => context.condition(test, sign)))) ?? [];
  if (!first || !second || !notTrue || !notFalse) return undefined;
  // It is NA where its test is, and where the branch that the test picks is.
  if (notTrue !== not(notFalse) || firstIsNA !== FALSE || secondIsNA !== FALSE)
    context.isUnjudgedIf(and([or([notTrue, firstIsNA]), or([notFalse, secondIsNA])]));
  return { kind: "cases", options: [first, second], excuses: [notTrue, notFalse] };
}

/** A quotient, or a constant multiple of one, as in `costs / sales * 100`. */
export function ratioOf(written: Expression, context: Context): [Amount, Amount] | undefined {
  const node = unwrap(written);
  if (node.kind !== "binary") return undefined;
  if (node.operator === "/") {
    const [numerator, denominator] = [node.left, node.right].map((side) => amountOf(side, context));
    return numerator && denominator && [numerator, denominator];
  }
  if (node.operator !== "*") return undefined;
  const onLeft = numberOf(node.left);
  const factor = onLeft ?? numberOf(node.right);
  const ratio = factor && !factor.isZero && ratioOf(onLeft ? node.right : node.left, context);
  return ratio ? [times(ratio[0], factor), ratio[1]] : undefined;
}

const NO_VARIABLES = contextOf(() => undefined);

/** The value of arithmetic that holds no variable. */
export const numberOf = (node: Expression): Rational | undefined => constantOf(amountOf(node, NO_VARIABLES));
