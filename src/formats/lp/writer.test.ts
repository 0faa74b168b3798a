import { expect, test } from "vitest";
import { written } from "../testing/files";
import { isSolvable } from "../testing/lp";
import { writeRules } from "../write";

const VALUES = [-2, -0.5, 0, 1, 1.5, 3];
const SIZES = ["small", "large", "other"];

test.each([
  ["x + y = 1", (x, y) => x + y === 1],
  ["x / 3 < y", (x, y) => x / 3 < y],
  ["x <> y", (x, y) => x !== y],
  ["IF x > 0 THEN y > 1 ELSE y = 0", (x, y) => (x > 0 ? y > 1 : y === 0)],
  ["x < 0 OR (y >= 1 AND (x = 1 OR y = 3))", (x, y) => x < 0 || (y >= 1 && (x === 1 || y === 3))],
  ["x / y <= 0.5", (x, y) => !(x / y > 0.5)],
  ["x IS INTEGER; y IN (0, 3)", (x, y) => Number.isInteger(x) && (y === 0 || y === 3)],
  ["IF x IS INTEGER THEN (y / 3) IS INTEGER", (x, y) => !Number.isInteger(x) || y % 3 === 0],
  [
    "IF size = 'small' THEN x < y; size <> 'large' OR x >= 1",
    (x, y, size) => (size !== "small" || x < y) && (size !== "large" || x >= 1),
  ],
  [
    "IF x > 0 THEN size IN ('small', 'large'); size <> 'small'",
    (x, _, size) => (x <= 0 || size !== "other") && size !== "small",
  ],
])("the model of %s has the passing records as its solutions", async (rules, passes) => {
  const file = await written(rules, "lp", { bigM: "100", epsilon: "0.01" });
  for (const size of rules.includes("size") ? SIZES : [""]) {
    const category = size
      ? { "size.small": Number(size === "small"), "size.large": Number(size === "large") }
      : {};
    for (const [x, y] of VALUES.flatMap((x) => VALUES.map((y) => [x, y]))) {
      const record = { x, ...(/\by\b/.test(rules) && { y }), ...category };
      expect({ record, passes: isSolvable(file, record) }).toEqual({ record, passes: passes(x, y, size) });
    }
  }
});

test("a category holds one value", async () => {
  expect(isSolvable(await written("x >= 0; size = 'small'; size = 'large'", "lp"), { x: 0 })).toBe(false);
});

test("states M and epsilon with their limits, which are real", async () => {
  const file = await written("x > 0 OR y > 0", "lp", { bigM: "100", epsilon: "0.5e-1" });
  expect(file).toMatch(/\\ M is 100\. .*\n\\ Epsilon is 0.05\. /);
  expect([isSolvable(file, { x: 1, y: -200 }), isSolvable(file, { x: 0.01, y: 0 })]).toEqual([false, false]);
});

test("gives variables names that the format allows, and says what they stand for", async () => {
  const file = await written("end + `net pay` + e1 >= 0", "lp");
  expect(file).toContain("\\ net_pay: net pay");
  expect(file).toContain("Bounds\n _end free\n net_pay free\n _e1 free\n");
});

test("names what is not linear, and refuses a wrong M", async () => {
  expect((await writeRules("x >= 0\nx * y > 1", "lp")).losses).toMatchObject([{ line: 2 }]);
  await expect(writeRules("x >= 0", "lp", { bigM: "1,5" })).rejects.toThrow("M must be a number above 0");
});
