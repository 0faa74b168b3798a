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
