import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Rational } from "../common/rational";
import { USUAL_TOLERANCE } from "../language/tolerance";
import { tryRules, verdictsOn } from "./testing/records";
import { add, compare, divide, multiply, negate } from "../functions/values/exact";

/** Records are written `1,2 / 3,4`. */
function verdicts(rule, records, tolerance = USUAL_TOLERANCE) {
  const rows = records.split(" / ");
  const header = ["x", "y", "z"].slice(0, rows[0].split(",").length);
  return verdictsOn(rule, [header, ...rows].join("\n"), { separator: ",", tolerance });
}

test.each([
  ["x > 0 & y > 0", "1,1 / 1,NA / 0,NA", "T?F"],
  ["x > 0 | y > 0", "1,NA / 0,NA / 0,0", "T?F"],
  ["if (x > 0) y > 0", "0,NA / NA,1 / NA,0 / 1,0", "TT?F"],
  ["if (x > 0) y > 0 else z > 0", "NA,1,1 / NA,0,0 / 0,0,1 / 0,1,0", "T?TF"],
  ["ifelse(x > 0, y > 0, z > 0)", "NA,1,1 / 1,1,0 / 0,1,0", "?TF"],
  ["xor(x > 0, y > 0)", "1,0 / 1,1 / 1,NA", "TF?"],
  ["x IS MISSING", "NA / 1", "TF"],
  ["x IS INTEGER", "2.0 / 2.5 / NA", "TF?"],
  ["x BETWEEN 1 AND 2", "1 / 2.1 / NA", "TF?"],
  ["in_range(x, min = 1, max = 2, strict = TRUE)", "1 / 1.5", "FT"],
  ['x %in% c("01", "a")', "01 / 1 / NA", "TF?"],
  ['x %in% c("a", NA)', "a / b", "T?"],
  ["x %in% c(1:3, 7.5)", "01 / 2.5 / 7.5 / NA", "TFT?"],
  ['x == 0 | (x == "ND" & y > 0)', "0,0 / ND,0 / ND,1 / oops,0", "TFT?"],
  ['!(x %in% c(0, 1)) & (x == "ND" | x > -5)', "1 / 7 / ND / NA", "FTT?"],
  ['!is.na(x) & x != 0 & (x == "ND" | x > -5)', "ND / 0 / NA", "TFF"],
  ["x < y", "2020Q4,2021Q1 / 2021Q2,2021Q1 / NA,2021Q1", "TF?"],
  ["x < 0", "−5 / (5) / 5- / 5 / -Inf / Inf", "TTTFTF"],
  ["x %in% y", "1,2 / 2.0,3", "FT"],
  ["x == y", "a,a / a,b / 01,1", "TFF"],
  ["x == y", "1,1.0 / 2,3 / 4,oops", "TF?"],
  ["if (x) y == FALSE", "TRUE,F / true,1 / 0,T / maybe,T", "TFT?"],
  ["if (x) y", "Yes,ja / y,Nee / no,n / WAAR,perhaps", "TFT?"],
  ['x == "yes" & x != y', "yes,ja / no,ja", "TF"],
  ["x == y", "yes,y / no,no", "FT"],
  ["(x > 0) + (y > 0) <= 1", "1,0 / 1,1 / NA,1", "TF?"],
  ["x / y <= 2", "4,2 / 1,0 / -1,0 / 0,0", "TFT?"],
  ["x * y == z", "0.1,3,0.3 / 1.1,1.1,1.2100001", "TF"],
  ["x / 3 * 3 == x", "0.1 / 1e300", "TT"],
  ["x < Inf", "1e308 / NA", "T?"],
  ["x == NA", "1", "?"],
  ["x ^ 2 == 0.01 & y ^ -1 == 4", "0.1,0.25", "T"],
  ["x %% 3 == 2 & x %/% 3 == -1", "-1 / 2", "TF"],
  ["round(x) == 2", "1.5 / 2.5 / 2.51", "TTF"],
  ["round(x, 1) == 0.2 & floor(y) == -2 & ceiling(y) == trunc(y)", "0.25,-1.5", "T"],
  ["sqrt(x) == 3 & log10(y) == 3 & log(8, 2) == 3", "9,1000 / -1,1000", "T?"],
  ["log(x) < 0", "0 / 1", "TF"],
  ["pmax(x, y) == 2", "1,2 / NA,2", "T?"],
  ["pmin(x, y, na.rm = TRUE) == 2", "NA,2 / 2,NA / NA,NA / 1,2", "TT?F"],
  ["is.finite(x / y)", "1,1 / 1,0 / NA,1", "TFF"],
  ["nchar(x) == 4 & substr(x, 1, 2) == '01'", "0123 / 123", "TF"],
  [String.raw`grepl("^[[:digit:]]{2}\\-[a-z]$", x)`, "01-a / 01-A / NA", "TFF"],
  ['grepl("A.", x, fixed = TRUE) | startsWith(toupper(x), "B")', "A. / Ab / b", "TFT"],
  ['as.Date(x) >= as.Date("2020-02-01")', "2020-10-1 / 2020/01/31 / 2021-02-30", "TF?"],
  ["as.numeric(substr(x, 2, 3)) > 10", "a11 / a09 / abc", "TF?"],
  ["is_unique(x, y)", "1,a / 1.0,a / 1,b", "FFT"],
  ["is_complete(x, y)", "1,a / 1,NA", "TF"],
  ["x <= 2 * median(x, na.rm = TRUE)", "1 / 3 / 2 / 9 / NA", "TTTF?"],
])("%s on %s", async (rule, records, expected) => {
  expect(await verdicts(rule, records)).toBe(expected);
});

