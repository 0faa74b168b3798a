import { expect, test } from "vitest";
import { tryRules } from "./testing/records";

const RULES = 'x == "ND" | x >= 0\nif (y > 0) x %in% c(0, 1)\nif (y < 0) x == "ND"';

test("a word that the rules allow among numbers is a value, and any other is reported", async () => {
  const { results } = await tryRules(RULES, "x,y\nND,1\nND,0\noops,1\n1,1");
  expect(results.rules[1]).toMatchObject({ pass: 2, fail: 1, missing: 1 });
  expect(results.unreadable).toMatchObject([{ count: 1, cells: [{ text: "oops" }] }]);
});

test("such a word can be to blame, and can be the cure", async () => {
  const { locate } = await tryRules(RULES, "x,y\nND,1\n5,-1", { weights: [["y", 9]] });
  expect(locate()).toMatchObject([
    { status: "smallest", change: ["x"], values: [["x", expect.stringMatching(/^[01]$/)]] },
    { status: "smallest", change: ["x"], values: [["x", "ND"]] },
  ]);
});
