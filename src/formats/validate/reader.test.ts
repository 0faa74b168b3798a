import { describe, expect, test } from "vitest";
import { lines, read, rulesIn, textIn, written } from "../testing/files";

const yaml = (...each: string[]) => textIn("a.yaml", lines(...each));

describe("YAML", () => {
  test.each([
    ["!is.na(x)", "!is.na(x)"],
    ["! (x < 0)", "!(x < 0)"],
    ["!is.na(x) & !is.na(y)", "!is.na(x) & !is.na(y)"],
    ["\n    !is.na(x)", "!is.na(x)"],
    ["! 'x > 0'", "x > 0"],
    ["!!str x > 0", "x > 0"],
    ['x %in% c("---", " !")', 'x %in% c("---", " !")'],
    ["|\n    if (x > 0)\n      y > 0", "if (x > 0) y > 0"],
  ])("reads the expression %j", async (expr, rule) => {
    expect(rulesIn(await yaml("rules:", `- expr: ${expr}`))).toEqual([rule]);
  });

  test("reads a definition as export_yaml writes it", async () => {
    const text = await yaml("rules:", "- expr: '`:=`(G, var_group(a, b))'", "  name: V1", "- expr: G >= 0");
    expect(text).toContain("\nG := var_group(a, b)\n");
  });

  test("keeps every field, with its place and its type, and the comments", async () => {
    const file = lines(
      "---",
      "options:",
      "  lin.eq.eps: 1.0e-08",
      "---",
      "rules:",
      "# Signs",
      "- expr: x >= 0",
      "  name: '1'",
      "  label: 'no'",
      '  description: "One.\\nTwo."',
      "  owner: Sales",
      "  meta:",
      "    weight: 2",
      "    version: '2'",
      "    code: '01'",
      "    label: inner",
      '    years: [2025, "2026", {"a": true}]',
      "",
      "# The end",
    );
    expect(await written(await textIn("a.yaml", file), "yaml")).toBe(file);
  });

  test("reads non-breaking spaces in its layout as spaces", async () => {
    const text = await yaml("options:", "\u00a0\u00a0raise:\u00a0all", "rules:", "-\u00a0expr:\u00a0x > 0");
    expect(text).toBe(lines("#@ options.raise: all", "", "x > 0"));
  });

  test("writes out aliases and merged fields", async () => {
    const text = await yaml("rules:", "- &a {expr: x > 0, label: Sign}", "- <<: *a", "  expr: y > 0");
    expect(text).toBe(lines("#@ label: Sign", "x > 0", "", "#@ label: Sign", "y > 0"));
  });

  test("keeps an item without a rule as a comment, and says so", async () => {
    const { text, notes } = await read("a.yaml", lines("rules:", "- exp: x > 0", "  name: sign"));
    expect(rulesIn(text)).toEqual([]);
    expect(text).toMatch(/# sign.*x > 0/s);
    expect(notes).toContainEqual(expect.stringContaining("expr is missing on line 2"));
  });

  const doubling = Array.from(
    { length: 40 },
    (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`,
  );

  test.each([
    [
      ["---", "options:", "---", "rules:", "- expr: x > 0", " name: a"],
      /^a.yaml: Line 6: This is not valid YAML/,
    ],
    [["rules:", "- expr: x > 0", "  expr: y > 0"], /Line 3: expr stands twice/],
    [["rules:", "\t- expr: x > 0"], /Line 2: .* tabs/],
    [["rules:", "- expr: *x"], /Line 2: \*x refers to nothing/],
    [["options:", "  raise=all"], /Line 2: Write each option as/],
    [["title: Nothing"], /no list named rules/],
    [["rules:", "a0: &a0 []", ...doubling], /aliases written out/],
    [["rules:", "a: &a [*a]"], /50 levels/],
    [["rules:", `a: ${"[".repeat(100_000)}`], /50 levels/],
  ])("refuses what it can't read (%#)", async (file, message) => {
    await expect(yaml(...file)).rejects.toThrow(message);
  });
});

describe("include", () => {
  const including = (...names: string[]) =>
    lines("---", "include:", ...names.map((name) => `- ${name}`), "---");

  test("puts included rules first, and takes only the outer options", async () => {
    const inner = lines("---", "options: {raise: all}", "include: c.R", "---", "rules:", "- expr: b > 0");
    const text = await textIn("a.R", `${including("b.yml")}a > 0`, {}, { "b.yml": inner, "c.R": "c > 0" });
    expect(rulesIn(text)).toEqual(["c > 0", "b > 0", "a > 0"]);
    expect(text).not.toContain("raise");
  });

  test("lets no unfinished rule run on into the next file", async () => {
    const text = await textIn("a.R", `${including("b.R")}a > 0`, {}, { "b.R": "b +" });
    expect(rulesIn(text)).toEqual(["error", "a > 0"]);
  });

  test("names what is missing", async () => {
    await expect(read("a.R", including("b.R"))).rejects.toThrow(
      /a.R: Line 3: It includes b.R, which was not found/,
    );
  });

  test("refuses a circle", async () => {
    await expect(read("a.R", including("b.R"), {}, { "b.R": including("a.R") })).rejects.toThrow(
      "a.R → b.R → a.R",
    );
  });

  test("refuses includes that multiply", async () => {
    const levels = Array.from({ length: 30 }, (_, level) => [
      `${level}`,
      including(`${level + 1}`, `${level + 1}`),
    ]);
    const files = { ...Object.fromEntries(levels), 30: "x > 0" };
    await expect(read("a.R", including("0"), {}, files)).rejects.toThrow(/limit of 200 files/);
  });
});

describe("an R script", () => {
  test("names the calls whose rules it can't read, and keeps them as comments", async () => {
    const script = lines(
      "v <- validator(a > 0)",
      "# w <- validator(old > 0)",
      "v <- v + validator(b > 0)",
      'u <- validate::validator(.file = "z.yaml")',
      "confront(data, validator(c > 0))",
    );
    const { text, notes } = await read("a.R", script);
    expect(rulesIn(text)).toEqual(["a > 0", "b > 0", "c > 0"]);
    expect(text).toContain('# u <- validate::validator(.file = "z.yaml")');
    expect(notes).toContainEqual(expect.stringContaining("on line 4 are not read"));
  });

  test("is refused where all its rules are elsewhere", async () => {
    await expect(read("a.R", "library(validate)\nv <- validator(.data = rules)")).rejects.toThrow(
      "a.R: Line 2: This script takes its rules from another file or table",
    );
  });

  test("gives the rules in its call of validator", async () => {
    const script = lines(
      "library(validate)",
      "rules <- validator(",
      "  # Signs",
      "  sign = x >= 0,",
      "  G := var_group(a, b),",
      "  if (x > 0) G > 0",
      ")",
      "confront(data, rules)",
    );
    const { text, notes } = await read("a.R", script);
    expect(text).toBe(
      lines(
        "# library(validate)",
        "# Signs",
        "sign: x >= 0",
        "G := var_group(a, b)",
        "if (x > 0) G > 0",
        "# confront(data, rules)",
      ),
    );
    expect(notes).toEqual([expect.stringContaining("validator")]);
  });
});
