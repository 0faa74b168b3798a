/** The lists that stand after `%in%` and `IN`. */
import { allOf } from "../common/collections";
import { type Expression, functionOf, unwrap } from "../language/tree";
import { numberOf } from "./arithmetic";
import { and, compared, type Formula, not, or, whole } from "./formula";
import { constant, difference, type Linear } from "./linear";
import { Rational } from "../common/rational";

/** The whole numbers from `from` to `to`, or with equal ends any one number. */
export interface Run {
  from: Rational;
  to: Rational;
}

export type Item = string | boolean | Run;

/** Undefined for a list that is not all constants. In R a variable in a list stands for its whole column. */
export function itemsOf(written: Expression | undefined): Item[] | undefined {
  const node = written && unwrap(written);
  if (!node) return undefined;
  if (node.kind === "text" || node.kind === "logical") return [node.value];
  if (node.kind === "name") return ALPHABETS.get(node.name);
  if (node.kind === "call" && functionOf(node) === "c") {
    return allOf(node.arguments.map(({ value }) => itemsOf(value)))?.flat();
  }
  if (node.kind === "call" && node.bracket === "[" && node.arguments.length === 1) {
    return picked(itemsOf(node.callee), itemsOf(node.arguments[0]?.value));
  }
  if (node.kind === "binary" && node.operator === ":") {
    const [from, to] = allOf([node.left, node.right].map(numberOf))?.sort((a, b) => a.compare(b)) ?? [];
    return from?.isInteger && to?.isInteger ? [{ from, to }] : undefined;
  }
  const value = numberOf(node);
  return value && [{ from: value, to: value }];
}

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const ALPHABETS = new Map([
  ["LETTERS", LETTERS],
  ["letters", LETTERS.map((letter) => letter.toLowerCase())],
]);

/** `letters[1:4]`. Picking from anything but an alphabet depends on an order that items do not keep. */
function picked(list: Item[] | undefined, places: Item[] | undefined): Item[] | undefined {
  const alphabet = [...ALPHABETS.values()].find((each) => each === list);
  const pick = (place: Item) => {
    if (typeof place !== "object" || !place.from.isInteger) return undefined;
    const [from, to] = [place.from.approximation, place.to.approximation];
    return from >= 1 && to <= LETTERS.length ? alphabet?.slice(from - 1, to) : undefined;
  };
  return allOf(places?.map(pick))?.flat();
}

/** A longer run is a whole number between two limits. A shorter one is decided faster code by code. */
const LONGEST_SPELLED_OUT = Rational.of(31);

export function isAmong(subject: Linear, runs: readonly Run[]): Formula {
  const is = (relation: "<=" | ">=", limit: Rational) =>
    compared(difference(subject, constant(limit)), relation);
  const codes: Rational[] = [];
  const ranges: Formula[] = [];
  for (const { from, to } of runs) {
    if (to.minus(from).compare(LONGEST_SPELLED_OUT) > 0) {
      ranges.push(and([whole(subject), is(">=", from), is("<=", to)]));
    } else {
      for (let code = from; code.compare(to) <= 0; code = code.plus(Rational.ONE)) codes.push(code);
    }
  }
  // "In no gap between two codes" lets a limit on the subject settle the list without trying each code.
  const gaps = [undefined, ...codes.sort((a, b) => a.compare(b))].map((below, index) => {
    const above = codes[index];
    if (below && above?.equals(below)) return or([]);
    return and([...(below ? [not(is("<=", below))] : []), ...(above ? [not(is(">=", above))] : [])]);
  });
  return or([not(or(gaps)), ...ranges]);
}
