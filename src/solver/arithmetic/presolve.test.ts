import fc from "fast-check";
import { expect, test } from "vitest";
import { type FloatRow, Glpk, type Interval } from "./glpk";
import { guessWithPresolve } from "./presolve";

const glpk = await Glpk.load();

const COLUMNS = 7;
const SLACK = 1e-7;

const column = fc.record({
  lower: fc.constantFrom(-Infinity, -4, 0, 0),
  upper: fc.constantFrom(Infinity, 5, 0),
});
const row = fc
  .tuple(
    fc.uniqueArray(fc.nat(COLUMNS - 1), { minLength: 1, maxLength: 3 }),
    fc.array(fc.constantFrom(1, -1, 2, -0.5), { minLength: 3, maxLength: 3 }),
    fc.integer({ min: -6, max: 6 }),
    fc.constantFrom<[number, number]>([0, 0], [0, Infinity], [-Infinity, 0], [-3, 3]),
  )
  .map(([columns, coefficients, middle, [down, up]]): FloatRow => ({
    columns,
    coefficients: coefficients.slice(0, columns.length),
    lower: middle + down,
    upper: middle + up,
  }));

const isWithin = (value: number, { lower, upper }: Interval) =>
  value >= lower - SLACK && value <= upper + SLACK;
const mostOf = (multiple: number, { lower, upper }: Interval) =>
  Math.abs(multiple) < SLACK ? 0 : multiple * (multiple > 0 ? upper : lower);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

test("after the postsolve, a point meets the whole program and weights refute it", () => {
  const outcomes = new Set<string>();
  const program = [
    fc.array(row, { minLength: 1, maxLength: 6 }),
    fc.array(column, { minLength: COLUMNS, maxLength: COLUMNS }),
  ] as const;
  fc.assert(
    fc.property(...program, (rows, columns) => {
      const guess = guessWithPresolve(rows, columns, (left, room) => glpk.guess(left, room))!;
      outcomes.add(Object.keys(guess).join());
      if ("point" in guess) {
        const totalOf = (each: FloatRow) =>
          sum(each.columns.map((place, at) => guess.point[place]! * each.coefficients[at]!));
        return (
          rows.every((each) => isWithin(totalOf(each), each)) &&
          columns.every((each, place) => isWithin(guess.point[place]!, each))
        );
      }
      const multipleOf = (place: number) =>
        -sum(
          rows.map((each, at) => guess.weights[at]! * (each.coefficients[each.columns.indexOf(place)] ?? 0)),
        );
      const most = [
        ...rows.map((each, at) => mostOf(guess.weights[at]!, each)),
        ...columns.map((each, place) => mostOf(multipleOf(place), each)),
      ];
      return sum(most) < 0;
    }),
    { seed: 5, numRuns: 300 },
  );
  expect([...outcomes].sort()).toEqual(["point", "weights"]);
});
