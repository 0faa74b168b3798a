import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "./lexer";
import { parse } from "./parser";
import { rulesOf } from "./rules";
import { forAll } from "./testing/property";
import { shift, slice } from "./text";
import { isWritten, nodesOf } from "./tree";

const PIECES = [
  ...String.raw`x y G x>0 y<=1 1 0.5 1e999 "a" " ' “ ( ) ( ) [ ] { } , ; : := <- <-1 = == < > + - * / ^ & | ! ~ $ \ %in% % # #@`.split(
    " ",
  ),
  ..."IF THEN ELSE AND OR NOT IN BETWEEN IS MISSING if function NA TRUE c( var_group( ` 😀 \ud800 \0".split(
    " ",
  ),
  ...["\n", "\n", "\n", "\r\n", "\n  ", " ", "\nIF x > 0 THEN y > 0\n", "\nG := var_group(x, y)\n"],
];

const texts = fc.oneof(
  fc
    .tuple(
      fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: "max" }),
      fc.constantFrom("", " ", " "),
    )
    .map(([pieces, gap]) => pieces.join(gap)),
  fc.string({ unit: "binary" }),
);

const isInside = (inner, outer) =>
  outer.start <= inner.start && inner.start <= inner.end && inner.end <= outer.end;

test("any text gives a tree that holds every token once, with every span inside its statement", () => {
  forAll(texts, 2000, (text) => {
    const document = parse(text);
    let done = 0;
    for (const statement of document.statements) {
      const { problem, expression, source, sourceStart, arrows, end } = statement;
      const nodes = expression ? nodesOf(expression).filter(isWritten) : [];
      const spans = [...nodes.map((node) => shift(node, sourceStart)), ...arrows, problem ?? statement];
      expect(isInside(statement, { start: done, end: text.length })).toBe(true);
      expect(spans.filter((span) => !isInside(span, statement))).toEqual([]);
      expect(slice(text, { start: sourceStart, end })).toBe(source);
      done = end;
    }
    const content = tokenize(text).filter(
      ({ kind, value }) => !["comment", "newline", "end"].includes(kind) && value !== ";",
    );
    expect(content.filter((token) => !document.statements.some((each) => isInside(token, each)))).toEqual([]);
    expect(rulesOf(document).filter((rule) => !rule.expression && !rule.problem.message)).toEqual([]);
  });
});

test("a statement that is read among others reads the same alone", () => {
  forAll(texts, 2000, (text) => {
    for (const statement of parse(text).statements.filter(({ kind }) => kind !== "broken")) {
      const alone = parse(slice(text, statement)).statements;
      expect(alone.map(({ expression }) => expression)).toEqual([statement.expression]);
    }
  });
});

test.each([
  "(",
  "{\n",
  "{ x > 0\n",
  "if (\n",
  "x +\n",
  "IF x THEN\n",
  "f(x,\n",
  '"',
  'r"(',
  "function(\n",
  "#@ a\n",
  "x;",
  "- ",
])("20,000 times %j is read to the end", (piece) => {
  const text = `${piece.repeat(20_000)}\n\n;last > 0`;
  expect(parse(text).statements.at(-1).end).toBe(text.length);
});
