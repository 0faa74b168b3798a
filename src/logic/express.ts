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

export const expressVariable = ({ name, definition }: Variable): Expression =>
  definition?.expression ?? nameOf(name);

const expressDay = (day: Rational) => call("as.Date", [textOf(spellDay(day))]);

/** With `isDate`, its constant is a date. */
export function expressLinear({ coefficients, constant }: Linear, isDate = false): Expression {
  const multiple = (factor: Rational, variable: Variable) =>
    factor.equals(Rational.ONE)
      ? expressVariable(variable)
      : binary(expressNumber(factor), "*", expressVariable(variable));
  const terms = [...coefficients].map(([variable, factor], index) => ({
    subtracted: index > 0 && factor.sign < 0,
    operand: multiple(index > 0 ? factor.abs() : factor, variable),
  }));
  const [first] = terms;
  if (!first) return isDate && isDay(constant) ? expressDay(constant) : expressNumber(constant);
  if (isDate && isDay(constant))
    return sumOf([{ subtracted: false, operand: expressDay(constant) }, ...terms]);
  if (!constant.isZero) terms.push({ subtracted: constant.sign < 0, operand: expressNumber(constant.abs()) });
  return terms.length === 1 ? first.operand : sumOf(terms);
}

/** `linear` in this relation to zero, with each variable on the side where it is positive. */
export function expressComparison(linear: Linear, relation: Relation): ExpressionOf<"comparison"> {
  const entries = [...linear.coefficients];
  const left = new Map(entries.filter(([, { sign }]) => sign > 0));
  // Where the variables hold one date more than they take away, the constant is a date.
  const dates = entries.reduce(
    (all, [{ isDate }, factor]) => (isDate ? all.plus(factor) : all),
    Rational.ZERO,
  );
  if ((left.size === 0 && entries.length > 0) || dates.equals(Rational.MINUS_ONE))
    return expressComparison(scaled(linear, Rational.MINUS_ONE), MIRRORED[relation]);
  const right = scaled(
    { ...linear, coefficients: new Map(entries.filter(([, { sign }]) => sign < 0)) },
    Rational.MINUS_ONE,
  );
  return comparison(
    expressLinear({ coefficients: left, constant: Rational.ZERO }),
    relation,
    expressLinear(right, dates.equals(Rational.ONE)),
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

function expressMember({ variable, values, isNegated }: Member): Expression {
  const { kind, name } = variable;
  if (kind === "unknown")
    return signed(
      { kind: "brackets", inner: { kind: "verbatim", text: name, ...NOWHERE }, ...NOWHERE },
      isNegated,
    );
  const subject = expressVariable(variable);
  if (kind === "missing") return signed(call("is.na", [subject]), isNegated);
  if (kind === "logical") return comparison(subject, "==", logical(!isNegated));
  const [first, ...others] = [...values].map(textOf);
  if (first && others.length === 0) return comparison(subject, isNegated ? "!=" : "==", first);
  return signed(binary(subject, "%in%", call("c", [...values].map(textOf))), isNegated);
}

const DAY_MS = 86_400_000;

/** Whether it is a day of the years 1 to 9999. */
export const isDay = ({ isInteger, approximation }: Rational) =>
  isInteger && approximation >= -719_162 && approximation <= 2_932_896;

const spellDay = (day: Rational) => new Date(day.approximation * DAY_MS).toISOString().slice(0, 10);

/** A value as an assessment writes it. */
export function spell(value: Value, { isDate }: Pick<Variable, "isDate"> = {}): string {
  if (isDate && value instanceof Rational && isDay(value)) return spellDay(value);
  return value === null ? "FALSE" : value.toString();
}

/** A value as a rule writes it, but for the word DATE. */
export const writeValue = (variable: Variable, value: Value): string =>
  variable.kind === "category" ? printText(spell(value)) : spell(value, variable);
