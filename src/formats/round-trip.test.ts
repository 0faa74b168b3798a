/** What is written reads back as the same rules, with the same names, fields and comments. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeAnnotation } from "../language/annotations";
import { parse } from "../language/parser";
import { printName, printText } from "../language/printer";
import { readRuleSet } from "../logic/rule-set";
import { entriesOf } from "./entries/from-text";
import { FORMATS } from "./formats";
import { textIn, written } from "./testing/files";

const PIECES = [
  ..."ab 1é😀'\"`,;:\t\n#!&*=+-@|<>[]{}\\%?\x1b\u2028",
  "---",
  "no",
  "0.5",
  "null",
  ": ",
  " #",
  " !",
  "_x0041_",
];
const words = fc
  .string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 })
  .filter((text) => text === text.trim());

const variable = fc.constantFrom("a", "b", "net.pay", "`net pay`", "privé");
const number = fc.constantFrom("0", "1", "-2", "0.25", "1e3");
const side = (name: fc.Arbitrary<string>) =>
  fc.oneof(
    name,
    fc.tuple(number, name, number).map(([a, b, c]) => `${a} * ${b} + ${c}`),
  );
const spaced = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((each) => each.join(" "));
const one = fc.constantFrom;

const { rule } = fc.letrec<{ rule: string; condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    spaced(side(variable), one("<", "≤", "=", "<>", ">="), number),
    spaced(one("size IN ("), words.map(printText), one(")")),
    one(
      "married",
      "NOT married",
      "a IS MISSING",
      "b IS INTEGER",
      "a BETWEEN 0 AND 9",
      "0 < a <= 1",
      "nzchar(id)",
    ),
    spaced(one("("), tie("condition"), one("AND", "OR", "&&", "|"), tie("condition"), one(")")),
  ),
  rule: fc.oneof(
    tie("condition"),
    spaced(one("IF"), tie("condition"), one("THEN", "\nTHEN"), tie("condition")),
  ),
}));

const key = fc.oneof(
  one("label", "description", "severity", "created"),
  words.map((word) => `k${word}`),
);
const comment = words.map((word) => `# ${word}`).filter((line) => !/---|\p{Cc}|\u2028/u.test(line));
const entry = fc
  .record({
    rule,
    name: fc.option(words),
    fields: fc.dictionary(key, words, { maxKeys: 3 }),
    comment: fc.option(comment),
    isKept: fc.boolean(),
  })
  .map(({ rule, name, fields, comment, isKept }) => {
    const annotations = Object.entries(fields).map((field) => writeAnnotation(...field));
    return [comment, ...annotations, isKept && "#@ keep", (name ? `${printName(name)}: ` : "") + rule]
      .filter(Boolean)
      .join("\n");
  });

function expectSameMeaning(after: string, before: string) {
  const [read, original] = [readRuleSet(after).rules, readRuleSet(before).rules];
  expect(read).toHaveLength(original.length);
  // Equal formulas are one object.
  read.forEach(({ formula, text }, index) =>
    expect(formula && formula === original[index].formula, text).toBe(true),
  );
}

const remarksOf = (text: string) =>
  entriesOf(parse(text)).entries.map(({ name, fields, above }) => [
    name,
    Object.fromEntries(fields),
    above.filter(Boolean),
  ]);

test.each(["validate", "yaml", "csv", "tsv", "xlsx"] as const)("%s", (format) =>
  fc.assert(
    fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 5 }), async (entries) => {
      const text = entries.join("\n");
      const back = await textIn(`a.${FORMATS[format].extensions[0]}`, await written(text, format));
      expectSameMeaning(back, text);
      expect(remarksOf(back)).toEqual(remarksOf(text));
    }),
    { seed: 1, numRuns: 150 },
  ),
);

test("banff", () => {
  const edit = spaced(
    one("", "(1 / 3) *"),
    side(one("a", "b")),
    one("<=", "=", ">="),
    fc.oneof(number, side(one("c", "d"))),
  );
  return fc.assert(
    fc.asyncProperty(
      fc.array(
        edit.filter((each) => !each.includes("0 *")),
        { minLength: 1 },
      ),
      async (edits) => {
        const text = edits.join("\n");
        expectSameMeaning(await textIn("a.banff", await written(text, "banff")), text);
      },
    ),
    { seed: 1 },
  );
});
