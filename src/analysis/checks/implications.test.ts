import { describe, expect, test } from "vitest";
import { analyse, expectFindings, fixed } from "../testing/editor";

describe("redundant rules", () => {
  test("of two equal rules the later one goes, and reasons name only rules that stay", () => {
    const { rules } = expectFindings(`
      age >= 0
    # ^^^^^^^^ redundant-rule
      age > 12
      again: 2 * age > 24
    #        ^^^^^^^^^^^^ redundant-rule
    `);
    expect(rules.map(({ impliedBy }) => impliedBy)).toEqual([[2], [], [2]]);
  });

  test("values a billionth apart are told apart beside values of 1e15", () => {
    expectFindings(`
      total = large + small
      large >= 1e15
      small >= 0.000000002
      total > 1000000000000000.000000001
    # ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ redundant-rule
    `);
    expectFindings(`
      total = large + small
      large >= 1e15
      small >= 0.000000001
      total > 1000000000000000.000000001
    `);
  });

  test("a rule kept on purpose and a declaration of a whole number are not flagged", () => {
    expectFindings(`
      size IN (1, 2, 3)
      size IS INTEGER
      size >= 2
      #@ keep
      size >= 0
    `);
  });

  test("a reason that holds a likely slip is called into doubt", () => {
    const [redundant] = analyse("b >= 0\nIF form <> 1 OR form <> 2 THEN b > 5").findings;
    expect(redundant!.notes[0]).toBe("This rests on a likely mistake in line 2. Look at that first.");
  });

  test("removing one member of a group keeps the others", () => {
    expect(fixed("a >= 1\nG := var_group(a, b, c)\nG >= 0", "redundant-rule")).toBe(
      "a >= 1\nG := var_group(a, b, c)\nb >= 0\nc >= 0",
    );
  });
});

describe("parts", () => {
  test("Algorithm 1 marks the part, and words a condition from the user's side", () => {
    const { findings } = expectFindings(`
      staff >= 1
      IF staff > 0 AND turnover > 0 THEN wages > 0 OR staff < 0
    #    ^^^^^^^^^ impossible-part
    #                                                 ^^^^^^^^^ impossible-part
    `);
    expect(findings[0]!.message).toContain("The condition “staff > 0” always holds");
  });

  test("Algorithm 2 marks the part that takes the place of the rule", () => {
    expectFindings(`
      x1 < 50 OR x2 > 100
      x1 > 100 OR x2 > 0
    #             ^^^^^^ guaranteed-part
    `);
  });

  test("one side of an AND goes only if other rules guarantee it", () => {
    expectFindings(`
      x >= 5
      x >= 0 AND y >= 0
    # ^^^^^^ guaranteed-part
    `);
  });

  test("an IF with an ELSE comes down to one branch", () => {
    expect(fixed("staff > 3\nif (staff > 0) wages > 0 else wages == 0", "impossible-part")).toBe(
      "staff > 3\nstaff > 0 & wages > 0",
    );
  });

  test("a part inside a definition is marked where the rule uses it", () => {
    expectFindings(`
      active := staff > 0 AND turnover > 0
      staff >= 1
      IF active THEN wages > 0
    #    ^^^^^^ impossible-part
    `);
  });
});

describe("rules that never apply", () => {
  test("win over redundancy and parts", () => {
    const { rules } = expectFindings(`
      age >= 18
      IF age < 10 THEN hours = 0
    #    ^^^^^^^^ never-applies
    `);
    expect(rules[1]!.redundant).toBe(true);
  });

  test("two clashing THENs are both marked", () => {
    expectFindings(`
      if (sector == "farm") exports == "yes"
    #     ^^^^^^^^^^^^^^^^ never-applies
      if (sector == "farm") exports == "no"
    #     ^^^^^^^^^^^^^^^^ never-applies
    `);
  });
});

describe("variables", () => {
  test("the paper's fixed value, with the equality that it hides", () => {
    const { variables } = expectFindings(`
      x1 + x2 + x3 = 10
      x1 + x2 >= 10
    # ^^^^^^^^^^^^^ hidden-equality
      x3 >= 0
    # ^^ fixed-variable
    `);
    expect(variables.map((variable) => variable.fixed)).toEqual([null, null, "0"]);
  });

  test("a variable that one rule sets is not flagged", () => {
    expectFindings('form = "bv"\nrate = 0.1\nactive');
  });

  test.each([
    ["x > 1\n3 * x <= 10", ["1", true, "10/3", false]],
    ["x = a + b\na > 0\nb >= 2\nIF a > 5 THEN b < 0\nb <= 4", ["2", true, "9", false]],
    ["x IS INTEGER\nx > 0.5\n2 * x < 14", ["1", false, "6", false]],
    ["x IN (1:100000)\nx <> 100000", ["1", false, "99999", false]],
    ["x <= y\nIF y > 1e20 THEN x < 0", [null, false, "100000000000000000000", false]],
    ["abs(x - 5) < 2 OR x = 100", ["3", true, "100", false]],
  ])("the range of x under %j", (text, range) => {
    const { lower, lowerOpen, upper, upperOpen } = analyse(text).variables.find(({ name }) => name === "x")!;
    expect([lower, lowerOpen, upper, upperOpen]).toEqual(range);
  });

  test("a listed category that other rules forbid", () => {
    const { variables } = expectFindings(`
      size IN ("s", "m", "l")
    #                    ^^^ impossible-category
      size <> "l"
    `);
    expect(variables[0]!.categories).toEqual({ possible: ["s", "m"], impossible: ["l"], others: false });
  });
});

