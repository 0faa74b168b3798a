import { describe, expect, test } from "vitest";
import { parse } from "../parser";
import { rulesOf } from "../rules";
import { sourcesIn } from "../testing/reading";
import { applyEdits, slice } from "../text";

describe("an error marks the slip and says what to do", () => {
  test.each([
    ["x >", ">", "stops short after >"],
    ["IF x > 0 THEN", "THEN", "Add what must hold"],
    ["IF x > 0 y > 0", "y", "THEN is missing"],
    ["x > 0 THEN y > 0", "THEN", "no IF before it"],
    ["y > 0 IF x > 0", "y > 0 IF x > 0", "IF comes first"],
    ["(x > 0", "(", "never closed"],
    ["x > 0)", ")", "closes nothing"],
    ['x = "a', '"a', "never closed"],
    ["net income > 0", "net income", "`net income`"],
    ["x > 1,000", "1,000", "Write 1000 for thousands, or a point if"],
    ["x > 1 000", "1 000", "between the thousands"],
    ["x < 5%", "5%", "0.25 for 25%"],
    ["x > §5", "§", "no meaning in a rule"],
    ["x > * 2", "*", "missing between > and *"],
    ["x + y", "x + y", "not a condition"],
    ["size = 1 OR 2", "2", "size = 1 OR size = 2"],
    ["IF form = 1 OR 2 THEN x > 0", "2", "as in form = 1 OR form = 2."],
    ["x <= 1,000,000", "1,000,000", "without commas"],
    ["age = 0..120", "= 0..120", "BETWEEN 0 AND 120"],
    ["END IF", "END IF", "needs no END IF"],
    ["ENDIF", "ENDIF", "needs no ENDIF"],
    ["a > 0 -> b > 0", "->", "IF … THEN"],
    ["IF a THEN x := 0", ":=", "Nothing joins"],
    ["x < 5% AND y < 10%", "5%", "0.25 for 25%"],
    ["0 < x > 1", ">", "in one direction"],
    ["x IS 3", "IS", "Write = for"],
    ["x BETWEEN 1", "BETWEEN", "two limits"],
    ["x > 0, y > 0", ",", "AND or OR"],
  ])("%s", (text, marked, advice) => {
    const [{ problem }, ...others] = rulesOf(parse(text));
    expect([slice(text, problem), others]).toEqual([marked, []]);
    expect(problem.message).toContain(advice);
  });

  test.each([
    ["-----", "# -----"],
    ["form = 1 OR 2", "form = 1 OR form = 2"],
  ])("%s can be fixed to %s", (text, fixed) => {
    expect(applyEdits(text, [parse(text).statements[0].problem.fixes[0].edit])).toBe(fixed);
  });

  test("the semicolon before an ELSE can be removed", () => {
    const text = "if a then b; else c";
    expect(applyEdits(text, [parse(text).statements[1].problem.fixes[0].edit])).toBe("if a then b else c");
  });

  test("a sign that starts a line can be moved up", () => {
    const text = "costs = wages # gross\n  + energy";
    expect(applyEdits(text, [parse(text).statements[1].problem.fixes[0].edit])).toBe(
      "costs = wages + # gross\n  energy",
    );
  });
});

describe("a line that is no rule leaves its neighbours alone", () => {
  test.each([
    "-----",
    "+++",
    "*****",
    "=====",
    "/* note */",
    "<rules>",
    "Notes, see below:",
    "Section 2:",
    "x >= 0,",
    "x >",
    "x > 1 +",
    "x > (1",
    "x %in% c(1, 2",
    "x IN",
    "x <= 80%",
    "x > 0 /* note */",
    "CHECK (x > 0),",
    "IF(x > 0, y > 0, TRUE)",
    "OR(x > 0; y > 0)",
    "IF x > 0 THEN y > 0,",
    "x BETWEEN 1 AND",
    "IF x > 0",
    'x == "a',
    "x > 0 }",
    "for (i in 1:3) print(i)",
  ])("%s", (line) => {
    expect(sourcesIn(`a > 0\n${line}\nb > 0\nc > 0`)).toEqual(["a > 0", `✗ ${line}`, "b > 0", "c > 0"]);
  });

  test("an open bracket does not pair with a stray one further down", () => {
    expect(sourcesIn("a > (1\nb > 0\nc > 0)")).toEqual(["✗ a > (1", "b > 0", "✗ c > 0)"]);
  });

  test("nor does a broken rule reach past a semicolon", () => {
    expect(sourcesIn("a b; c > 0")).toEqual(["✗ a b", "c > 0"]);
  });
});

describe("the tail of a broken rule does not pass for a rule", () => {
  test.each([
    "IF x => 0 THEN\ny > 0",
    "IF x => 0\nTHEN y > 0",
    "IF x > 0\n  y > 0",
    "IF x > 0,\ny > 0",
    "IF x > 0:\ny > 0",
    "if (x => 0)\ny > 0",
    "if (x => 0) {\ny > 0\n} else {\nz > 0\n}",
    "x => 0 |\ny > 0",
    "* x > 0 |\ny > 0",
    "net income +\ny > 0",
    "x => 0\n& w +\ny > 0",
    "(x => 0 |\ny > 0\n| z > 0)",
    "f(a b, function(v) {\ny > 0\nz > 0\n})",
  ])("%j", (text) => expect(sourcesIn(`${text}\nlast > 0`)).toEqual([`✗ ${text}`, "last > 0"]));

  test("nor where the rule has an edit number", () => {
    expect(sourcesIn("R-1: IF x > 0,\ny > 0")).toEqual(["✗ IF x > 0,\ny > 0"]);
  });
});
