import { describe, expect, test } from "vitest";
import { workbookOf } from "../formats/testing/workbook";
import { readDataset } from "./dataset";
import { tryRules } from "./testing/records";

const read = (csv, options?) => readDataset(Buffer.from(csv), options);

const numbersIn = ({ columns, size }) =>
  Object.fromEntries(
    columns.map((column) => [
      column.name,
      Array.from({ length: size }, (_, record) =>
        Number.isNaN(column.number(record)) ? null : String(column.number(record)),
      ),
    ]),
  );

describe("numbers", () => {
  test.each([
    ["a;b\n1,5;2\n-0,25;1e3", { a: ["1.5", "-0.25"], b: ["2", "1000"] }],
    ['a,b\n"1,5",.5\n 7 ,+2.', { a: ["1.5", "7"], b: ["0.5", "2"] }],
    ["a;b\n1,250;0,5\n2,500;1", { a: ["1.25", "2.5"], b: ["0.5", "1"] }],
    ["a\tb\nNA\t\n#N/A\t 3", { a: [null, null], b: [null, "3"] }],
    [
      "a,b\n9007199254740993,0.1234567890123456789",
      { a: ["9007199254740993"], b: ["0.1234567890123456789"] },
    ],
  ])("reads %j", async (csv, expected) => {
    expect(numbersIn(await read(csv))).toEqual(expected);
  });

  test.each([
    ['a,b\n"1,250",1\n3,1', [null, "3"]],
    ["a;b\n1.250;0,5\n3;1", [null, "3"]],
    ["a;b\n1.250,5;1\n1 250;1", [null, null]],
    ["a,b\n0x10,1\n1e999,1\n-,1", [null, null, null]],
  ])("does not guess at %j", async (csv, a) => {
    expect(numbersIn(await read(csv)).a).toEqual(a);
  });

  test("says so where a mark could be for thousands, and takes the user's word", async () => {
    const csv = "a;b\n1.250;1\n2.500;2";
    expect((await read(csv)).notes).toEqual([expect.stringContaining("1.250")]);
    expect(numbersIn(await read(csv, { decimalMark: "," })).a).toEqual([null, null]);
  });
});

describe("a thousands mark that the user names", () => {
  test.each([
    [".", "1.250;1.250.000,5;-12.000;0,5;1.25;0.125", ["1250", "1250000.5", "-12000", "0.5", null, null]],
    [",", "1,250;1,250,000.5;1.250;1,25;1,250,5", ["1250", "1250000.5", "1.25", null, null]],
    [" ", "1 250;1\u00a0250,5;12 50", ["1250", "1250.5", null]],
    ["'", "1'250.5;1’250", ["1250.5", "1250"]],
  ])("is %j in %j", async (thousandsMark, cells, expected) => {
    const csv = ["a", ...cells.split(";")].join("\n");
    expect(numbersIn(await read(csv, { thousandsMark, separator: ";" })).a).toEqual(expected);
  });

  test("can't be the decimal mark, which in a workbook is the point", async () => {
    await expect(read("a\n1", { thousandsMark: ",", decimalMark: "," })).rejects.toThrow("must differ");
    await expect(
      readDataset(workbookOf({ First: [["a"], ["1.125"]] }), { thousandsMark: "." }),
    ).rejects.toThrow("In a workbook");
  });
});