describe("contradictions", () => {
  test("each conflict is marked on all of its rules, and other blocks are still analysed", () => {
    const { feasible, repair } = expectFindings(`
      a > 2
    # ^^^^^ contradiction
      a >= 0
      a < 1
    # ^^^^^ contradiction
      b = 1
    # ^^^^^ contradiction
      b = 2
    # ^^^^^ contradiction
      c > 1
      c > 0
    # ^^^^^ redundant-rule
    `);
    expect(feasible).toBe(false);
    expect(repair).toEqual({ drop: [3, 5], provedSmallest: true });
  });

  test("the fewest rules are dropped, sparing those kept on purpose", () => {
    expect(analyse("a > 5\na < 1\na < 2").repair!.drop).toEqual([1]);
    expect(analyse("#@ keep\na > 5\na < 1\na < 2").repair!.drop).toEqual([2, 3]);
  });
});

const WHOLES = "a IS INTEGER\nb IS INTEGER\nc IS INTEGER\n";

test("a search for whole numbers that does not end is undecided, and nothing is claimed", () => {
  const assessment = analyse(`${WHOLES}a >= 0\nb >= 0\nc >= 0\n12223 * a + 12224 * b + 36671 * c = 49800001`);
  expect(assessment.feasible).toBeNull();
  expect(assessment.findings.map(({ code }) => code)).toEqual(["undecided"]);
});

test.each([
  ["2 * a - 2 * b = 1", false],
  ["a = 2 * b\na = 2 * c + 1", false],
  ["3 * a - 3 * b >= 1\n3 * a - 3 * b <= 2", false],
  ["x = 6 * a + 10 * b\nx - 4 * c > 0\nx - 4 * c < 2", false],
  ["a BETWEEN 0 AND 90000\nb BETWEEN 0 AND 90000\na - b > 5843\na - b < 5844", false],
  ["a = 7 * b + 3\na = 11 * c + 5", true],
])("divisibility decides %j", (rules, feasible) => {
  const assessment = analyse(WHOLES + rules);
  expect(assessment.feasible).toBe(feasible);
  expect(assessment.findings.map(({ code }) => code)).not.toContain("undecided");
});

test.each([
  ["minutes %% 30 == 0\nminutes %% 15 == 0", [2]],
  ["x %% 2 == 0\nx %% 3 == 0\nx %% 6 == 0", [3]],
  ["x %% 4 == 1\nx %% 2 == 1", [2]],
  ["x %% 4 == 0\nx %% 6 == 0", []],
])("the multiples in %j are compared", (rules, redundant) => {
  const { findings } = analyse(rules);
  expect(findings.map(({ code, rule }) => [code, rule])).toEqual(
    redundant.map((id) => ["redundant-rule", id]),
  );
});

test("numbers that must not be whole are decided, with or without limits", () => {
  const { findings } = analyse(
    "IF w IS INTEGER THEN z >= 0.3\nz IN (-2, -1, 0)\nw >= 0 OR z = 0\nIF z IS INTEGER THEN z > 1 OR w < 5000",
  );
  expect(findings.map(({ code }) => code)).not.toContain("undecided");
});

test("a part that rests on its own rule says what can be dropped", () => {
  expect(analyse("x < 50 OR y > 100\nx > 100 OR y > 0").findings[0]!.message).toBe(
    "A record that passes line 1 can pass this rule only if the part “y > 0” holds. So the other alternative can be dropped.",
  );
  expect(analyse("x >= 1\nIF x > 0 THEN y > 0").findings[0]!.message).toContain("So the IF can be dropped.");
});

test("a message counts the rules that are too many to name", () => {
  const chain = Array.from({ length: 14 }, (_, index) => `x${index} <= x${index + 1}\n`).join("");
  expect(analyse(`${chain}x0 <= x14`).findings[0]!.message).toContain("passes 14 other rules");
});
