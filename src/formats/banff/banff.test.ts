import { describe, expect, test } from "vitest";
import { lines, read, rulesIn, textIn, written } from "../testing/files";
import { workbookOf } from "../testing/workbook";
import { writeRules } from "../write";

const banff = (text: string, options = {}) => textIn("a.banff", text, options);

describe("reading", () => {
  test.each([
    ["a > b + 3", "a >= b + 3"],
    ["Pass: a < -5", "a <= -5"],
    ["FAIL : a > b * 3", "a <= b * 3"],
    ["fail: a <= b", "a >= b"],
    ["fail: a != b", "a == b"],
    ["a\n ≥ 0.5 × b – 1e3", "a >= 0.5 * b - 1e3"],
    ["2a:I + 1.5 b + 3LAND:n = total", "a + b + LAND == total"],
    ["prive\u0301 > 0", "prive\u0301 >= 0"],
    ["in + IN >= 0", "`in` + `in` >= 0"],
  ])("reads %j as %s", async (edit, rule) => {
    expect(rulesIn(await banff(`${edit};`))).toEqual([rule]);
  });

  test("says how Banff differs, and adds its signs on request", async () => {
    const { notes } = await read("a.banff", "a >= 0; a < b;");
    expect(notes).toEqual([
      expect.stringContaining("That changes “a < b”"),
      expect.stringContaining("non-negative"),
    ]);
    expect(rulesIn(await banff("a >= 0; a < b;", { nonNegative: true }))).toEqual([
      "a >= 0",
      "a <= b",
      "b >= 0",
    ]);
  });

  test.each([
    ["a >= 0;\nb >= 0\nc >= 0;", /Line 2: .* Is a semicolon missing/],
    ["a <= 0,5 * b;", /decimal point/],
    ["2a <= b;", /To multiply, write a \*/],
    ["a * b >= 0;", /can't be read from “\* b”/],
    ["a >= ;", /One side is empty/],
  ])("refuses %j", async (text, message) => {
    await expect(banff(text)).rejects.toThrow(message);
  });

  const record = (tag: string, values: object) =>
    `<${tag}>${Object.entries(values)
      .map(([key, value]) => `<${key}>${value}</${key}>`)
      .join("")}</${tag}>`;
  const EDITS = `<Root>${[
    record("edits", { editid: "e1", leftside: "a", operator: "&gt;", rightside: "9", modifier: "FAIL" }),
    record("edits", { editid: "e2", leftside: "2a:I + b", operator: "=", rightside: "c" }),
  ].join("\n")}</Root>`;
  const GROUPS = `<Root>${record("editgroups", { editgroupid: "g", editid: "e2" })}</Root>`;
  const SECOND = lines("#@ groups: g", "#@ prorating: 2a:I + b = c", "e2: a + b = c");

  test("reads the processor's XML, with the groups beside it", async () => {
    expect(await textIn("edits.xml", EDITS, {}, { "editgroups.xml": GROUPS })).toBe(
      `e1: a <= 9\n\n${SECOND}`,
    );
    expect(await textIn("editgroups.xml", GROUPS, { group: "g" }, { "edits.xml": EDITS })).toBe(SECOND);
    await expect(read("editgroups.xml", GROUPS)).rejects.toThrow("together with edits.xml");
    await expect(read("edits.xml", EDITS.replace("</rightside></edits></Root>", "</Root>"))).rejects.toThrow(
      "damaged on line 2",
    );
  });

  test("says that it guessed the encoding of XML, unless that is declared", async () => {
    const xml = `<r>${record("edits", { leftside: "privé", operator: "=", rightside: "1" })}</r>`;
    const guesses = async (start: string) =>
      (await read("edits.xml", Buffer.from(start + xml, "latin1"))).notes.filter((note) =>
        note.includes("Windows-1252"),
      );
    expect(await guesses("")).toHaveLength(1);
    expect(await guesses('<?xml version="1.0" encoding="ISO-8859-1"?>')).toEqual([]);
  });

  test("expands no entity that an XML file defines", async () => {
    const xml = `<!DOCTYPE r [<!ENTITY e "a">]><r>${record("edits", { leftside: "&e;", operator: "=", rightside: "1" })}</r>`;
    await expect(read("edits.xml", xml)).rejects.toThrow(/edits.xml: /);
  });

  test("reads the processor's workbook", async () => {
    const workbook = workbookOf({
      JOBS: [["jobid"]],
      EDITS: [
        ["editid", "leftside", "operator", "rightside", "modifier"],
        ["e1", "a", ">", "9", "fail"],
        ["e2", "2a:I + b", "=", "c"],
      ],
      EDITGROUPS: [
        ["editgroupid", "editid"],
        ["g", "e2"],
      ],
    });
    expect(await textIn("a.xlsx", workbook)).toBe(`e1: a <= 9\n\n${SECOND}`);
  });
});

describe("writing", () => {
  test.each([
    ["total == a + 2*b", ["total = a + 2 * b"]],
    ["0 <= a <= 1e3", ["a >= 0", "a <= 1000"]],
    ["2 * (a - b) <= 1 / 3", ["6 * a <= 6 * b + 1"]],
    ["!(a > b / 4)", ["4 * a <= b"]],
    ["abs(a) <= 5L", ["a <= 5", "a >= -5"]],
    ["#@ prorating: 2a:I + b = c\na + b = c", ["2a:I + b = c"]],
    ["#@ prorating: 2a:I + b = c\na = c", ["a = c"]],
  ])("writes %j", async (rule, edits) => {
    const { content, losses } = await writeRules(rule, "banff");
    expect(String(content).split(";\n").toSorted()).toEqual(["", ...edits].toSorted());
    expect(losses).toEqual([]);
  });

  test.each([
    ["a > 0", "a >= 0;\n", /^Weakened/],
    ["IF a > 0 THEN b >= 0", "", /^Left out.* several cases/],
    ["a >= 0 AND size = 'small'", "a >= 0;\n", /^Partly left out.* categories/],
    ["a * b >= 0", "", /products/],
    ["a IS INTEGER", "", /whole numbers/],
    ["a >", "", /has an error/],
  ])("names %j as a loss", async (rule, file, reason) => {
    expect(await writeRules(rule, "banff")).toMatchObject({
      content: file,
      losses: [{ line: 1, rule, reason: expect.stringMatching(reason) }],
    });
  });

  test("keeps apart names that Banff would take for one", async () => {
    expect(await written("net.pay + net_pay + Net_Pay + `2é` >= 0", "banff")).toBe(
      "_2e + Net_Pay + net_pay_3 + net_pay_2 >= 0;\n",
    );
    expect(rulesIn(await banff(await written("Pay <= pay", "banff")))).toEqual(["Pay <= pay_2"]);
  });

  test.each([
    ["#@ groups: a, b\nx >= 0\n#@ groups: c\ny >= 0", ["a, b and c"]],
    ["#@ dataset: a\nx >= 0\ny >= 0", ["a"]],
    ["#@ groups: a, b\nx >= 0\n#@ groups: b\ny >= 0", []],
    ["x >= 0", []],
  ])("says which groups it merges in %j", async (text, merged) => {
    const { notes } = await writeRules(text, "banff");
    expect(notes.flatMap((note) => /no place for groups \((.*?)\)/.exec(note)?.[1] ?? [])).toEqual(merged);
  });

  test("says which variables Banff will take as non-negative", async () => {
    expect((await writeRules("a >= 0\nb <= a", "banff")).notes).toEqual([
      expect.stringMatching(/accept_negative.* of b\.$/),
    ]);
  });
});
