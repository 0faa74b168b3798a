import fc from "fast-check";
import { expect, test } from "vitest";
import { call, comparison, junction, logical, negation } from "./build";
import { print, printName, printText } from "./printer";
import { R_STYLE, styleOf, WORDS_STYLE } from "./style";
import { forAll } from "./testing/property";
import { expressionOf } from "./testing/reading";
import { mapChildren, withoutBrackets } from "./tree";

const awkward = fc.string({ unit: fc.constantFrom(..."a1_. `\"'\\#\n\u0085é“"), minLength: 1 });
const name = fc.oneof(fc.constantFrom("x", "y", "if", "Or", "NA", "function", "missing", "TRUE"), awkward);

const { tree } = fc.letrec((tie) => {
  const inner = tie("tree");
  const built = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
  const some = fc.array(inner, { minLength: 2, maxLength: 3 });
  return {
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        built((name) => ({ kind: "name", name }), name),
        built((digits) => ({ kind: "number", digits }), fc.constantFrom("1", "0.5", "1e-9")),
        built((value) => ({ kind: "text", value }), awkward),
        built(logical, fc.boolean()),
      ),
      built(negation, inner),
      built((operand) => ({ kind: "prefix", operator: "-", operand }), inner),
      built(
        (operands, subtracted) => ({
          kind: "sum",
          terms: operands.map((operand, index) => ({ operand, subtracted: subtracted && index > 0 })),
        }),
        some,
        fc.boolean(),
      ),
      built(
        (operator, left, right) => ({ kind: "binary", operator, left, right }),
        fc.constantFrom("*", "/", "^", ":", "%in%", "%%"),
        inner,
        inner,
      ),
      built(comparison, inner, fc.constantFrom("<", "==", "!=", ">="), inner),
      built(junction, fc.constantFrom("and", "or"), some),
      built(call, fc.constantFrom("c", "in_range", "between", "f"), some),
      built((name, value) => call(name, [value]), fc.constantFrom("is.na", "is.integer"), inner),
      built(
        (condition, consequence, alternative) => ({ kind: "if", condition, consequence, alternative }),
        inner,
        inner,
        fc.option(inner, { nil: undefined }),
      ),
    ),
  };
});

/** Without what printing may change: spans, brackets, and how a run of one operator is grouped. */
function essenceOf(root) {
  const flattened = (written) => {
    const node = mapChildren(withoutBrackets(written), flattened);
    if (node.kind === "sum" && node.terms[0].operand.kind === "sum")
      return { ...node, terms: [...node.terms[0].operand.terms, ...node.terms.slice(1)] };
    if (node.kind !== "junction") return node;
    return {
      ...node,
      operands: node.operands.flatMap((each) => (each.operator === node.operator ? each.operands : each)),
    };
  };
  const dropSpans = (key, value) => (["start", "end", "operators"].includes(key) ? undefined : value);
  return JSON.parse(JSON.stringify(flattened(root), dropSpans));
}

test("parsing what is printed gives the same expression, in either spelling", () => {
  forAll(fc.tuple(tree, fc.constantFrom(R_STYLE, WORDS_STYLE)), 2000, ([expression, style]) => {
    const text = print(expression, { style });
    expect(essenceOf(expressionOf(`a := ${text}`)), text).toEqual(essenceOf(expression));
  });
});

test.each([
  "IF staff > 0 AND size IN (1, 2) THEN wages <> 0 OR rent IS NOT MISSING",
  "if staff = 0 then x between 1 and 2 else y not in (3)",
  "if (a == 1 && !is.na(b)) c %in% 1:3 || d",
  "x ≤ 1 | y ≠ 2",
])("%s is printed in its own spelling", (text) => {
  expect(print(expressionOf(text), { style: styleOf(text) })).toBe(text);
});

test("tidying drops needless brackets, but for an AND inside an OR", () => {
  expect(print(expressionOf("((a) > (b * c)) | d & (e)"), { tidy: true })).toBe("a > b * c | (d & e)");
});

test("names and texts are quoted so that R reads them too", () => {
  expect(["a.b", "a b", "_a", "for", "1a"].map(printName)).toEqual(["a.b", "`a b`", "`_a`", "`for`", "`1a`"]);
  expect(printText('a"\\\n')).toBe(String.raw`"a\"\\\x0a"`);
});
