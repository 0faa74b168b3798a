/** Makes a record easier to read: round numbers, and blanks or zeros where they will do. */
import { Rational } from "../../common/rational";
import { and, type Formula, YES } from "../../logic/formula";
import { having, type Value, type Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";

const MOST_TRIES = 150;

/** How much a value gets in a reader's way. */
export function clutter({ kind, isDate }: Variable, value: Value): number {
  if (isDate) return 1;
  if (!(value instanceof Rational)) return Number((value === null) === (kind === "missing"));
  if (value.isZero) return 0;
  const digits = value
    .abs()
    .toString()
    .replace(/^[0.]+|0+$/g, "").length;
  return 1 + digits + (value.isInteger ? 0 : 3) + (value.sign < 0 ? 1 : 0);
}

/** Pins one variable after another to a plainer value, where the record stays one for the goal and gets plainer as a whole. */
export function* plainer<Rule extends Stated>(
  found: Values,
  variables: readonly Variable[],
  goal: Formula,
  book: Rulebook<Rule>,
): Work<Values> {
  let [record, pinned, tries] = [found, goal, 0];
  const changedIn = (each: Values) => (each === book.solver.premises.base ? [] : each.own.keys());
  for (const variable of variables) {
    for (const value of plainerThan(variable, record.get(variable))) {
      if (tries++ > MOST_TRIES) return record;
      const next = and([pinned, having(variable, value)]);
      const answer = yield* book.solver.ask(next, book.among, record);
      yield;
      if (answer.kind !== "possible") continue;
      let gain = 0;
      for (const each of new Set([...changedIn(record), ...changedIn(answer.record)]))
        gain += clutter(each, record.get(each)) - clutter(each, answer.record.get(each));
      if (gain <= 0) continue;
      [record, pinned] = [answer.record, next];
      break;
    }
  }
  return record;
}

function plainerThan(variable: Variable, value: Value): Value[] {
  if (!(value instanceof Rational)) return variable.kind === "missing" && value === null ? [YES] : [];
  const unit = Rational.of(10n ** BigInt(value.abs().floor().toString().length - 1));
  const near = [unit, Rational.ONE].flatMap((each) =>
    [value.dividedBy(each).floor(), value.dividedBy(each).ceiling()].map((units) => units.times(each)),
  );
  return [Rational.ZERO, ...near].filter(
    (each, index, all) =>
      clutter(variable, each) < clutter(variable, value) &&
      all.findIndex((other) => other.equals(each)) === index,
  );
}