test.each([
  [
    "a sum",
    `${"x - y + ".repeat(15_000)}x < 15001 * x - 15000 * y + z`,
    "0.1,1e300,0 / 0.1,1e300,1e-9",
    "FT",
  ],
  ["pmax", `pmax(${"x, y, ".repeat(10_000)}x) / 3 > x / 3`, "1,0 / 1,2 / 1,NA", "FT?"],
  [
    "a list",
    `x %in% c(${Array.from({ length: 5000 }, (_, step) => step / 2)}, -9:-7)`,
    "2.50 / 2.25 / -8 / NA",
    "TFT?",
  ],
])("%s may have thousands of parts", async (_, rule, records, expected) => {
  expect(await verdicts(rule, records)).toBe(expected);
});

describe("the tolerance", () => {
  test.each([
    ["x + y == z", "1,2,3.5 / 1,2,2.5 / 1,2,3.51", "TTF"],
    ["x >= 2 * y", "1.5,1 / 1.49,1", "TF"],
    ["x <= y", "1.5,1 / 1.51,1", "TF"],
    ["x < y", "1,1", "F"],
    ["x * y == 1", "1,1.1", "F"],
    ["if (x == 1) y == 0", "1.2,0.3 / 1.2,1", "TF"],
    ["if (x > 0) y >= 0", "1,-0.5 / 1,-0.51", "TF"],
    ["if (x >= 0) y > 0", "-0.5,0 / -0.51,0", "FT"],
    ["x != y", "1,1.5 / 1,1.51", "FT"],
  ])("of 0.5, in %s on %s", async (rule, records, expected) => {
    expect(await verdicts(rule, records, "0.5")).toBe(expected);
  });

  test("is not needed for what floats get wrong", async () => {
    const records = "0.1,0.2,0.3 / 1e15,0.001,1e15 / 9007199254740992,1,9007199254740993";
    expect(await verdicts("x + y == z", records, "0")).toBe("TFT");
  });
});

test("the records that R's floats judge otherwise are named", async () => {
  const { results } = await tryRules("abs(x - y) <= 0.7\nx - y <= 0.7", "x,y\n1,1\n6.3,5.6\n9,1");
  expect(results.rules).toMatchObject([
    { pass: 2, fail: 1, otherwiseInR: { count: 1, rows: [2] } },
    { pass: 2, fail: 1, otherwiseInR: { count: 0 } },
  ]);
});

test.each([
  ["frobnicate(x)", "“frobnicate”"],
  ["x@slot > 0", "“x@slot” is R that"],
  ["abs(x)", "not a yes or no"],
  ["round(x, 1, 2) > 0", "these arguments"],
  ['grepl("(", x)', "The pattern"],
  ["x >", "can't be read"],
  ["constructor(x)", "“constructor”"],
])("%s says why it is not evaluated", async (rule, reason) => {
  expect(await verdicts(rule, "1 / 2")).toContain(reason);
});

test("a rule on the whole table counts once, and flags no record", async () => {
  const rules = "mean(x) > 2\nsum(y) > 0\nall(x > 0)\nnrow(.) == 3\nis.numeric(z)";
  const { results } = await tryRules(rules, "x,y,z\n1,1,1\n2,NA,a\n3,1,1");
  expect(results.rules.map(({ pass, fail, missing }) => `${pass}${fail}${missing}`).join(" ")).toBe(
    "010 001 100 100 010",
  );
  expect(results.records.fail).toBe(0);
});

test("floats never change an answer: any comparison comes out as it does in fractions", async () => {
  const numeral = fc.oneof(
    fc.integer({ min: -3, max: 3 }).map(String),
    fc.integer({ min: -9, max: 9 }).map((tenths) => String(tenths / 10)),
    fc.constantFrom(
      "1e15",
      "1e-9",
      "9007199254740993",
      "9007199254740992",
      "1e300",
      "1e-308",
      "0.30000000000000004",
      "NA",
    ),
  );
  const operations = { "+": add, "-": (a, b) => add(a, negate(b)), "*": multiply, "/": divide };
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.nat(2).map((place) => ({ text: "xyz"[place], of: (row) => row[place] })),
      fc.tuple(tie("term"), fc.constantFrom(...Object.keys(operations)), tie("term")).map(([a, sign, b]) => ({
        text: `(${a.text} ${sign} ${b.text})`,
        of: (row) => operations[sign](a.of(row), b.of(row)),
      })),
    ),
  }));
  const rows = fc.array(fc.tuple(numeral, numeral, numeral), { minLength: 1, maxLength: 30, size: "max" });
  const property = fc.asyncProperty(term, term, rows, async (a, b, cells) => {
    const signs = cells
      .map((row) => row.map((cell) => (cell === "NA" ? NaN : Rational.parse(cell))))
      .map((row) => compare(a.of(row), b.of(row)));
    for (const [relation, sign] of [
      ["<", -1],
      [">", 1],
    ]) {
      const expected = signs.map((each) => (Number.isNaN(each) ? "?" : each === sign ? "T" : "F")).join("");
      expect(await verdicts(`${a.text} ${relation} ${b.text}`, cells.join(" / "))).toBe(expected);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
}, 60_000);
