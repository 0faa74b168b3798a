import { describe, expect, test } from "vitest";
import { format } from "./formatting";
import { KEYWORDS } from "./lexer";
import { parse } from "./parser";
import { PHRASE_WORDS } from "./phrases";
import { print } from "./printer";
import { rulesOf } from "./rules";
import { styleOf, WORDS_STYLE } from "./style";
import { expressionOf, shapeOf, sourcesIn } from "./testing/reading";
import { applyEdits } from "./text";
import { variableNamesOf } from "./tree";
import { rename } from "./uses";

const inR = (text: string) =>
  rulesOf(parse(text))
    .map(({ expression, problem }) => problem?.message ?? print(expression, { expand: true }))
    .join("; ");

test.each([
  ['start >= DATE "2024-02-29"', 'start >= as.Date("2024-02-29")'],
  ["AT MOST 1 OF (a > 0, b = 2 OR c)", "(a > 0) + (b == 2 | c) <= 1"],
  ["at least n of (owns, rents)", "(owns == TRUE) + (rents == TRUE) >= n"],
  ["NOT EXACTLY 2 OF (x1 TO x3 IS BLANK)", "!(is.na(x1) + is.na(x2) + is.na(x3) == 2)"],
  ["t = 2 * SUM OF (a, b - c)", "t == 2 * (a + (b - c))"],
  ["t = SUM OF q08a TO q10a + u", "t == q08a + q09a + q10a + u"],
  ["G := var_group(a, b)\nt := SUM OF (2 * G, c)\nG <= t", "a <= 2 * a + 2 * b + c; b <= 2 * a + 2 * b + c"],
  ["x9 TO x10 >= 0", "x9 >= 0; x10 >= 0"],
  ["abs(x1 TO x2) <= pmax(y1 TO y2)", "abs(x1) <= pmax(y1, y2); abs(x2) <= pmax(y1, y2)"],
  ["x IN (y1 TO y2)", "x %in% c(y1, y2)"],
  ["w <= 12.5% OF costs + 1", "w <= 0.125 * costs + 1"],
  ["a AND b IMPLIES c OR d IMPLIES e", "if (a & b) if (c | d) e"],
  ["a > 0\n  implies b IS NOT BLANK", "if (a > 0) !is.na(b)"],
])("%j is R's %s", (words, r) => expect(inR(words)).toBe(r));

test.each([
  ['x > DATE "2023-02-29"', "no such day"],
  ["AT MOST 1 OF (a + b, c > 0)", "counts conditions"],
  ["AT MOST 1 OF a, b", "go in brackets"],
  ["x9 TO x1 > 0", "rising number"],
  ["x1 TO x99999 > 0", "limit"],
  ["G := x1 TO x999\nSUM OF (G * G) > 0", "100,000 names"],
])("%j is refused", (text, advice) => expect(inR(text)).toContain(advice));

test.each([
  'IF start > DATE "2024-01-01" THEN AT MOST 1 OF (a > 0, b IS BLANK)',
  "exactly 2 of (a = 1, b in (1, 2))",
  "t >= SUM OF (a, b)",
])("%s is printed as written", (text) => {
  expect(print(expressionOf(text), { style: styleOf(text) })).toBe(text);
});

test("a sum of numbered variables is printed as a run", () => {
  const [{ expression }] = rulesOf(parse("t = SUM OF (x1, x2 TO x4)"));
  expect(print(expression, { style: WORDS_STYLE })).toBe("t = SUM OF (x1 TO x4)");
});

test("formatting keeps a phrase apart from its brackets, and a share together", () => {
  const text = "SUM OF(a,b)<=80 % of  c+of(d)";
  expect(applyEdits(text, format(text))).toBe("SUM OF (a, b) <= 80% of c + of(d)");
});

test("renaming a variable writes out the runs that hold it", () => {
  const text = "x1 TO x3 <= pmax(x2 TO x3) + SUM OF y1 TO y2";
  expect(applyEdits(text, rename(parse(text), "x2", "z").edits)).toBe(
    "var_group(x1, z, x3) <= pmax(z, x3) + SUM OF y1 TO y2",
  );
});

describe("the words of phrases are not reserved", () => {
  // Besides, the words by which a broken statement from SQL is told to go on.
  const words = [...PHRASE_WORDS, "case", "end", "select", "from", "where"];
  const rules = [
    ...["@", "@ > @", "@ - 1 > -@", "NOT @", "@ AND @ OR NOT @", "@ (@) > 0", "f(@, @ = @)", "x$@ > 0"],
    ...["IF @ THEN @ ELSE @", "if (@) @ else @", "if (a) @ > 0", "if (a)\n@", "IF (a) OR @ THEN b"],
    ...["@ IN (@, 1)", "@ NOT IN @", "@ BETWEEN @ AND @", "@ IS MISSING", "@ %in% @", "@: @ > 0", "@ := @"],
  ];

  test("stored rules can rely on it: the reserved words are those of version 0.1.0", () =>
    expect(KEYWORDS.join(" ")).toBe("if then else and or not in between is true false"));

  test.each(words)("%s reads like any name, beside any other", (lowerCase) => {
    for (const rule of rules) {
      for (const [index, other] of words.entries()) {
        const word = index % 2 ? lowerCase : lowerCase.toUpperCase();
        let uses = 0;
        const named = rule.replaceAll("@", () => (uses++ % 2 ? other : word));
        const quoted = named.replace(new RegExp(`(?<!IS )\\b(${word}|${other})\\b`, "g"), "`$1`");
        expect(shapeOf(named), named).toBe(shapeOf(quoted));
        expect(variableNamesOf(expressionOf(named))).toEqual(variableNamesOf(expressionOf(quoted)));
        expect(sourcesIn(`a > ${other}\n${named}\n${other} > 0`), named).toHaveLength(3);
      }
    }
  });
});
