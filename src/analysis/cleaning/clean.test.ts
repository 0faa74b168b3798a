import { expect, test } from "vitest";
import type { CleaningOptions } from "../results";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";

function clean(text: string, options?: CleaningOptions) {
  const cleaning = finish(coldAnalyser().clean(text, options));
  if (cleaning.kind === "refused") throw new Error(cleaning.reason);
  return cleaning;
}

test.each([
  ["section 3 of the paper", "x1 + x2 + x3 = 10\nx1 + x2 >= 10\nx3 >= 0\n", "x1 + x2 = 10\nx3 = 0\n"],
  ["section 4.1", "x1 > 0 OR x2 > 0\nx2 < 0", "x1 > 0\nx2 < 0"],
  ["section 4.2", "x1 < 50 OR x2 > 100\nx1 > 100 OR x2 > 0", "x1 < 50 OR x2 > 100\nx2 > 0"],
  ["a rule that plainly sets a value stays", "x >= 0\nx <= 0\nx == 0\ny >= x + 2 * x\n", "x == 0\ny >= 0\n"],
  ["a value with no decimal form", "3 * r >= 1\n3 * r <= 1\n", "3 * r == 1\n"],
  ["a ratio over a fixed 0", "d == 0\nn / d <= 2", "d == 0\nn <= 0"],
  [
    "a fixed category",
    'f == "a"\nif (f == "a" & x > 0) y > 0\nif (f == "b") z > 0\n',
    'f == "a"\nif (x > 0) y > 0\n',
  ],
  [
    "what is not analysed stays as written",
    "r == 2\nw==h *r\nis.na(r) | log(r) > y",
    "r == 2\nw==h *r\nis.na(r) | log(r) > y",
  ],
  ["a plain rule is not pushed out by one that it implies", "x > 0 | y > 0\nx > 0", "x > 0"],
  ["a value too long to write is not filled in", "x == 1e308*10\ny >= x", "x == 1e308*10\ny >= x"],
  [
    "a removed rule's comments stay with what is left of it",
    "a > 1\n# By law\n#@ label: Old\nR7: a > 0\na > -1  # ask\na > -2\nc < 9\n",
    "a > 1\n# By law\n# Removed by cleaning: R7: a > 0\n# Removed by cleaning: a > -1  # ask\nc < 9\n",
  ],
  [
    "a new rule does not come under the last comment",
    "x + y = 10\nx >= 10\ny >= 0\n# On z\nz > 0",
    "# On z\nz > 0\n\n# Added by cleaning: values that the rules fix\nx = 10\ny = 0\n",
  ],
  ["a rule with an error stays", "x > 1\nx > 0\ny >", "x > 1\ny >"],
  [
    "name, annotations, comments, spelling and shape survive",
    "# Pay\r\ns >= 1\r\n#@ label: Paid\r\npaid: if s > 0 and t>0 then w  >  0  # why\r\n",
    "# Pay\r\ns >= 1\r\n#@ label: Paid\r\npaid: if t>0 then w  >  0  # why\r\n",
  ],
])("%s", (_, text, cleaned) => {
  expect(clean(text).text).toBe(cleaned);
});

test("declining a change works the rest out anew", () => {
  const text = "a > 1\na > 1";
  const { changes, counts } = clean(text);
  expect(changes).toMatchObject([{ kind: "removed", rule: 2, reasons: [{ because: [1] }] }]);
  expect(counts).toMatchObject({ rulesBefore: 2, redundantRules: 1, rulesAfter: 1 });
  expect(clean(text, { declined: [changes[0]!.key] }).changes).toMatchObject([{ kind: "removed", rule: 1 }]);
});

test("a likely slip is warned of, and when spared is no reason for any change", () => {
  const text = "b >= 0\nIF form <> 1 OR form <> 2 THEN b > 5";
  expect(clean(text)).toMatchObject({ text: "b > 5", warnings: [{ code: "suspicious-or" }] });
  expect(clean(text, { spareSuspicious: true })).toMatchObject({
    text,
    counts: { rulesAfter: 2, conditionalAfter: 1 },
  });
});

test("a contradictory set is refused", () => {
  expect(() => clean("a > 1\na < 0")).toThrow(/contradict/);
});

test("a removed rule is not among its own reasons", () => {
  const { changes } = clean("x >= 0\nx <= 0");
  expect(changes.map(({ rule, reasons }) => [rule, reasons[0]!.because])).toEqual([
    [1, [2]],
    [2, [1]],
    [null, [1, 2]],
  ]);
});

test("a rule that a new one replaces says so, and a rule that it merely implies does not", () => {
  const { changes } = clean("x + z = 5\nz = 0\nx >= 1");
  expect(changes.map(({ reasons }) => reasons[0]!.text)).toEqual([
    "Every record that passes line 2 and the new rule “x = 5” passes this rule too. It makes way for the new rule “x = 5”, which states outright what follows from lines 1 and 2.",
    "Every record that passes the new rule “x = 5” passes this rule too.",
    "x can only be 5, by lines 1 and 2.",
  ]);
});
