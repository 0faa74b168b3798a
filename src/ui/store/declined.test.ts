import { expect, test } from "vitest";
import { changesIn, declineOf, withKeepMarks } from "./declined";

const TEXT = "x >= 0\ny >= 0\nx >= 0\n";
const removal = { kind: "removed" as const, before: "x >= 0", after: null, reasons: [] };
const declines = [declineOf({ ...removal, key: "rule 3", rule: 3, line: 3 }, TEXT)];

test("a declined change follows its own copy of a rule through an edit", () => {
  expect(changesIn(`# Signs\nz > 0\n${TEXT}`, declines)).toMatchObject([{ key: "rule 4", rule: 4, line: 5 }]);
  expect(changesIn("y >= 0\nx >= 0", declines)).toMatchObject([{ key: "rule 2" }]);
  expect(changesIn("y >= 0", declines)).toEqual([undefined]);
});

test("a declined rule is marked once, and then needs no declining", () => {
  const marked = withKeepMarks(TEXT, declines);
  expect(marked).toBe("x >= 0\ny >= 0\n#@ keep\nx >= 0\n");
  expect(withKeepMarks(marked, declines)).toBe(marked);
  expect(changesIn(marked, declines)).toEqual([undefined]);
});

test("two declined copies are both marked once a third has gone", () => {
  const later = [2, 3].map((rule) =>
    declineOf({ ...removal, key: `rule ${rule}`, rule, line: rule }, "x >= 0\n".repeat(3)),
  );
  expect(withKeepMarks("x >= 0\n".repeat(2), later)).toBe("#@ keep\nx >= 0\n".repeat(2));
});
