import { describe, expect, test } from "vitest";
import { workbookOf } from "../formats/testing/workbook";
import { readDataset } from "./dataset";

const read = (rows) => readDataset(Buffer.from(rows.replaceAll("|", "\n")));

describe("a row of totals", () => {
  test("is named with its reason, and stays a record", async () => {
    const { notes, size } = await read("id,a,b,c|1,10,0.1,0|2,20,0.2,0||3,30,0.4,0|,60,0.7,0");
    expect(size).toBe(4);
    expect(notes).toEqual([
      "Row 4 (row 6 of the file) looks like a row of totals: in “a” and “b” it holds the sum of the rows above. It is counted as a record. If it is none, delete it from the file.",
    ]);
  });

  test.each([
    ["with a label", "id,a|x,1|y,2|Total,3", "it says “Total”, and in “a” it holds the sum"],
    ["of rounded numbers", "id;a|x;100,1|y;200,1|Totaal;300,3", "holds about the sum"],
    ["in a single column", "a|4|8|15|16|23|66", "Row 6 "],
    ["with gaps and losses", "a,b,c|5,1,-9|NA,2,4|6,3,1|7,,2|18,6,-2", "in “a”, “b” and “c”"],
    ["beside a year", "year,a,b|2024,1,4|2024,2,5|2024,3,6|2024,6,15", "in “a” and “b”"],
    ["above a footnote", "id,a|x,1|y,2|Total,3|Source: survey,", "Row 3 "],
  ])("is found %s", async (_, rows, words) => {
    expect((await read(rows)).notes).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    ["zeros", "a,b|0,0|0,0|0,0|0,0|0,0|0,0|0,0"],
    ["a small file", "id,a,b|1,1,10|2,1,20|3,2,30"],
    ["one short sum", "a|1|2|3|6"],
    ["a repeated record", "a,b,c,d,e|1,2,3,4,5|0,0,0,0,0|1,2,3,4,5"],
    ["signs that cancel", "a,b|1,2|-1,-2|1,2|-1,-2|1,2|1,2"],
    ["one sum among many columns", "a,b,c|1,7,3|1,8,3|1,9,3|1,7,3|1,8,3|5,9,3"],
    ["a firm called Total", "name,a|BP,120|Shell,300|Total,180"],
  ])("is not seen in %s", async (_, rows) => {
    expect((await read(rows)).notes).toEqual([]);
  });
});

describe("a row of units or labels", () => {
  test("is named with its reason, and stays a record", async () => {
    const { notes, size } = await read("id,name,pay,staff|,,x 1000 EUR,persons|1,A,5,2|2,B,6,3");
    expect(size).toBe(3);
    expect(notes).toEqual([
      "Row 1 (row 2 of the file) looks like a row of units or labels: it has text where the rows below have numbers, such as “x 1000 EUR” in “pay”. It is counted as a record. If it is none, delete it from the file.",
    ]);
  });

  test.each([
    ["in a single column", "name,pay|,€|A,5|B,6"],
    ["above a slip", "a,b|Age,Pay|1,1|2,2|3,many|4,4|5,5"],
  ])("is found %s", async (_, rows) => {
    expect((await read(rows)).notes).toEqual([expect.stringContaining("units or labels")]);
  });

  test.each([
    ["one slip", "name,a|A,many|B,2|C,4"],
    ["a record with a number", "id,a,b|1,few,many|2,2,3|4,4,5"],
    ["a record without answers", "id,a,b,c|A,n/a,n/a,-|B,2,3,1|C,4,5,1"],
    ["a record of gaps", "a,b|NA,|1,2|4,4"],
    ["two records", "a,b|x1,y1|1,2"],
    ["columns of codes", "a,b|A1,B1|1,2|C1,D1|3,4"],
  ])("is not seen in %s", async (_, rows) => {
    expect((await read(rows)).notes).toEqual([]);
  });
});

test("a workbook can have both", async () => {
  const rows = ["id,a,b", ",kg,ha", "1,1,4", "2,2,5", "3,3,6", ",6,15"].map((row) => row.split(","));
  expect((await readDataset(workbookOf({ Farms: rows }))).notes).toEqual([
    expect.stringMatching(/^Row 1 .* units/),
    expect.stringMatching(/^Row 5 .* totals/),
  ]);
});
