import { expect, test } from "vitest";
import { parse } from "./parser";
import { applyEdits } from "./text";
import { rename } from "./uses";

function renamed(text: string, name: string, typed: string) {
  const outcome = rename(parse(text), name, typed);
  return "edits" in outcome ? applyEdits(text, outcome.edits) : outcome.problem;
}

test.each([
  ["0 <= x <= 1; IF `x` IS MISSING THEN x2 = 0", "0 <= y <= 1; IF y IS MISSING THEN x2 = 0"],
  ['x: x(x = x) > d$x & kind = "x" # x', 'x: x(x = y) > d$x & kind = "x" # x'],
  ["x := 5\nG := var_group(a, x)\nz < x", "y := 5\nG := var_group(a, y)\nz < y"],
  ["x >> 1", "y >> 1"],
  ["all(sapply(v, function(k) k > x))", "all(sapply(v, function(k) k > y))"],
])("renames the variable alone in %j", (text, expected) => {
  expect(renamed(text, "x", "y")).toBe(expected);
});

test("a name that needs backticks gets them", () => {
  expect(renamed("x > 0", "x", "net pay")).toBe("`net pay` > 0");
  expect(renamed("x > 0", "x", "`if`")).toBe("`if` > 0");
});

test("two variables are never merged", () => {
  expect(renamed("x > y", "x", "y")).toContain("use y already");
});
