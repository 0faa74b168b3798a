import { describe, expect, test } from "vitest";
import { analyse, expectFindings, fixed } from "../../testing/editor";

const lines = (rules: string) => rules.replaceAll("; ", "\n");

/** `rules` has a `@` for the piece that is first a slip and then as the fix has it. */
function expectFixed(code: string, rules: string, slip: string, meant: string) {
  expect(fixed(lines(rules.replace("@", slip)), code)).toBe(lines(rules.replace("@", meant)));
}

function expectNone(code: string, rules: string) {
  expect(analyse(lines(rules)).findings.map((finding) => finding.code)).not.toContain(code);
}

describe("a misspelt name", () => {
  const rulesFor = (common: string) => `${common} >= 0; ${common} <= limit; other <= @`;

  test.each([
    ["turnovr", "turnover"],
    ["trunover", "turnover"],
    ["utrnover", "turnover"],
    ["turnovver", "turnover"],
    ["turnever", "turnover"],
    ["turnove", "turnover"],
    ["Turn_Over", "turnover"],
    ["wage", "wages"],
    ["netIncom2024", "netIncome2024"],
  ])("%s is taken for %s", (slip, meant) => expectFixed("misspelt-name", rulesFor(meant), slip, meant));

  test.each([
    ["q2", "q1"],
    ["sales_2026", "sales_2025"],
    ["income_b", "income_a"],
    ["incomef", "incomem"],
    ["incomep", "income"],
    ["height", "weight"],
    ["other_age", "mother_age"],
    ["employers", "employees"],
    ["county", "country"],
    ["N", "n"],
  ])("%s is no slip for %s", (name, common) =>
    expectNone("misspelt-name", rulesFor(common).replace("@", name)),
  );

  test.each(["costs >= 0; costs <= 9; cost <= costs", "costs >= 0; costs <= 9; cost >= 0"])(
    "%s means both names",
    (rules) => expectNone("misspelt-name", rules),
  );

  test("gets one finding, also where it differs only in capitals", () => {
    expectFindings(`
      cost >= 0
      cost <= limit
      Cost <= 9
    # ^^^^ misspelt-name
    `);
  });
});

describe("a category spelled in two ways", () => {
  const rules = 'IF job = "self employed" THEN a > 0; IF job IN ("none", @) THEN b > 0';

  test.each(['"Self employed"', '"self employed "', '"self-employed"'])("%s", (slip) => {
    expectFixed("similar-categories", rules, slip, '"self employed"');
  });

  test.each([
    'IF job IN ("yes", "Yes") THEN a > 0; IF job = "Yes" THEN b > 0',
    'IF job = "yes" THEN a > 0; IF car = "Yes" THEN b > 0',
    'IF code = "1 2" THEN a > 0; IF code = "12" THEN b > 0',
    'job IN ("no", "yes"); IF job = "Yes" THEN b > 0',
  ])("is not found in %s", (text) => expectNone("similar-categories", text));
});

describe("a guard on another field", () => {
  const guarded = "is.na(h31) | h31 <= 24; IF h32 IS NOT MISSING THEN h32 <= 12; ";

  test.each([
    ["is.na(@) | h33 <= 24", "h37", "h33"],
    ["is.na(h33) | @ <= 20", "h31", "h33"],
    ["if (!is.na(@)) in_range(h33, 0, 7)", "h37", "h33"],
    ["is.na(h34) | is.na(@) | h34 <= h35", "h37", "h35"],
  ])("%s", (rule, slip, meant) => expectFixed("stray-guard", guarded + rule, slip, meant));

  test.each([
    `${guarded}is.na(h33) | h30 == 1`,
    `${guarded}is.na(h31) | h32 <= 6`,
    `${guarded}is.na(wage) | age >= 15`,
    "is.na(q2) | q1 > 0; is.na(q4) | q3 > 0; is.na(q5) | q5 > 0; is.na(q6) | q6 > 0",
  ])("is taken for routing in %s", (text) => expectNone("stray-guard", text));
});

