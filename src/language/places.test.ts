import { expect, test } from "vitest";
import { parse } from "./parser";
import { type AsRead, Places } from "./places";

const WARNING = { code: "ignored-in-r", message: "R ignores it." } as const;

const AS_READ: AsRead = {
  text: "a > 0\nb > 0\nc + d > 0\n",
  placements: [
    { line: 1, source: { row: 2 } },
    { line: 2, source: { row: 5 }, warnings: [WARNING] },
    { line: 3, source: { row: 6 }, warnings: [WARNING] },
  ],
};

test("a rule keeps its place through edits, and its warnings for as long as it is unchanged", () => {
  const document = parse("b > 0\nsize == 3\nc + d > 1\n");
  const places = new Places(document, AS_READ);
  expect(document.statements.map((each) => [places.sourceAt(each.start), places.warningsOn(each)])).toEqual([
    [{ row: 5 }, [WARNING]],
    [null, []],
    [{ row: 6 }, []],
  ]);
});
