import { expect, test } from "vitest";
import { variable } from "./testing/variable";
import { valuesOf } from "./values";

const category = (possible, impossible, others) => ({
  kind: "category",
  categories: { possible, impossible, others },
});

test.each([
  [{}, "no limits"],
  [{ lower: "0", upper: "249" }, "0 to 249"],
  [{ lower: "0", lowerOpen: true }, "more than 0"],
  [{ lower: "-1", upper: "1", upperOpen: true }, "at least -1, less than 1"],
  [{ upper: "1000/19" }, "at most 1000/19 (≈ 52.63)"],
  [{ fixed: "1/3", lower: "1/3", upper: "1/3" }, "fixed at 1/3 (≈ 0.333)"],
  [{ lower: "0", decided: false }, "not worked out"],
  [category(["a", "b"], ["c"], false), '"a", "b"'],
  [category(["a"], [], true), '"a" or any other'],
  [category(["a"], ["c"], true), 'anything but "c"'],
  [{ ...category(["n/a"], [], false), fixed: "n/a" }, 'fixed at "n/a"'],
  [{ ...category(["TRUE"], ["FALSE"], false), kind: "logical", fixed: "TRUE" }, "fixed at TRUE"],
])("%j reads %s", (facts, words) => {
  expect(valuesOf(variable(facts))).toBe(words);
});

test("a long list of categories can be cut short", () => {
  expect(valuesOf(variable(category([..."abcde"], [], false)), 2)).toBe('"a", "b" and 3 more');
});