test.each([
  ["!is.na(first == second)", "first == second"],
  ["is.na(days > 7)", "is.na(days) | days > 7"],
  ["is.na(days | days <= 7)", "is.na(days) | days <= 7"],
  ["if (is.na(days == TRUE)) a > 0", "if (is.na(days) == TRUE) a > 0"],
])("the bracket in %s is moved", (slip, meant) => expectFixed("comparison-in-is-na", "@", slip, meant));

test("a calculation where a condition belongs", () => {
  const marked = (text: string) =>
    analyse(text).findings.flatMap(({ code, start, end }) =>
      code === "calculation-as-condition" ? text.slice(start, end) : [],
    );
  expect(marked("if (a > 0) w / a else abs(w); b > 0 | (b + c); ifelse(d > 0, 1, 0)")).toEqual([
    "w / a",
    "abs(w)",
    "b + c",
    "ifelse(d > 0, 1, 0)",
  ]);
  expect(marked("x > (if (a) b + 1 else 2); if (a) (x > 0) * (y > 0); ifelse(a, x > 0, TRUE)")).toEqual([]);
  expectFixed("calculation-as-condition", "IF a > 0 THEN b @ 1", "-", "=");
});

test("a value compared with itself is a slip, and not just redundant", () => {
  expectFindings(`
    treated <= (treated)
  # ^^^^^^^^^^^^^^^^^^^^ compared-with-itself
    abs(paid - paid) <= 2
  # ^^^^^^^^^^^^^^^^ compared-with-itself
    costs - costs >= 0
  # ^^^^^^^^^^^^^^^^^^ redundant-rule
    a + b - c <= a + b
    var_group(d, e) <= e
  # ^^^^^^^^^^^^^^^^^^^^ redundant-rule
  `);
});

test("a date compared with a number that looks like one", () => {
  expectFixed(
    "misread-notation",
    'start >= DATE "2024-01-01"; IF a THEN start <= @',
    "20241231",
    'DATE "2024-12-31"',
  );
  expectFindings(`
    start <= Sys.Date()
    start >= 2000
  #          ^^^^ misread-notation
    finish - start <= 2000
    period <= 20241231
  `);
});

describe("an assignment in R", () => {
  test.each([
    ["is.na(k) | (k @ 4)", "="],
    ["if (a > 0) b @ 0", "="],
    ["a == 1; b == 2; total @ c + d", "="],
    ["a > 0 | (k @ 4)", "<-"],
  ])("%s", (rules, slip) => expectFixed("assignment-in-r", rules, slip, "=="));

  test.each([
    "total = a + b",
    "is.na(k) | k = 4; IF a > 0 THEN b = 1",
    "is.na(k) | in_range(k, min = 0, max = 4)",
  ])("is not found in %s", (rules) => expectNone("assignment-in-r", rules));
});

describe("the odd one out", () => {
  const drinks = ["beer", "wine", "rum"]
    .map((drink, at) => `if (${drink}Days > 0) ${drink}Cups > ${at}; `)
    .join("");
  const years = [2021, 2022, 2023].map((year) => `t_${year} == a_${year} + b_${year}; `).join("");

  test.each([
    [`${drinks}if (teaDays > 0) @ > 0`, "beerCups", "teaCups"],
    [`${drinks}if (@ > 0) teaCups > 0`, "rumDays", "teaDays"],
    [`${years}t_2024 == a_2024 + @`, "b_2023", "b_2024"],
  ])("%s", (rules, slip, meant) => expectFixed("odd-one-out", rules, slip, meant));

  test.each([
    `${drinks}if (beerDays > 0) wineCups > 0`,
    `${drinks}if (teaDays > 0) milkCups > 0`,
    `${drinks}if (teaDays > 0) beerCups > 0; if (milkDays > 0) beerCups > 0`,
    "a1 <= b1; a2 <= b2; a3 <= b2",
  ])("is not found in %s", (rules) => expectNone("odd-one-out", rules));
});
