import fc from "fast-check";
import { expect, test } from "vitest";
import type { Input } from "../input";
import type { Step } from "../results";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";

function reasons(input: Input) {
  const analyser = coldAnalyser();
  const { findings } = finish(analyser.analyse(input));
  return findings
    .filter((each) => each.hasDerivation)
    .map(({ key }) => finish(analyser.derive(input, key))!.steps);
}

const outline = (steps: Step[]): string[] =>
  steps.flatMap(({ text, steps: below }) => [text, ...outline(below).map((line) => `  ${line}`)]);

/** The reason for the last finding, unfolded. */
const reason = (...rules: string[]) => outline(reasons(rules.join("\n")).at(-1)!);

const flatten = (steps: Step[]): Step[] => steps.flatMap((step) => [step, ...flatten(step.steps)]);

const numbered = (length: number, write: (index: number) => string) =>
  Array.from({ length }, (_, index) => write(index));

test("a total is told by its parts, and a part that is a total opens to its own reason", () => {
  const signs = ["a", "b", "c", "d1", "d2", "d", "t"].map((name) => `${name} >= 0`);
  expect(reason("t = a + b + c + d", "d = d1 + d2", ...signs)).toMatchInlineSnapshot(`
    [
      "t is the sum of four amounts, by line 1.",
      "  t = a + b + c + d",
      "Each of them is at least 0, by lines 3, 4, 5 and 8.",
      "  d >= 0, by line 8, which follows from lines 2, 6 and 7.",
      "    d = d1 + d2, by line 2.",
      "    d1 and d2 are each at least 0, by lines 6 and 7.",
      "  a >= 0, by line 3.",
      "  b >= 0, by line 4.",
      "  c >= 0, by line 5.",
      "So this rule holds.",
    ]
  `);
});

test("inequalities that link up are one chain, whichever way they are written", () => {
  expect(reason("a <= b", "c >= b", "c < 5", "a < 7")).toMatchInlineSnapshot(`
    [
      "a <= b <= c < 5, by lines 1, 2 and 3.",
      "So a < 5, and this rule holds.",
    ]
  `);
});

test("a margin around a balance rests on the sign of the total", () => {
  expect(reason("a + b = t", "a >= 0", "b >= 0", "a + b >= 0.9 * t")).toMatchInlineSnapshot(`
    [
      "a + b = t, by line 1.",
      "t >= 0, which follows from lines 1, 2 and 3.",
      "  a + b = t, by line 1.",
      "  a and b are each at least 0, by lines 2 and 3.",
      "That makes 0.9 * t <= t.",
      "So this rule holds.",
    ]
  `);
});

test("the rows and columns of a table are each one group", () => {
  const table = ["t = a + b", "a = a1 + a2", "b = b1 + b2", "c1 = a1 + b1", "c2 = a2 + b2", "t = c1 + c2"];
  expect(reason(...table).filter((line) => !line.startsWith(" "))).toMatchInlineSnapshot(`
    [
      "t = a + b, by line 1.",
      "a and b are each a sum of parts, by lines 2 and 3.",
      "c1 and c2 are each a sum of those same parts, by lines 4 and 5.",
      "So this rule holds.",
    ]
  `);
});

test("limits are passed along ratio edits one at a time", () => {
  expect(reason("v <= 3 * s", "s <= l", "2 * l <= h", "h <= 100", "v <= 200")).toMatchInlineSnapshot(`
    [
      "v <= 3 * s, by line 1.",
      "s <= l, by line 2.",
      "l <= 50, which follows from lines 3 and 4.",
      "  2 * l <= h, by line 3.",
      "  h <= 100, by line 4.",
      "So v <= 150, and this rule holds.",
    ]
  `);
});

test("a lower and an upper ratio edit leave room only for one sign", () => {
  expect(reason("v <= 3 * s", "2 * s <= v", "v >= 0")).toMatchInlineSnapshot(`
    [
      "v <= 3 * s, by line 1.",
      "2 * s <= v, by line 2.",
      "Added up, these come to s >= 0, and with that v >= 0.",
      "So this rule holds.",
    ]
  `);
});

