import fc from "fast-check";
import { expect, test } from "vitest";
import { isKept, writeAnnotation } from "./annotations";
import { parse } from "./parser";
import { forAll } from "./testing/property";

const annotationsIn = (text) =>
  parse(text).statements.map(({ annotations }) => annotations.map(({ key, value }) => [key, value]));

test("annotations belong to the rule right below their run of comments", () => {
  expect(annotationsIn("#@ label: Age: in years\n# why\n  #@ keep\na > 0; b > 0")).toEqual([
    [
      ["label", "Age: in years"],
      ["keep", ""],
    ],
    [],
  ]);
});

test.each(["#@ keep\n\na > 0", "# keep\na > 0"])("%j keeps no rule", (text) => {
  expect(parse(text).statements.some(isKept)).toBe(false);
});

test("keep counts in any letter case, and with a reason", () => {
  expect(parse("#@ Keep: asked for by law\r\na > 0").statements.every(isKept)).toBe(true);
});

test("any key and value survive being written and read", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab :"\\#@\n\r\t\u2028\u00a0é') });
  forAll(fc.tuple(text, text), 500, ([key, value]) => {
    expect(annotationsIn(`${writeAnnotation(key, value)}\na > 0`)).toEqual([[[key, value]]]);
  });
});

test.each([
  ["a > 0; b > 0  #@ keep", [false, true]],
  ["a > 0; #@ keep\nb > 0", [true, false]],
  ["#@ keep: no\na > 0\n#@ keep: no other rule says it\nb > 0", [false, true]],
])("%j keeps %j", (text, kept) => {
  expect(parse(text).statements.map(isKept)).toEqual(kept);
});