describe("the table", () => {
  test("passes over a title and blank lines, but not a record of empty cells", async () => {
    const { fileRows, notes } = await read("Survey 2024;;\na;b;c\n1;2;3\n\n;;\n4;5;6\n;;\n");
    expect(fileRows).toEqual([3, 5, 6]);
    expect(notes).toEqual(["The variable names were taken from row 2 of the file."]);
  });

  test("takes a blank line in a single column for a gap", async () => {
    expect(numbersIn(await read("a\n1\n\n2\n\n"))).toEqual({ a: ["1", null, "2"] });
  });

  test("takes R's row names for what they are", async () => {
    expect(numbersIn(await read('"a";"b"\n"1";5;6\n"2";7;8\n'))).toMatchObject({
      a: ["5", "7"],
      b: ["6", "8"],
    });
  });

  test("refuses a row with cells to spare, and tells of short rows and repeated names", async () => {
    await expect(read("a,b\n1,2\n1,5,2\n3,4")).rejects.toThrow("Row 3 has 3 cells, but there are 2 names.");
    expect((await read("a,b,a\n1,2,3\n1,2\n1,2,3")).notes).toEqual([
      expect.stringContaining("row 3"),
      expect.stringContaining("named “a”"),
    ]);
  });

  test.each(["", "a,b\n", "\n\n"])("refuses %j, which holds no records", async (csv) => {
    await expect(read(csv)).rejects.toThrow("There are no records");
  });

  test("counts the cells that short rows lack towards the limit", async () => {
    const csv = `${"a,".repeat(10_000)}b\n${"1,2\n".repeat(20_000)}`;
    await expect(read(csv, { separator: "," })).rejects.toThrow("more than 25,000,000 cells");
  });

  test("passes on the note about a stray quotation mark", async () => {
    expect((await read('x,c\n1,"a\n-2,b\n-3,c"\n4,d')).notes).toEqual([
      expect.stringContaining("quotation mark"),
    ]);
  });

  test("tells of accents that a typed category would not match", async () => {
    expect((await read("a,b\nCafé,Cafe\u0301")).notes).toEqual([
      expect.stringContaining("In “b”, some accents"),
    ]);
  });

  test("reads the first sheet with records, or the one asked for", async () => {
    const bytes = workbookOf({ Cover: [["Survey"]], First: [["a"], ["1"]], Second: [["a"], ["2"]] });
    expect(numbersIn(await readDataset(bytes))).toEqual({ a: ["1"] });
    expect(numbersIn(await readDataset(bytes, { sheet: "Second" }))).toEqual({ a: ["2"] });
    expect((await readDataset(bytes, { sheet: "second" })).sheet).toBe("Second");
    await expect(readDataset(bytes, { sheet: "Third" })).rejects.toThrow("“Cover”, “First” and “Second”");
  });
});

describe("columns and variables", () => {
  test("a cell that is no number is reported, and is not 0", async () => {
    const { results } = await tryRules("staff <= 0", "Title\nid,staff,x\n1,0,x\n2,n/a,x\n");
    expect(results.rules[0]).toMatchObject({ pass: 1, fail: 0, missing: 1 });
    expect(results.unreadable).toEqual([
      { column: "staff", needed: "number", count: 1, cells: [{ row: 2, address: "B4", text: "n/a" }] },
    ]);
  });

  test("a variable without a column is named, with a near name that can be matched to it", async () => {
    const csv = "Turnovr,total costs\n1,2";
    const rules = "turnover > 0\ntotal.costs > 0\nwages > 0";
    const { results } = await tryRules(rules, csv);
    expect(results.unmatched).toMatchObject([
      { variable: "turnover", suggestion: "Turnovr" },
      { variable: "wages", suggestion: null },
    ]);
    expect(results.rules.map(({ problem }) => problem !== null)).toEqual([true, false, true]);
    const matched = await tryRules(rules, csv, { matches: [["turnover", "Turnovr"]] });
    expect(matched.results.rules[0].pass).toBe(1);
  });

  test("names that objects have are ordinary names", async () => {
    const { locate } = await tryRules("`__proto__` > constructor", "__proto__,constructor\n1,2");
    expect(locate()[0].change).toHaveLength(1);
  });
});

test("as text, a number has a decimal point and keeps its other signs", async () => {
  const { results } = await tryRules('paste0(a, b) == "0.5007"', "a;b\n0,5;007");
  expect(results.rules[0].pass).toBe(1);
});
