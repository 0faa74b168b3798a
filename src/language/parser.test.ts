import { describe, expect, test } from "vitest";
import { LIMITS } from "./limits";
import { parse } from "./parser";
import { expressionOf, shapeOf, sourcesIn } from "./testing/reading";
import { slice } from "./text";

describe("plain words read as their R twins", () => {
  test.each([
    ["x = 1", "x == 1"],
    ["x <> 1", "x != 1"],
    ["x ≠ 1 && y ≤ 2 || z ≥ −3", "x != 1 & y <= 2 | z >= -3"],
    ["a AND b or Not c", "a & b | !c"],
    ["IF a > 0 THEN b ELSE c", "if (a > 0) b else c"],
    ["if (a) { b } else { c }", "if (a) b else c"],
    ["IF (a + b) - c > 0 THEN d", "if ((a + b) - c > 0) d"],
    ["IF (a) OR (b) THEN c", "if (a | b) c"],
    ["x IN (1, 2)", "x %in% c(1, 2)"],
    ["x NOT IN (1, 2)", "!x %in% c(1, 2)"],
    ["x BETWEEN 0 AND 9 AND y", "in_range(x, 0, 9) & y"],
    ["x + 1 NOT BETWEEN 0 AND y", "!in_range(x + 1, 0, y)"],
    ["IF between(x, 1, 2) THEN NOT between(y, 1, 2)", "if (between(x, 1, 2)) !between(y, 1, 2)"],
    ["x IS MISSING", "is.na(x)"],
    ["x is not missing", "!is.na(x)"],
    ["x IS INTEGER", "is.integer(x)"],
    ["0 <= x < 9", "0 <= x & x < 9"],
    ["size = “small”", "size == 'small'"],
  ])("%s", (words, r) => expect(shapeOf(words)).toBe(shapeOf(r)));
});

describe("precedence is R's", () => {
  test.each([
    ["a | b & c", "a | (b & c)"],
    ["!a & b", "(!a) & b"],
    ["!x == y", "!(x == y)"],
    ["!x %in% y", "!(x %in% y)"],
    ["a + b * c > d", "(a + (b * c)) > d"],
    ["a / b * c > d", "((a / b) * c) > d"],
    ["a * b %% c > d", "(a * (b %% c)) > d"],
    ["a + b %in% c == d", "(a + (b %in% c)) == d"],
    ["x %in% -1:3", "x %in% ((-1):3)"],
    ["-2^2 > x", "(-(2^2)) > x"],
    ["2^3^x > 0", "(2^(3^x)) > 0"],
    ["2^-x > 0", "(2^(-x)) > 0"],
    ["if (a) b | c", "if (a) (b | c)"],
    ["if (a) if (b) c else d", "if (a) (if (b) c else d)"],
    ["if (a) -c > 0", "if (a) ((-c) > 0)"],
  ])("%s", (text, shape) => expect(shapeOf(text)).toBe(shape));
});

describe("R that is not analysed is still read", () => {
  test.each([
    "x[[1]][2] > x[, 1] + x[] + x[y[1]]",
    'x$"a" > pkg::f(y@z)',
    "all(sapply(x, function(v, w = 2) v > w))",
    "all(sapply(x, \\(v) { v > 0 }))",
    "(function(x) x)(1)",
    "f(a = , ..., `b c` = NULL, 'd' = NA_real_)",
    "city + street ~ postcode",
    "x |> f() > 0x1F + 5L + .5 + 1e-3",
    'grepl(r"(\\d+)", code)',
    "x > if (a) 1 else 2",
    "{ a > 0; b > 0 }",
    "x %my op% y",
    '"f"(x)',
    "Mod(x + 1i) > 0",
    "if (a) {} else b",
    "all(d[, y := x + 1]$y > 0)",
    "or > 1 & is > 0 & between(x, 1, 2)",
  ])("%s", (text) => expect(sourcesIn(text)).toEqual([text]));
});

test("names keep their case and may hold any letters, or anything in backticks", () => {
  const names = ["Größe.2_b", "収入", "`part-time share`", "`a\\`b`", "T"].map(expressionOf);
  expect(names).toMatchObject(["Größe.2_b", "収入", "part-time share", "a`b", "T"].map((name) => ({ name })));
});

test("escapes and # inside quotes belong to the text", () => {
  expect(expressionOf(String.raw`x == "a#\"\u00e9\n"`)).toMatchObject({ right: { value: 'a#"é\n' } });
});

test("a statement has a name, a source and a kind", () => {
  const text = "sign: x >= 0 # why\r\nlimit := 3; `a b` <- 4";
  const { statements, comments } = parse(text);
  expect(statements.map((each) => [each.kind, each.name, each.source, slice(text, each)])).toEqual([
    ["rule", "sign", "x >= 0", "sign: x >= 0"],
    ["definition", "limit", "3", "limit := 3"],
    ["definition", "a b", "4", "`a b` <- 4"],
  ]);
  expect(comments.map((comment) => slice(text, comment))).toEqual(["# why"]);
});

test("an edit number is a name, but a range is not", () => {
  const { statements } = parse("R-12: x > 0\n12: x > 0\n1.2.3a: x > 0\n1:n > 0\n1 : n > 0");
  expect(statements.map(({ name, source }) => [name, source])).toEqual([
    ["R-12", "x > 0"],
    ["12", "x > 0"],
    ["1.2.3a", "x > 0"],
    [undefined, "1:n > 0"],
    [undefined, "1 : n > 0"],
  ]);
});

test("<- before a number is marked, and inside a rule reads as less than minus", () => {
  expect(parse("profit<-10").statements).toMatchObject([{ kind: "definition", arrows: [{ start: 6 }] }]);
  expect(parse("limit <- 10").statements[0].arrows).toEqual([]);
  expect(shapeOf("IF profit<-10 THEN a")).toBe(shapeOf("IF profit < -10 THEN a"));
});

describe("a rule goes on while it is plainly unfinished", () => {
  test.each([
    "a ==\n  b +\n  c",
    "a > 0 & # why\n\n  b > 0",
    "x %in% c(\n1,\n2\n)",
    "(a\n+ b) > 0",
    "IF a\nTHEN b\nELSE c",
    "if (a)\n  b\nelse\n  c",
    "if (a) {\n  b\n} else {\n  c\n}",
    "a > 0\nOR b > 0\n& c > 0",
  ])("%j", (text) => expect(sourcesIn(`${text}\nz > 0`)).toEqual([text, "z > 0"]));

  test("but a line that starts with a sign or a bracket is a new rule", () => {
    expect(sourcesIn("a > b\n-c > 0\n(d) > 0")).toEqual(["a > b", "-c > 0", "(d) > 0"]);
  });
});

test("text past a limit gets an error that names the limit", () => {
  const texts = [
    `${"(".repeat(5000)}x${")".repeat(5000)} > 0`,
    `${"!".repeat(5000)}x`,
    `x${" * x".repeat(5000)} > 0`,
    `x > ${"9".repeat(101)}`,
    "x > 1e309",
    " ".repeat(LIMITS.textLength + 1),
  ];
  const messages = texts.map((text) =>
    parse(text)
      .statements.map(({ problem }) => problem.message)
      .join(),
  );
  expect(messages.map((message) => /\d[\d,]+/.exec(message)?.[0])).toEqual([
    "200",
    "200",
    "200",
    "100",
    "308",
    "5,000,000",
  ]);
});

test("long sums and long runs of OR are no nesting", () => {
  expect(expressionOf(`x${" + x".repeat(5000)} > 0${" | y".repeat(5000)}`).operands).toHaveLength(5001);
});