test("where the IFs leave other records, those come last", () => {
  const rules = ["IF a > 0 THEN y > 1", "IF b > 0 THEN y > 2", "a + b = t", "t >= u", "u > 0", "y > 0"];
  expect(reason(...rules)).toMatchInlineSnapshot(`
    [
      "If a > 0, line 1 requires y > 1.",
      "In any other record, b > 0, which follows from lines 3, 4 and 5.",
      "  a + b = t, by line 3.",
      "  t > 0 and a <= 0.",
      "    t >= u > 0, by lines 4 and 5.",
      "If b > 0, line 2 requires y > 2.",
      "So this rule holds.",
    ]
  `);
});

test.each([
  [
    ["IF h IS MISSING THEN i > 0", "IF h IS NOT MISSING THEN i > 1", "i > -1"],
    [
      "If h is blank, line 1 requires i > 0.",
      "If h is filled in, line 2 requires i > 1.",
      "So this rule holds.",
    ],
  ],
  [
    ["g IS MISSING OR g > 5", "g IS MISSING OR g < 3"],
    [
      "Suppose that g is filled in.",
      "g > 5, by line 1.",
      "That contradicts g < 3 (line 2).",
      "So g is always blank.",
    ],
  ],
  [
    ["IF e > 0 THEN f IS MISSING", "IF e > 0 THEN f > 3"],
    [
      "Take a record where e > 0.",
      "Since e > 0, line 1 requires f to be blank.",
      "So no record that meets the IF meets the THEN.",
    ],
  ],
])("blanks are spoken of in words: %j", (rules, steps) => {
  expect(reason(...rules)).toEqual(steps);
});

test.each([
  ['a >= DATE "2024-01-01"; b > a; b >= DATE "2023-06-01"', 'b > a >= DATE "2024-01-01", by lines 1 and 2.'],
  [
    '(seen - born) / 365.25 >= 18; born >= DATE "2010-01-01"; seen > DATE "2020-01-01"',
    'So seen >= DATE "2028-01-02", and this rule holds.',
  ],
  [
    'a + days <= b; b <= DATE "2024-01-01"; a > DATE "2000-01-01"; a + days < DATE "2025-01-01"',
    'So a + days <= DATE "2024-01-01", and this rule holds.',
  ],
  [
    "AT MOST 1 OF (a > 0, b > 0, c > 0); IF a > 0 THEN b <= 0",
    "Since AT MOST 1 OF (a > 0, b > 0, c > 0) (line 1) and a > 0, it follows that b <= 0.",
  ],
  [
    `AT MOST 1 OF (${numbered(20, (i) => `q${i} = 1`).join(", ")}); q0 = 1; q9 <> 1`,
    "Since q0 = 1 (line 2), line 1 requires q9 <> 1.",
  ],
  [
    "v = p * q; p > 0; q >= 0; v >= 0",
    "  Since p > 0 (line 2) and q >= 0 (line 3), it follows that p * q >= 0.",
  ],
  [
    'born >= DATE "1900-01-01"; seen <= DATE "2020-01-01"; seen - born <= 50000',
    "Added up, these come to seen - born <= 43829.",
  ],
  ["t == pmin(a, b); a >= 0; b >= 0; t >= 0", "If a <= t, then t >= 0."],
  ["age %/% 10 == 3; age < 40", "Since age %/% 10 == 3 (line 1), age < 40."],
  ["w %% 2 == 0; w > 0; w >= 2", "Since w %% 2 == 0 (line 1) and w > 0 (line 2), it follows that w >= 2."],
  [
    'home = "NL"; work = home; work <> "BE"',
    'Since home = "NL" (line 1) and home = work (line 2), it follows that work <> "BE".',
  ],
  [
    's <= 1 | s %in% c("n/a"); s <= 2 | s %in% c("n/a")',
    'Since s <= 1 | s %in% c("n/a") (line 1), s <= 2 | s %in% c("n/a").',
  ],
  ["coalesce(m, 0) <= 5; m <= 6", "Since coalesce(m, 0) <= 5 (line 1), m <= 6."],
  ["abs(p) + abs(q) <= 3; q <= 4", "Since abs(p) + abs(q) <= 3 (line 1), q <= 4."],
])("dates, counts and functions are told as they are written: %s", (rules, step) => {
  expect(reason(...rules.split("; "))).toContain(step);
});

