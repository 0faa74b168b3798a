import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { lines, textIn, written } from "../testing/files";
import { writeRules } from "../write";

test.each([
  ["a+b  ==  'c'", "a+b  ==  'c'"],
  ["IF a = 1 AND b <> 2 THEN c IN (1, 2)", "if (a == 1 & b != 2) c %in% c(1, 2)"],
  ["a ≥ 0.5 × b – 1 OR c = “d”", 'a >= 0.5 * b - 1 | c == "d"'],
  ["a\u00a0> 0", "a > 0"],
  ["a > 0 & b<-10", "a > 0 & b < -10"],
  ["0 <= a <= 1", "0 <= a & a <= 1"],
  ["a > 0 && b > 0", "a > 0 & b > 0"],
  ["a BETWEEN 0 AND 1", "in_range(a, 0, 1)"],
  ["a IS NOT MISSING", "!is.na(a)"],
  ["a IS INTEGER", "a %% 1 == 0"],
  ["married", "married == TRUE"],
  ["if (!married) xor(a, b > 0)", "if (!(married == TRUE)) xor(a == TRUE, b > 0)"],
  ["nzchar(a)", "nzchar(a) == TRUE"],
  ["all(a) | any(b > 0)", "all(a) == TRUE | any(b > 0)"],
  ['is_unique(a) & grepl("x", b)', 'is_unique(a) & grepl("x", b)'],
  ["if (a > 0) {\n  b > 0\n}\nelse {\n  b < 0\n}", "if (a > 0) b > 0 else b < 0"],
  ["a > 0 | if (b > 0) c > 0", "a > 0 | (if (b > 0) c > 0)"],
  ["a <= (if (b > 0) 1 else 2)", "a <= (ifelse(b > 0, 1, 2))"],
  ["if (a > 0) FALSE", "!(a > 0)"],
])("writes %j as %j", async (source, rule) => {
  expect(await written(source, "validate")).toBe(lines(rule));
});

const DEFINED = lines("G <- var_group(a, b)", "", "#@ label: Signs", "sign: G >= 0  # always");

test("writes definitions and groups out, with names in comments", async () => {
  expect(await written(DEFINED, "validate")).toBe(
    lines(
      ...["# G := var_group(a, b)", ""],
      ...["#@ name: sign.1", "#@ label: Signs", "a >= 0  # always"],
      ...["#@ name: sign.2", "#@ label: Signs", "b >= 0"],
    ),
  );
});

test("keeps every member of a group that is kept on its line", async () => {
  expect(await written("var_group(a, b) >= 0 #@ keep", "validate")).toBe(
    lines("a >= 0  #@ keep", "b >= 0  #@ keep"),
  );
});

test("keeps definitions on request, and reads the names back", async () => {
  const file = await written(DEFINED, "validate", { keepDefinitions: true });
  expect(await textIn("a.R", file)).toBe(DEFINED.replace("<-", ":="));
});

test("names a rule without a variable, and one with an error", async () => {
  const { content, losses } = await writeRules("one: 1 > 0\nx >;\ny > 0", "validate");
  expect(content).toBe(lines("# one: 1 > 0", "x >;", "y > 0"));
  expect(losses).toMatchObject([
    { line: 1, reason: expect.stringContaining("without a variable") },
    { line: 2, reason: expect.stringContaining("with its error") },
  ]);
});

test("writes no three dashes into YAML, where validate would cut the file", async () => {
  const file = await written('# ----\n#@ label: a --- b\nx != "-----"', "yaml");
  expect(file).not.toContain("---");
  expect(parseYaml(file)).toEqual({ rules: [{ expr: 'x != "-----"', label: "a --- b" }] });
});

test("names a rule with three dashes, which only YAML and tables carry into R", async () => {
  expect((await writeRules('y > 0\nx != "---"', "validate")).losses).toMatchObject([{ line: 2 }]);
});

test("quotes what YAML 1.1 would take for a tag, a logical or a number", async () => {
  const file = await written("#@ label: off\n#@ code: 010\n#@ at: 1:30\nn: !is.na(x)", "yaml");
  expect(parseYaml(file, { version: "1.1" }).rules).toEqual([
    { expr: "!is.na(x)", name: "n", label: "off", meta: { code: "010", at: "1:30" } },
  ]);
});

test.each([
  ["G := var_group(a, b)\nc > 0 OR 0 <= G <= 9", "c > 0 | (0 <= b & b <= 9)"],
  ["G := var_group(a, b)\nt = SUM OF G", "t == a + b"],
])("writes the group in %j out, since R would read it in another way", async (text, rule) => {
  expect(await written(text, "validate", { keepDefinitions: true })).toContain(rule);
});
