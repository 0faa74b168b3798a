/** From formulas back to syntax trees, for statements that nobody wrote. */
import {
  binary,
  call,
  comparison,
  junction,
  logical,
  minus,
  nameOf,
  negation,
  numeral,
  sumOf,
  textOf,
} from "../language/build";
import { printText } from "../language/printer";
import { type Expression, type ExpressionOf, MIRRORED, NOWHERE, type Relation } from "../language/tree";
import { type Formula, type Junction, junctionOf, type Member, twinIn } from "./formula";
import { gapOf, relationOf } from "./inequality";
import { type Linear, scaled } from "./linear";
import { Rational } from "../common/rational";
import type { Value } from "./values";
import type { Variable } from "./variable";

export function expressNumber(value: Rational): Expression {
  const [top = "", bottom] = value.abs().toString().split("/");
  const signed = value.sign < 0 ? minus(numeral(top)) : numeral(top);
  return bottom === undefined ? signed : binary(signed, "/", numeral(bottom));
}

function expressLinear({ coefficients, constant }: Linear): Expression {
  const multiple = (factor: Rational, name: string) =>
    factor.equals(Rational.ONE) ? nameOf(name) : binary(expressNumber(factor), "*", nameOf(name));
  const terms = [...coefficients].map(([{ name }, factor], index) => ({
    subtracted: index > 0 && factor.sign < 0,
    operand: multiple(index > 0 ? factor.abs() : factor, name),
  }));
  const [first] = terms;
  if (!first) return expressNumber(constant);
  if (!constant.isZero) terms.push({ subtracted: constant.sign < 0, operand: expressNumber(constant.abs()) });
  return terms.length === 1 ? first.operand : sumOf(terms);
}

/** `linear` in this relation to zero, with each variable on the side where it is positive. */
export function expressComparison(linear: Linear, relation: Relation): ExpressionOf<"comparison"> {
  const entries = [...linear.coefficients];
  const left = new Map(entries.filter(([, { sign }]) => sign > 0));
  if (left.size === 0 && entries.length > 0)
    return expressComparison(scaled(linear, Rational.MINUS_ONE), MIRRORED[relation]);
  const right = scaled(
    { ...linear, coefficients: new Map(entries.filter(([, { sign }]) => sign < 0)) },
    Rational.MINUS_ONE,
  );
  return comparison(
    expressLinear({ coefficients: left, constant: Rational.ZERO }),
    relation,
    expressLinear(right),
  );
}

/** `known` gives the words for a formula, or for a part of it, that has some already. */
export function express(formula: Formula, known?: (formula: Formula) => Expression | undefined): Expression {
  const given = known?.(formula);
  if (given) return given;
  switch (formula.kind) {
    case "bound":
      return expressComparison(gapOf(formula), relationOf(formula));
    case "member":
      return expressMember(formula);
    case "whole": {
      const units = scaled(
        gapOf({ ...formula, limit: formula.offset }),
        Rational.ONE.dividedBy(formula.step),
      );
      return signed(call("is.integer", [expressLinear(units)]), formula.isNegated);
    }
    default: {
      const twin = twinIn(formula);
      if (twin) return expressComparison(gapOf(twin), formula.kind === "or" ? "!=" : "==");
      return junction(
        formula.kind,
        withTwinsJoined(formula).map((part) => express(part, known)),
      );
    }
  }
}

/** `x == 1` reads better than `x <= 1 & x >= 1`, also among other parts. */
function withTwinsJoined({ kind, parts }: Junction): Formula[] {
  const joined: Formula[] = [];
  for (const part of parts) {
    const pair = junctionOf(kind, [...joined.slice(-1), part]);
    if (twinIn(pair)) joined.splice(-1, 1, pair);
    else joined.push(part);
  }
  return joined;
}

const signed = (node: Expression, isNegated: boolean) => (isNegated ? negation(node) : node);

function expressMember({ variable: { kind, name }, values, isNegated }: Member): Expression {
  if (kind === "unknown")
    return signed(
      { kind: "brackets", inner: { kind: "verbatim", text: name, ...NOWHERE }, ...NOWHERE },
      isNegated,
    );
  if (kind === "missing") return signed(call("is.na", [nameOf(name)]), isNegated);
  if (kind === "logical") return comparison(nameOf(name), "==", logical(!isNegated));
  const [first, ...others] = [...values].map(textOf);
  if (first && others.length === 0) return comparison(nameOf(name), isNegated ? "!=" : "==", first);
  return signed(binary(nameOf(name), "%in%", call("c", [...values].map(textOf))), isNegated);
}

/** A value as an assessment writes it. */
export const spell = (value: Value): string => (value === null ? "FALSE" : value.toString());

/** A value as a rule writes it. */
export const writeValue = ({ kind }: Variable, value: Value): string =>
  kind === "category" ? printText(spell(value)) : spell(value);
