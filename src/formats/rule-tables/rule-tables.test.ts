import { describe, expect, test } from "vitest";
import { isKept } from "../../language/annotations";
import { parse } from "../../language/parser";
import { lines, read, rulesIn, textIn, written } from "../testing/files";
import { workbookOf } from "../testing/workbook";
import { writeRules } from "../write";

const csv = (text: string, options = {}) => textIn("a.csv", text, options);

describe("reading", () => {
  test("finds the header under a title, in any case, and keeps the other columns", async () => {
    const file = lines(
      "Rules;;;",
      ";;;",
      " Owner ;RULE ;Names;Label",
      "Sales;x %in% c(1, 2);r1;Codes",
      ";;;",
      "Signs;;;",
      ";y >= 0;;",
    );
    expect(await csv(file)).toBe(
      lines(
        "# Rules",
        "",
        "#@ Owner: Sales",
        "#@ label: Codes",
        "r1: x %in% c(1, 2)",
        "",
        "# Signs",
        "y >= 0",
      ),
    );
  });

  test.each([
    ["one column with commas", 'edit\nx %in% c(1, 2)\n"y > 0"'],
    ["no header", "x %in% c(1, 2)\ny > 0"],
    ["no header, and names", "r1;x %in% c(1, 2)\nr2;y > 0"],
    ["a header in another language", "Nr;Ehto\n1;x %in% c(1, 2)\n2;y > 0"],
    ["a column Rule of numbers", "Rule;Test\nR1;x %in% c(1, 2)\nR2;y > 0"],
    ["a title that looks like a rule", "Staff >= 10 only\nRules (2026)\nname;rule\n;x %in% c(1, 2)\n;y > 0"],
    ["spaces after the commas", 'name, rule\nr1, "x %in% c(1, 2)"\nr2, y > 0'],
  ])("reads a table with %s", async (_, file) => {
    expect(rulesIn(await csv(file))).toEqual(["x %in% c(1, 2)", "y > 0"]);
  });

  test("lets no faulty cell run on into its neighbours", async () => {
    const text = await csv(
      lines("rule", "a +", "b > 0", "& c > 0", "if (d > 0)", "e > 0", "(f > 0", "g > 0", "h = 'i", "j > 0"),
    );
    expect(rulesIn(text)).toEqual([
      "error",
      "b > 0",
      "error",
      "error",
      "e > 0",
      "error",
      "g > 0",
      "error",
      "j > 0",
    ]);
  });

  test("takes the user's choice of columns", async () => {
    const file = lines("old,new,id", "x > 0,x > 1,r1");
    expect(await csv(file, { columns: { rule: "NEW", name: null, label: "A" } })).toBe(
      lines("#@ label: x > 0", "#@ id: r1", "x > 1"),
    );
  });

  test("reads one group, or all with a caution", async () => {
    const file = lines("rule,dataset", "x > 0,farms", "x < 0,shops", "y > 0,farms");
    expect(await read("a.csv", file)).toMatchObject({
      groups: [
        { name: "farms", rules: 2 },
        { name: "shops", rules: 1 },
      ],
      notes: [expect.stringContaining("2 groups")],
    });
    expect(rulesIn(await csv(file, { group: "farms" }))).toEqual(["x > 0", "y > 0"]);
  });

  test("keeps a rule on purpose only where its column keep says so", async () => {
    const text = await csv(lines("rule,keep", "x > 0,no", "y > 0,yes", "z > 0,"));
    expect(text).toBe(lines("#@ keep: no", "x > 0", "", "#@ keep", "y > 0", "", "z > 0"));
    expect(parse(text).statements.map(isKept)).toEqual([false, true, false]);
  });

  test.each([
    ["rule,label\nx <= 0,5", "In row 2, a decimal comma"],
    ["rule,owner\nx <= 0,5 * y", "In row 2, a decimal comma"],
    ["rule,then\nx > 0,y > 0", "Column B seems to hold rules too"],
    ['rule,label\nx > 0,Sign\ny > 1,"\nz > 1,Other\nw > 1,"', "In row 3, a cell in quotation marks"],
    ['rule,label\nx > 0,"One line\nand, then, another"', undefined],
    ["rule,weight\nx >= 0,5", undefined],
  ])("says where %j may not be what was meant", async (file, note) => {
    expect((await read("a.csv", file)).notes).toEqual(note ? [expect.stringContaining(note)] : []);
  });

  test("finds the sheet with rules, or takes the one named", async () => {
    const workbook = workbookOf({
      About: [["Read me"]],
      Farms: [["rule"], ["x > 0"]],
      Shops: [["rule"], ["y > 0"]],
    });
    expect(await textIn("a.xlsx", workbook)).toBe("x > 0\n");
    expect(await textIn("a.xlsx", workbook, { sheet: "shops" })).toBe("y > 0\n");
    await expect(read("a.xlsx", workbook, { sheet: "x" })).rejects.toThrow(
      "This file has no sheet “x”. It has “About”, “Farms” and “Shops”.",
    );
  });

  test.each([
    [
      "name,rule\nr1,x > 0\nr2,x <= 0,5",
      {},
      /Row 3 has 3 cells, where 2 are expected.* decimals with a point/,
    ],
    ["name,rule,label\nr1,x > 0,a\nr2,x <= 0,5,", {}, /Row 3 has 4 cells/],
    ['"a";"b"\n1;2', {}, /No column holds rules/],
    ["rule\nx > 0", { columns: { rule: "test" } }, /no column test. The columns are rule/],
  ])("refuses %j", async (file, options, message) => {
    await expect(csv(file, options)).rejects.toThrow(message);
  });
});

describe("writing", () => {
  test("keeps the separator, the order of the columns and those that are empty", async () => {
    const file = "owner;rule;remark;name\r\nSales;x > 0;;r1\r\n";
    const { text, layout } = await read("a.csv", file);
    expect(await written(text, "csv", { layout })).toBe(file);
  });

  test("puts keep back in the column that it came from", async () => {
    const file = "rule,Keep\r\nx > 0,no\r\ny > 0,TRUE\r\n";
    const { text, layout } = await read("a.csv", file);
    expect(await written(text, "csv", { layout })).toBe(file);
  });

  test("writes no formula, and a rule that R still reads", async () => {
    const { content, notes } = await writeRules("#@ label: =1+1\n`@a`: -x <= 0", "csv");
    expect(content).toBe("name,rule,label\r\n'@a,(-x <= 0),'=1+1\r\n");
    expect(notes).toEqual([expect.stringContaining("apostrophe")]);
    expect(await csv(content)).toBe(lines("#@ label: =1+1", "`@a`: (-x <= 0)"));
  });

  test("says where the comments after the last rule go", async () => {
    const { content, notes } = await writeRules("x > 0\n# The end", "csv");
    expect(await csv(content)).toBe(lines("# The end", "x > 0"));
    expect(notes).toContainEqual(expect.stringContaining("will stand above it"));
  });

  test("carries validate's options through a table, and says that R will not apply them", async () => {
    const text = lines("#@ options.raise: all", "", "x > 0");
    const { content, notes } = await writeRules(text, "xlsx");
    expect(notes.join()).toContain("R will not apply them");
    expect(await textIn("a.xlsx", content)).toBe(text);
  });
});
