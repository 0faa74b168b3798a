import fc from "fast-check";
import { expect, test } from "vitest";
import { PERL } from "./dialects";
import { matcherOf } from "./matcher";
import { piecesOf } from "./pieces";
import { matcherByPositions } from "./positions";

const { raw } = String;

/** The answers are those of R 4.2 in a UTF-8 locale: by default, and with `perl = TRUE`. */
test.each([
  [raw`^\w+$`, "Müller", true, false],
  [raw`^\W$`, "é", false, true],
  [raw`f\b`, "Café", false, true],
  [raw`\<é`, "é", true, false],
  [raw`^-\b`, "-", true, false],
  [raw`\>a`, "a", false, false],
  [raw`\s`, "a\u00a0b", false, false],
  ["^[[:alpha:]]+$", "Café", true, false],
  ["^[[:punct:]]$", "€", true, false],
  ["^[]é]$", "]", true, true],
  [raw`^[a\-z]$`, "-", false, true],
  [raw`^[\.]$`, ".", true, true],
  ["a.b", "a\nb", true, false],
  ["a$", "a\n", false, true],
])("%s on %j", (pattern, text, byDefault, inPerl) => {
  expect([false, true].map((isPerl) => matcherOf(pattern, { isPerl })(text))).toEqual([byDefault, inPerl]);
});

test.each([
  [raw`[\w.]+@`, "Add perl = TRUE"],
  ["[[:vowel:]]", "the class “[:vowel:]”"],
  ["a(", "can't be read"],
  ["[a", "can't be read"],
  [`${"(".repeat(5000)}a${")*".repeat(5000)}`, "can't be read"],
  [raw`^(a+)+\1$`, "might never finish"],
])("refusal %# says why", (pattern, reason) => {
  expect(() => matcherOf(pattern)).toThrow(reason);
});

test.each([
  "^([A-Za-z]+ ?)*$",
  "^(?=([A-Za-z]|[a-z]| )+$)",
  `^${"[A-Za-z ]*".repeat(20)}$`,
  "^([A-Za-z ]?){999999}$",
])("%s, which backtracking would never finish, is answered", (pattern) => {
  const name = "Koninklijke Nederlandse Papierfabriek Maastricht en Omstreken";
  expect([name, `${name} B.V.`].map(matcherOf(pattern))).toEqual([true, false]);
});

test("a simple backreference is run", () => {
  expect(["1111", "1121"].map(matcherOf(raw`^(\d)\1+$`))).toEqual([true, false]);
});

test("matching by positions agrees with JavaScript", () => {
  const repeat = fc.constantFrom("", "", "*", "+", "?", "+?", "{2}", "{0,2}", "{2,}", "{9}");
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((options) => options.join("|")),
    sequence: fc.array(tie("part"), { maxLength: 3 }).map((parts) => parts.join("")),
    part: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(fc.constantFrom("a", "b", "[^a]", "."), repeat).map((words) => words.join("")),
      fc.constantFrom("^", "$", raw`\b`),
      fc.tuple(tie("pattern"), repeat).map(([inner, times]) => `(${inner})${times}`),
      fc
        .tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("pattern"))
        .map(([look, inner]) => `(?${look}${inner})`),
    ),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 5 }), { minLength: 5 });
  const property = fc.property(pattern, texts, (source, samples) => {
    const expected = samples.map((text) => new RegExp(source, "u").test(text));
    expect(samples.map(matcherByPositions(piecesOf(source, PERL), "u"))).toEqual(expected);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
}, 60_000);
