import { describe, expect, test } from "vitest";
import { analyse, expectFindings, fixed } from "../testing/editor";

describe("suspicious OR and AND", () => {
  test("the innermost one is marked, and nothing else on its rule", () => {
    expectFindings(`
      IF turnover > 0 AND (size <> 1 OR size <> 2) THEN staff > 0
    #                      ^^^^^^^^^^^^^^^^^^^^^^ suspicious-or
      if (form == "bv" & form == "nv") capital > 0
    #     ^^^^^^^^^^^^^^^^^^^^^^^^^^^ suspicious-and
    `);
  });

  test.each([
    ["IF id <> 1 OR id <> 2 THEN x = y", "suspicious-or", "IF id <> 1 AND id <> 2 THEN x = y"],
    ["is.na(age) | age >= 0 | age <= 120", "suspicious-or", "is.na(age) | (age >= 0 & age <= 120)"],
    ["r: if (a < 15 & a > 75) h == 0 # why", "suspicious-and", "r: if (a < 15 | a > 75) h == 0 # why"],
  ])("the fix for %s switches only the operands to blame", (text, code, corrected) => {
    expect(fixed(text, code)).toBe(corrected);
  });

  test("no switch is offered between opposites", () => {
    expect(analyse("age >= years | age < years").findings[0]!.fixes).toEqual([]);
  });

  test("ordinary conditions pass", () => {
    expectFindings("IF age < 15 OR age > 75 THEN hours = 0\nIF size <> 1 AND size <> 2 THEN staff > 9");
  });
});

test("tests for a missing value that never fail", () => {
  expectFindings(`
    turnover != NA
  # ^^^^^^^^^^^^^^ compared-with-na
    size %in% c(1, NA)
  # ^^^^^^^^^^^^^^^^^^ na-in-list
  `);
  expect(fixed("if (a > 0) b != NA", "compared-with-na")).toBe("if (a > 0) !is.na(b)");
  expect(fixed("size IN (1, NA, 2)", "na-in-list")).toBe("size IS MISSING OR size IN (1, 2)");
});

test.each([
  ['"smal"', '"small"'],
  ['"LARGE"', '"large"'],
  ['"1"', '"01"'],
])("the category %s is taken for %s", (slip, meant) => {
  const text = (category: string) =>
    `is.na(size) | size %in% c("small", "large", "01")\nif (size == ${category}) x > 0`;
  expect(fixed(text(slip), "unknown-category")).toBe(text(meant));
});

test("less than minus", () => {
  expect(fixed("profit<-10", "less-than-minus")).toBe("profit < -10");
});

test("the rarer use of a variable is the conflict, and the other rules are still analysed", () => {
  expectFindings(`
    size = "3"
  # ^^^^ type-conflict
    size >= 1
    size >= 0
  # ^^^^^^^^^ redundant-rule
  `);
});

test("two categories that are compared are no numbers", () => {
  expectFindings(`
    form IN ("a", "b")
    form = last_form
    last_form <> "c"
  # ^^^^^^^^^^^^^^^^ redundant-rule
  `);
});

test("the same text is the same unknown, and the verdict says so", () => {
  const { verdict } = expectFindings(`
    wages == hours * rate
  #          ^^^^^^^^^^^^ not-analysed
    x > 0 | (wages==hours*rate)
  # ^^^^^^^^^^^^^^^^^^^^^^^^^^^ redundant-rule
  #                 ^^^^^^^^^^ not-analysed
  `);
  expect(verdict).toContain("2 rules hold something that is not analysed in full");
});

test("names that look alike", () => {
  expectFindings(`
    0 <= net_cost <= q1_11 + q11_1
    Net.Cost <= 9
  # ^^^^^^^^ similar-names
    caf\u00e9 >= 0
    cafe\u0301 <= 9
  # ^^^^^ similar-names
  `);
  expect(fixed("cost >= 0\n0 <= Cost <= 9", "similar-names")).toBe("cost >= 0\n0 <= cost <= 9");
});

test("AND beside OR gets brackets", () => {
  expect(fixed("a > 0 | b > 0 & c > 0", "mixed-and-or")).toBe("a > 0 | (b > 0 & c > 0)");
  expectFindings("a > 0 | 0 < b < 1");
});

describe("everyday notation", () => {
  test.each([
    ["age IN (15-64)", "age BETWEEN 15 AND 64"],
    ["IF age <> 15-64 THEN hours = 0", "IF age NOT BETWEEN 15 AND 64 THEN hours = 0"],
    ["code IN (1, 5-9)", "code IN (1, 5:9)"],
    ["birth >= 2020-01-01", 'birth >= as.Date("2020-01-01")'],
    ["IF a THEN b > 31/12/2020", 'IF a THEN b > DATE "2020-12-31"'],
    ["x <= 2 * sum(a, b) - max(0, min(a, b), c)", "x <= 2 * (a + b) - pmax(0, pmin(a, b), c)"],
    ["parts := SUM(a, b)", "parts := a + b"],
    ["limit := 250.000", "limit := 250000"],
    ["turnover <= 250.000", "turnover <= 250000"],
    ["profit BETWEEN -2.500 AND 0", "profit BETWEEN -2500 AND 0"],
    ["IF size = small THEN staff < 50", 'IF size = "small" THEN staff < 50'],
    ["sex IN (M, F)", 'sex IN ("M", F)'],
    ['size IN ("small", "large")\nsize <> small', 'size IN ("small", "large")\nsize <> "small"'],
  ])("%j is taken for %j", (text, meant) => expect(fixed(text, "misread-notation")).toBe(meant));

  test("the message says how it is read", () => {
    expect(analyse("birth >= 31-12-1999").findings).toMatchObject([
      { message: "31-12-1999 is read as a calculation, which gives -1980, and not as a date." },
    ]);
  });

  test.each([
    "x <= 100-1",
    "x = 2020-1",
    "rate <= 1.125",
    "share <= 0.250",
    "gross <= 1.210 * net",
    "assets = liabilities",
    "IF year = start THEN age = 0\nstart >= 1900",
    "IF staff = owners THEN wages = 0\nstaff >= 0",
    "IF region = region_before THEN moves = 0",
    "code %in% codes",
  ])("%j is left alone", (text) => {
    expect(analyse(text).findings.map(({ code }) => code)).not.toContain("misread-notation");
  });
});

describe("an IF after AND", () => {
  const run = "if (a > 0) x > 0 & if (b > 0) y > 0 & if (c > 0) z > 0";

  test("is marked once for a whole run, and not where brackets show the meaning", () => {
    expectFindings(`
      ${run}
    #                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ swallowed-if
      if (d > 0) u > 0 & (if (e > 0) v > 0)
      if (f > 0) if (g > 0) w > 0
    `);
  });

  test("is set apart by its fix", () => {
    expect(fixed(run, "swallowed-if")).toBe("(if (a > 0) x > 0) & (if (b > 0) y > 0) & (if (c > 0) z > 0)");
  });
});

describe("every pair", () => {
  test.each([
    [
      "G := var_group(a, b)\nif (G > 0) G >= 10",
      "G := var_group(a, b)\nif (a > 0) a >= 10\nif (b > 0) b >= 10",
    ],
    ["part1 TO part2 <= whole1 TO whole2", "part1 <= whole1\npart2 <= whole2"],
  ])("%j is taken for one member at a time", (text, meant) => expect(fixed(text, "every-pair")).toBe(meant));

  test("is meant between two groups, and a chain uses its middle once", () => {
    expectFindings("var_group(a, b) < var_group(c, d)\n0 <= x1 TO x3 <= 9");
  });
});
