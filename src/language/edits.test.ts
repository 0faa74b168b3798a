import { expect, test } from "vitest";
import { keepStatement, removeStatement, replaceStatement } from "./edits";
import { parse } from "./parser";
import { applyEdits, LineIndex } from "./text";

/** Edits the statement that starts with x. */
function edited(text, edit, ...more) {
  const statement = parse(text).statements.find(({ source }) => source.startsWith("x"));
  return applyEdits(text, edit(text, statement, ...more));
}

test.each([
  ["a > 0\n  x > 0 # why\nb > 0\n", "a > 0\nb > 0\n"],
  ["# Heading\r\n#@ label: X\r\nsign: x > 0\r\nb > 0", "# Heading\r\nb > 0"],
  ["x > 0 |\n  y > 0;\nb > 0", "b > 0"],
  ["a > 0; x > 0; b > 0", "a > 0; b > 0"],
  ["x > 0; b > 0", "b > 0"],
  ["a > 0; x > 0\nb > 0", "a > 0; \nb > 0"],
])("removing a rule from %j", (text, expected) => expect(edited(text, removeStatement)).toBe(expected));

test.each([
  ["sign: x > 0 # why", ["y > 1"], "sign: y > 1 # why"],
  ["x > 0 | # first\n  z > 0\nb > 0", ["y > 1"], "y > 1  # first\nb > 0"],
  ["x > 0 | # first\n  z > 0; b > 0", ["y > 1"], "y > 1  # first\n; b > 0"],
  [
    "#@ label: X\r\n  n: x > 0",
    ["y > 1", "z > 1"],
    "#@ label: X\r\n  n: y > 1\r\n  #@ label: X\r\n  n: z > 1",
  ],
  ["x > 0\nb > 0", [], "b > 0"],
])("replacing a rule in %j", (text, sources, expected) => {
  expect(edited(text, replaceStatement, sources)).toBe(expected);
});

test.each([
  ["  n: x > 0", "  #@ keep\n  n: x > 0"],
  ["a > 0; x > 0", "a > 0; \n#@ keep\nx > 0"],
])("keeping a rule in %j", (text, expected) => expect(edited(text, keepStatement)).toBe(expected));

test("edits apply in any order, and overlapping ones are refused", () => {
  const edit = (start, end) => ({ start, end, text: "-" });
  expect(applyEdits("abcd", [edit(3, 4), edit(0, 1)])).toBe("-bc-");
  expect(() => applyEdits("abcd", [edit(0, 2), edit(1, 3)])).toThrow("overlap");
});

test("lines end at LF, CRLF or CR", () => {
  const place = new LineIndex("a\r\nb\rc\nde").placeOf({ start: 3, end: 9 });
  expect(place).toEqual({ line: 2, column: 1, endLine: 4, endColumn: 3 });
});
