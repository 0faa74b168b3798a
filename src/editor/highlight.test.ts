import { expect, test } from "vitest";
import { slice } from "../language/text";
import { highlight } from "./highlight";

test("colours labels, keywords, values, functions and comments, and no variable", () => {
  const text = '#@ keep\npaid: if missing IS NOT MISSING then abs(`in`) %in% 2 | k = "a" # why';
  const coloured = highlight(text).filter(({ colour }) => colour !== "plain");
  expect(coloured.map((token) => `${slice(text, token)} ${token.colour}`)).toEqual([
    "#@ keep annotation",
    "paid label",
    ...["if", "IS", "NOT", "MISSING", "then"].map((word) => `${word} keyword`),
    "abs function",
    "%in% keyword",
    "2 number",
    "| keyword",
    '"a" text',
    "# why comment",
  ]);
});

test.each([
  ["R-12: x > 0", "R-12"],
  ["12: x > 0", "12"],
  ["x > 0; `net pay` := 2\nlimit <- 3", "`net pay`limit"],
  ["1:12 %in% x", ""],
])("the names in %j are coloured as the parser reads them", (text, names) => {
  const labels = highlight(text).filter(({ colour }) => colour === "label");
  expect(labels.map((label) => slice(text, label)).join("")).toBe(names);
});