test("with gaps, a reason is as short as without", () => {
  const [steps] = reasons({ text: "a + b = t\nt >= 0\na + b >= 0.9 * t", gaps: true });
  expect(outline(steps!)).toMatchInlineSnapshot(`
    [
      "Take a record where a, b and t are filled in.",
      "a + b = t, by line 1.",
      "t >= 0, by line 2.",
      "That makes 0.9 * t <= t.",
      "So this rule holds.",
    ]
  `);
});

test("what one field settles needs no steps", () => {
  expect(reasons("is.na(x) | !is.na(x)\ny <> 1 OR y <> 2\nIF c > 0 THEN c < 80")).toEqual([]);
});

test("multipliers show only where nothing can be put in", () => {
  expect(reason("2 * v <= 3 * s", "s <= 3 * v", "v >= 0")).toMatchInlineSnapshot(`
    [
      "2 * v <= 3 * s, by line 1.",
      "s <= 3 * v, by line 2.",
      "Multiples of these come to v >= 0.",
      "  1 × (3 * s >= 2 * v)",
      "  3 × (3 * v >= s)",
      "So this rule holds.",
    ]
  `);
});

test("conditions are followed forwards, from rule to rule", () => {
  expect(reason("IF staff > 0 THEN wages > 0", "IF wages > 0 THEN tax > 0", "IF staff > 5 THEN tax > 0"))
    .toMatchInlineSnapshot(`
    [
      "Take a record where staff > 5.",
      "Since staff > 5, line 1 requires wages > 0.",
      "Since wages > 0, line 2 requires tax > 0.",
      "So this rule holds.",
    ]
  `);
});

test("IFs that cover every record are the cases", () => {
  expect(reason('size IN ("s", "l")', 'IF size = "s" THEN y > 1', 'IF size = "l" THEN y > 2', "y > 0"))
    .toMatchInlineSnapshot(`
    [
      "size IN ("s", "l"), by line 1.",
      "If size = "s", line 2 requires y > 1.",
      "If size = "l", line 3 requires y > 2.",
      "So this rule holds.",
    ]
  `);
});

test("an IF that can be dropped is told for the records that don't meet it", () => {
  expect(reason("IF x <= 0 THEN y > 1", "IF x > 0 THEN y > 0")).toEqual([
    "Take a record where x <= 0.",
    "Since x <= 0, line 1 requires y > 1.",
    "So the THEN holds without the IF.",
  ]);
});

test("only what can't be told directly is told by contradiction", () => {
  expect(reason('IF kind = "farm" THEN x > 0', 'IF kind = "farm" THEN x = 0')).toMatchInlineSnapshot(`
    [
      "Suppose that a record meets the IF: kind = "farm".",
      "Since kind = "farm", line 2 requires x = 0.",
      "Since kind = "farm", line 1 requires x > 0.",
      "That contradicts x = 0.",
      "So no record that passes the rules meets the IF.",
    ]
  `);
});

test("the limit of a whole number is rounded in a step of its own", () => {
  expect(reason("x IS INTEGER", "x > 2", "x + y <= 5", "y <= 2")).toMatchInlineSnapshot(`
    [
      "x + y <= 5, by line 3.",
      "Since x IS INTEGER (line 1) and x > 2 (line 2), it follows that x >= 3.",
      "So this rule holds.",
    ]
  `);
});

