import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RULE_FILE_LIMITS } from "../limits";
import { workbookOf } from "../testing/workbook";
import { withoutGuard, writeDelimited } from "./delimited";
import { columnLetters } from "./table";
import { readTables } from "./table-reader";
import { writeWorkbook } from "./xlsx/writer";

async function rowsOf(file: string | Uint8Array, limits = {}, options = {}) {
  const bytes = typeof file === "string" ? Buffer.from(file) : file;
  return (await readTables(bytes, { ...RULE_FILE_LIMITS, ...limits }, options)).sheets[0].rows();
}

const awkward = fc.constantFrom(...`"',;\t\n=+-@<&> a1é😀\x1b`, "_x0041_");
const tables = fc.array(fc.array(fc.string({ unit: awkward, minLength: 1 }), { minLength: 1 }), {
  minLength: 1,
});

describe("CSV", () => {
  test.each([
    ["commas", 'a,b\n"1,5",x\n'],
    ["semicolons", "a;b\r\n1,5;x\r\n"],
    ["tabs", "a\tb\r1,5\tx"],
    ["bars", "a|b\n1,5|x"],
  ])("reads %s", async (_, text) => {
    expect(await rowsOf(text)).toEqual([
      ["a", "b"],
      ["1,5", "x"],
    ]);
  });

  test("keeps row numbers past a title, an empty row and a line that names the separator", async () => {
    expect(await rowsOf("Sales, 2026\n\na;b\n1;2")).toEqual([["Sales, 2026"], [""], ["a", "b"], ["1", "2"]]);
    expect(await rowsOf("sep=;\na,b;c")).toEqual([[""], ["a,b", "c"]]);
  });

  test("does not cut one column of decimal commas in two", async () => {
    expect(await rowsOf("share\n0,5\n0,25")).toEqual([["share"], ["0,5"], ["0,25"]]);
  });

  test("names the row of a stray quotation mark", async () => {
    await expect(rowsOf('a,b\n1,2\n"3,4\n5,6')).rejects.toThrow(/In row 3, .* never closes/);
  });

  test.each([
    ['x,c\n1,"a\n-2,b\n-3,c"', true],
    ['x;y;c\n"1;2;a\n3;4";b\n5;6;c', true],
    ['x\n"1\n2"', true],
    ['x,c\n"Main Street 1\nLeeds",a', false],
    ['x,c\n1,"Main Street 1\nLeeds, West Yorkshire\nEngland\nUK"', false],
  ])("doubts whether quotation marks swallow rows in %j: %s", async (text, isDoubted) => {
    const { notes } = await readTables(Buffer.from(text), RULE_FILE_LIMITS);
    expect(notes).toEqual(isDoubted ? [expect.stringMatching(/^In row 2, .* rows of their own/)] : []);
  });

  test("writes no formula, and leaves numbers alone", () => {
    expect(writeDelimited([["=1+1", "@x", "-5", "-x", " +a", "a;=b"]])).toBe(
      `'=1+1,'@x,-5,'-x,' +a,"a;=b"\r\n`,
    );
  });

  test("reads back what it writes", () =>
    fc.assert(
      fc.asyncProperty(tables, fc.constantFrom(",", ";", "\t"), async (rows, separator) => {
        const read = await rowsOf(writeDelimited(rows, separator), {}, { separator });
        expect(read.map((row) => row.map(withoutGuard))).toEqual(rows);
      }),
      { seed: 1 },
    ));
});

describe("xlsx", () => {
  test("reads each kind of cell as the user sees it", async () => {
    const cells = [
      '<c r="B2" t="s"><v>0</v></c>',
      "<c><v>0.10000000000000001</v></c>",
      '<c s="1"><v>1</v></c>',
      '<c s="2"><v>46023</v></c>',
      '<c t="b"><v>1</v></c>',
      '<c t="e"><f>-x&lt;=0</f><v>#NAME?</v></c>',
      "<c><f>1+1</f><v>2</v></c>",
    ];
    const workbook = workbookOf(
      { one: `<row r="2">${cells.join("")}</row>` },
      {
        "xl/strings.xml": "<sst><si><r><t>a &#x1F600;</t></r><r><t>b</t></r><rPh><t>c</t></rPh></si></sst>",
        "xl/styles.xml":
          '<s><numFmt numFmtId="164" formatCode="00"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>',
      },
    );
    expect(await rowsOf(workbook)).toEqual([
      [],
      ["", "a 😀b", "0.1", "01", "2026-01-01", "TRUE", "=-x<=0", "2"],
    ]);
  });

  test("reads back what it writes", () =>
    fc.assert(
      fc.asyncProperty(tables, async (rows) => {
        expect(await rowsOf(writeWorkbook({ Rules: rows }))).toEqual(rows);
      }),
      { seed: 1 },
    ));

  test("says so when the file is cut short", async () => {
    await expect(rowsOf(writeWorkbook({ Rules: [["a"]] }).subarray(0, 900))).rejects.toThrow(
      /damaged or incomplete/,
    );
  });

  test("refuses to write a cell that Excel would refuse", () => {
    expect(() => writeWorkbook({ Rules: [["", "x".repeat(40_000)]] })).toThrow(/Cell B1/);
  });
});

test.each([
  ["a large file", "a,b\n1,2", { bytes: 5 }, /the limit is 1 MB/],
  ["many cells", ",".repeat(100), { cells: 50 }, /more than 50 cells/],
  ["a far cell", workbookOf({ one: '<row r="999999999"><c><v>1</v></c></row>' }), {}, /Sheet one: .* cells/],
  [
    "a sheet that unpacks to much",
    workbookOf({ one: " ".repeat(3e6) }),
    { unpackedBytes: 1e6 },
    /limit of 1 MB/,
  ],
  [
    "a long stretch without a tag",
    workbookOf({ one: " ".repeat(39e6) }),
    {},
    /Sheet one: .* between two tags/,
  ],
])("refuses %s", async (_, file, limits, message) => {
  await expect(rowsOf(file, limits)).rejects.toThrow(message);
});

test("names columns as a spreadsheet does", () => {
  expect([0, 25, 26, 701, 702].map(columnLetters)).toEqual(["A", "Z", "AA", "ZZ", "AAA"]);
});
