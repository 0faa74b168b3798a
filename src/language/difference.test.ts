import fc from "fast-check";
import { expect, test } from "vitest";
import { carryOver, differenceOf } from "./difference";
import { applyEdits } from "./text";

test("the difference leads from one text to the other, and cuts no character in two", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r\n", "😀", "😁", "🈀") });
  const holds = (before: string, after: string) => {
    const edit = differenceOf(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect(edit.text).toMatch(/^(?:[ab😀😁🈀]|\r\n)*$/u);
  };
  fc.assert(fc.property(text, text, holds), { seed: 1, numRuns: 1000 });
});

test("a span moves with what is typed above it, not below it", () => {
  expect(carryOver({ start: 2, end: 3 }, "a\nb\nc", "axx\nb\nc")).toEqual({ start: 4, end: 5 });
  expect(carryOver({ start: 2, end: 3 }, "a\nb\nc", "a\nb\ncxx")).toEqual({ start: 2, end: 3 });
});