test("a field that may be blank is mentioned where the reason needs it filled in", () => {
  expect(reason("is.na(a) | a <= b", "!is.na(b)", "is.na(c) | b <= c", "is.na(a) | is.na(c) | a <= c"))
    .toMatchInlineSnapshot(`
      [
        "Take a record where a and c are filled in.",
        "a <= b <= c, by lines 1 and 3.",
        "  Since b is filled in (line 2), line 1 requires a <= b.",
        "  Since b is filled in (line 2), line 3 requires b <= c.",
        "So this rule holds.",
      ]
    `);
});

test("a copy points to the rule that it repeats, and that one never back", () => {
  const [first, second] = reasons("a >= b\nb >= 0\na >= 0\na >= 0").map(outline);
  expect(first).toEqual(["a >= b >= 0, by lines 1 and 2.", "So this rule holds."]);
  expect(second![0]).toBe("It says the same as line 3, which follows from other rules.");
});

test.each([
  ["a chain", [...numbered(40, (i) => `x${i} <= x${i + 1}`), "x0 <= x40"]],
  [
    "unlike limits",
    [`t = ${numbered(20, (i) => `x${i}`).join(" + ")}`, ...numbered(20, (i) => `x${i} >= ${i}`), "t > 0"],
  ],
  ["conditions", [...numbered(20, (i) => `IF x${i} > 0 THEN x${i + 1} > 0`), "IF x0 > 1 THEN x20 > 0"]],
])("%s of any length is told a handful at a time", (_, rules) => {
  const [steps] = reasons(rules.join("\n"));
  expect(steps!.length).toBeLessThanOrEqual(5);
  expect(flatten(steps!).filter((step) => step.steps.length > 5 || step.rules.length > 6)).toEqual([]);
  expect(new Set(flatten(steps!).flatMap((step) => step.rules)).size).toBe(rules.length - 1);
});

const side = fc
  .array(fc.tuple(fc.constantFrom("", "", "", "2 * ", "0.5 * "), fc.constantFrom("a", "b", "c", "d")), {
    minLength: 1,
    maxLength: 2,
  })
  .map((terms) => terms.map((term) => term.join("")).join(" + "));
const comparison = fc
  .tuple(
    side,
    fc.constantFrom("<", "<=", "==", ">=", ">"),
    fc.oneof(side, fc.constantFrom("0", "0", "1", "2.5")),
  )
  .map((parts) => parts.join(" "));

const STATED =
  /^(?:So |That makes |.* come to )?([-\d./ *+<=>a-d]+)(?:, (?:partly )?by .*|, which .*|, and .*|\.)$/;

/** A chain, as one rule for each link. */
function linksOf(chain: string): string {
  const pieces = chain.split(/([<>=]+)/);
  return numbered((pieces.length - 1) / 2, (i) => pieces.slice(2 * i, 2 * i + 3).join("")).join("\n");
}

test("each comparison that a step states, read again as a rule, follows from the rules cited so far", () => {
  let stated = 0;
  fc.assert(
    fc.property(fc.array(comparison, { minLength: 4, maxLength: 7 }), (rules) => {
      const check = (steps: Step[]) =>
        steps.forEach((step, index) => {
          check(step.steps);
          const [, statement] = STATED.exec(step.text) ?? [];
          if (!statement || steps[0]!.text.startsWith("Suppose")) return;
          const behind = /^[A-Z]/.test(step.text) ? steps.slice(0, index) : [step];
          const cited = flatten(behind).flatMap((each) => each.rules.map((id) => rules[id - 1]));
          expect(
            finish(coldAnalyser().guarantee(cited.join("\n"), "", linksOf(statement))).kind,
            step.text,
          ).toBe("guaranteed");
          stated++;
        });
      if (finish(coldAnalyser().analyse(rules.join("\n"))).feasible) reasons(rules.join("\n")).forEach(check);
    }),
    { seed: 7, numRuns: 80 },
  );
  expect(stated).toBeGreaterThan(60);
});
