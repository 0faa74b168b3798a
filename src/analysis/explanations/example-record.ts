/** A small record, in round numbers, that passes some rules and meets a goal. */
import { connected, present } from "../../common/collections";
import { printName } from "../../language/printer";
import { writeValue } from "../../logic/express";
import type { Formula } from "../../logic/formula";
import { Rational } from "../../common/rational";
import { having, type Value, type Values } from "../../logic/values";
import { isField, type Variable } from "../../logic/variable";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Solver } from "../../solver/solver";
import type { ExampleRecord } from "../results";
import { Rulebook, type Stated } from "../rulebook";
import type { Work } from "../task";

const MOST_TRIES = 150;

/** Null unless such a record is found. It is built up from all zeros, so only fields that must be filled in are. */
export function* exampleRecord(
  goal: Formula,
  rules: readonly Stated[],
  glpk: Glpk,
): Work<ExampleRecord | null> {
  const linked = connectedTo(goal, rules);
  const book = new Rulebook<Stated>(new Solver(glpk), [{ formula: goal }, ...linked]);
  if ((yield* book.open()).size > 0) return null;
  const variables = [
    ...new Set([goal, ...linked.map(({ formula }) => formula)].flatMap((formula) => formula.variables)),
  ];
  yield* round(
    variables.filter(({ kind }) => kind === "number"),
    book.solver,
  );
  const record = book.solver.premises.base;
  const shown = variables.filter(
    (variable) => goal.variables.includes(variable) || clutter(record.get(variable)) > 0,
  );
  const hidden = new Set(variables.filter((variable) => !shown.includes(variable)).map(({ kind }) => kind));
  const rest = present([
    hidden.has("number") && "Other numbers that bear on these are 0.",
    hidden.has("logical") && "Other yes-or-no fields are FALSE.",
    hidden.has("category") && "Other categories hold a value that no rule names.",
    hidden.has("unknown") && "Other statements that are not analysed are taken as false.",
    linked.length < rules.length && "Fields that have no bearing on these may hold any values that pass.",
  ]);
  return {
    values: shown.flatMap((variable) => entryFor(variable, record, shown)),
    rest: rest.join(" ") || null,
  };
}

/** By name, so that `is.na(x)` goes with x. */
function connectedTo(goal: Formula, rules: readonly Stated[]): Stated[] {
  const start = { formula: goal };
  const [block = []] = connected([start, ...rules], ({ formula }) =>
    formula.variables.map(({ name }) => name),
  );
  return block.slice(1);
}

/** How much a value gets in a reader's way. */
function clutter(value: Value): number {
  if (!(value instanceof Rational)) return value === null ? 0 : 1;
  if (value.isZero) return 0;
  const digits = value
    .abs()
    .toString()
    .replace(/^[0.]+|0+$/g, "").length;
  return 1 + digits + (value.isInteger ? 0 : 3) + (value.sign < 0 ? 1 : 0);
}

/** Pins one number after another to a rounder value, where that makes the record as a whole plainer. */
function* round(variables: Variable[], solver: Solver): Work {
  const { base } = solver.premises;
  let tries = 0;
  for (const variable of variables) {
    for (const value of rounderThan(base.number(variable))) {
      if (tries++ > MOST_TRIES) return;
      const pin = having(variable, value);
      const answer = solver.checkOnce(pin);
      yield;
      if (answer.kind !== "possible") continue;
      const gain = [...answer.record.own].reduce(
        (sum, [each, now]) => sum + clutter(base.get(each)) - clutter(now),
        0,
      );
      if (gain <= 0) continue;
      solver.premises.add({ formula: pin }, answer.record.own);
      break;
    }
  }
}

function rounderThan(value: Rational): Rational[] {
  const unit = Rational.of(10n ** BigInt(value.abs().floor().toString().length - 1));
  const near = [unit, Rational.ONE].flatMap((each) =>
    [value.dividedBy(each).floor(), value.dividedBy(each).ceiling()].map((units) => units.times(each)),
  );
  return [Rational.ZERO, ...near].filter(
    (each, index, all) =>
      clutter(each) < clutter(value) && all.findIndex((other) => other.equals(each)) === index,
  );
}

function entryFor(variable: Variable, record: Values, shown: Variable[]): ExampleRecord["values"] {
  const { kind, name } = variable;
  const value = record.get(variable);
  if (kind === "category" && value === null) return [{ name, value: "any value that no rule names" }];
  if (kind !== "missing") return [{ name, value: writeValue(variable, value) }];
  const hasOwnEntry = shown.some((each) => each.name === name && isField(each));
  if (hasOwnEntry) return value === null ? [] : [{ name: `is.na(${printName(name)})`, value: "TRUE" }];
  return [{ name, value: value === null ? "not missing" : "NA" }];
}
