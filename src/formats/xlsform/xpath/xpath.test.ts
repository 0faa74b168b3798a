import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseXPath } from "../../../language/form/xpath/parser";
import { printInFull } from "../../../language/printer";
import { expressionOf } from "../../../language/testing/reading";
import { toXPath } from "./from-rule";
import { rewritten } from "./rewriting";
import { inWords, readCell } from "./to-rule";

const meaningOf = (cell: string) => readCell(cell, "condition", "q");

describe("a condition is read", () => {
  test.each([
    [". >= 0 and .<=${a}*2", "q >= 0 AND q <= a * 2"],
    ["${a}=1 or ${b}=1 and ${c}=1", "a = 1 OR (b = 1 AND c = 1)"],
    ["(${a} - 1) div -2 > ${a-b} - (1 - .5)", "(a - 1) / -2 > `a-b` - (1 - .5)"],
    ["not(selected(., ‘a’)) or count-selected(.)=1", 'q HAS NOT CHOSEN "a" OR count_chosen(q) = 1'],
    ["selected(${a}, 01) and selected(${a}, ' b ')", 'a HAS CHOSEN "1" AND a HAS CHOSEN "b"'],
    ["${a} = '' or ${b} != \"\"", "a IS MISSING OR b IS NOT MISSING"],
    ["if(${a} > 1, . > 2, 1)", "IF a > 1 THEN q > 2 ELSE TRUE"],
    ["if(${a} > 1, 1, 0) + coalesce(${b}, 0) < 2", "ifelse(a > 1, 1, 0) + coalesce(b, 0) < 2"],
    ["string-length() < 3 or . > today() - 7", "nchar(q) < 3 OR q > Sys.Date() - 7"],
    [". > date('2020-01-31')", 'q > DATE "2020-01-31"'],
    [".>0 and.<5", "q > 0 AND q < 5"],
    ["0", "FALSE"],
    ["FALSE", "FALSE"],
    ["'false'", "TRUE"],
    // XPath compares the outcome of the first comparison with the last number.
    ["0 < . < 5", 'xpath("0 < . < 5")'],
    [". mod 2 = 0 and regex(., 'a  b')", `xpath(". mod 2") = 0 AND xpath("regex(., 'a  b')")`],
    [
      "instance('a')/root/item[name = ${a}]/n > ../b",
      `xpath("instance('a')/root/item[name = \${a}]/n") > xpath("../b")`,
    ],
    ["${last-saved#a} = 1e3", 'xpath("${last-saved#a}") = xpath("1e3")'],
  ])("%s", (cell, words) => {
    expect(inWords(meaningOf(cell))).toBe(words);
  });
});

test.each([
  ["${a} = 'x", "A quotation mark is never closed."],
  ["${a} = 1 AND ${b} = 1", "Write AND in small letters."],
  ["${a} == 1", "It makes no sense from “= 1” on."],
  ["${a} >", "It ends too soon."],
  ["selected(${a}, 'x'", "A closing ) is missing."],
])("%s is no XPath", (cell, problem) => expect(parseXPath(cell)).toBe(problem));

test.each([
  "(".repeat(9000) + "1" + ")".repeat(9000),
  "1*".repeat(9000) + "1 > 0",
  "-".repeat(9000) + "1 > 0",
])("what is too deep for our language is carried along: %#", (cell) =>
  expect(inWords(meaningOf(cell))).toMatch(/^xpath\(/),
);

test.each([
  ["q BETWEEN 1 AND a AND b NOT IN (1, 2)", "(. >= 1 and . <= ${a}) and not(${b} = 1 or ${b} = 2)"],
  [`IF a = "it's" THEN q IS NOT MISSING`, `if(\${a} = "it's", . != '', true())`],
  ['2 * xpath("1 + 1") / (a * b) > 1e3', "2 * (1 + 1) div (${a} * ${b}) > 1000"],
])("%s is written", (rule, cell) => expect(toXPath(expressionOf(rule), { self: "q" })).toBe(cell));

test.each([
  ["selected( ${a},“x” )", 'a HAS CHOSEN "y"', "selected( ${a},'y' )"],
  ["(${a}!=1)  or\n(${a}!=2)", "a <> 1 AND a <> 2", "(${a}!=1)  and\n(${a}!=2)"],
  ["(${a}=1) and\n(${b}=1) and\n(${c}=1)", "a = 1 AND c = 1", "(${a}=1) and\n(${c}=1)"],
  ["${a}=1 and ${b}=1", "a = 1 AND (b = 1 OR c = 1)", "${a}=1 and (${b}=1 or ${c} = 1)"],
  ["${q}>0", "q > 0 AND q < 9", "${q}>0 and ${q} < 9"],
  ["not(${a}=1 or ${b}=1)", "NOT b = 1", "not(${b}=1)"],
])("%j keeps what it can on becoming %s", (cell, rule, expected) =>
  expect(rewritten(cell, expressionOf(rule), { use: "condition", self: "q", writesDot: true })).toBe(
    expected,
  ),
);

const { condition } = fc.letrec<{ condition: string; value: string }>((tie) => {
  const joined = (part: "condition" | "value", ...signs: string[]) =>
    fc.tuple(tie(part), fc.constantFrom(...signs), tie(part)).map((parts) => parts.join(" "));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(".", "${a}", "${b}", "1", "'x'", "''", "-2", "today()", "int(.)"),
      joined("value", "+", "-", "*", "div"),
      tie("value").map((inner) => `(${inner})`),
    ),
    condition: fc.oneof(
      { maxDepth: 3 },
      joined("value", "=", "!=", "<"),
      fc.constantFrom("selected(., 'x')", "selected(${a},1)", "${a}", "0"),
      joined("condition", "and", "or"),
      fc.tuple(fc.constantFrom("", "not"), tie("condition")).map(([name, inner]) => `${name}(${inner})`),
    ),
  };
});

test("any cell that is rewritten as another reads back as that one", () =>
  fc.assert(
    fc.property(condition, condition, (old, wanted) => {
      const words = expressionOf(`ASK q WHEN ${inWords(meaningOf(wanted))}`);
      const node = words.kind === "step" ? words.condition! : words;
      const cell = rewritten(old, node, { use: "condition", self: "q" });
      expect(printInFull(meaningOf(cell))).toBe(printInFull(meaningOf(wanted)));
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  ));
