import { expect, test } from "vitest";
import { workbookOf } from "../../formats/testing/workbook";
import { rulewright } from "../testing/run";

test("takes the format from the name of the output", async () => {
  const { code, out, file } = await rulewright("convert a.rules -o b.yml", { "a.rules": "sign: x ≥ 0" });
  expect([code, out, String(file("b.yml"))]).toEqual([0, "", "rules:\n- expr: x >= 0\n  name: sign\n"]);
});

test("finds included files beside the file that names them", async () => {
  const including = (path: string) => `---\ninclude: ${path}\n---\n`;
  const files = {
    "one/a.R": `${including("../two/b.R")}a > 0`,
    "two/b.R": including("c.R"),
    "two/c.R": "c > 0",
  };
  expect((await rulewright("convert one/a.R --to csv", files)).out).toMatch(/c > 0.*a > 0/s);
  const circle = await rulewright("convert one/a.R --to csv", {
    ...files,
    "two/c.R": including("../one/./a.R"),
  });
  expect(circle).toMatchObject({ code: 2, err: expect.stringContaining("in a circle") });
});

test("takes the sheet, columns and group from its options", async () => {
  const rows = [
    ["Title"],
    ["old", "new", "survey"],
    ["x > 0", "x > 1", "farms"],
    ["y > 0", "y > 1", "shops"],
  ];
  const files = { "a.xlsx": workbookOf({ First: [["rule"], ["z > 0"]], Second: rows }) };
  const options = "--sheet Second --header-row 2 --rule-column new --group-column C --group shops";
  expect((await rulewright(`convert a.xlsx --to banff ${options}`, files)).out).toBe("y >= 1;\n");
  const overwriting = await rulewright("convert a.xlsx --to xlsx -o a.xlsx", files);
  expect(overwriting).toMatchObject({ code: 2, err: expect.stringContaining("would lose its other sheets") });
});

test("names each rule that is lost, and under --strict writes nothing then", async () => {
  const files = { "a.rules": "x >= 0\nIF x > 0 THEN y > 0" };
  const err = expect.stringContaining("warning: line 2, IF x > 0 THEN y > 0: Left out");
  expect(await rulewright("convert a.rules --to banff", files)).toMatchObject({
    code: 0,
    out: "x >= 0;\n",
    err,
  });
  expect(await rulewright("convert a.rules --to banff --strict", files)).toMatchObject({
    code: 1,
    out: "",
    err,
  });
});

test("keeps a rule with an error, and exits with 1", async () => {
  expect(await rulewright("convert a.rules --to csv", { "a.rules": "x <= 0,5" })).toMatchObject({
    code: 1,
    out: 'rule\r\n"x <= 0,5"\r\n',
    err: expect.stringContaining("line 1: Write decimals with a point"),
  });
});

test("is exact in a pipe, and harmless on a screen", async () => {
  const files = { "a.rules": "x > 0 # \x1b]0;title\x07\n" };
  expect((await rulewright("convert a.rules --to rules", files)).out).toBe(files["a.rules"]);
  expect((await rulewright("convert a.rules --to rules", files, { isTTY: true })).out).toBe(
    "x > 0 # \\u001b]0;title\\u0007\n",
  );
  expect((await rulewright("convert a.rules --to xlsx", files, { isTTY: true })).code).toBe(2);
});

test.each([
  "report h.txt -o h.txt",
  "report h.txt -o ./h.txt",
  "convert h.txt --to banff -o h.txt",
  "convert h.txt --to yaml -o h.txt",
  "simplify h.txt --to lp -o h.txt",
])("%s is refused, and the rules stay", async (call) => {
  const rules = "x >= 0\nif (x > 0) y > 0\n";
  const { code, err, file } = await rulewright(call, { "h.txt": rules });
  expect([code, err, String(file("h.txt"))]).toEqual([
    2,
    expect.stringContaining("Name another file"),
    rules,
  ]);
});

test("a file is cleaned in place in the format that it has", async () => {
  const { code, file } = await rulewright("simplify h.txt -o h.txt", {
    "h.txt": "x >= 0\nx >= -1\nIF x > 0 THEN y > 0\n",
  });
  expect([code, String(file("h.txt"))]).toEqual([0, "x >= 0\nIF x > 0 THEN y > 0\n"]);
});

test("writes one group alone to another file, and keeps the others in the file itself", async () => {
  const files = { "a.csv": "rule,group\nx > 0,farms\ny > 0,shops\n" };
  const written = async (name: string) =>
    (await rulewright(`convert a.csv --group shops -o ${name}`, files)).file(name).toString();
  expect(await written("b.csv")).toContain("y > 0");
  expect(await written("b.csv")).not.toContain("x > 0");
  expect(await written("a.csv")).toBe(files["a.csv"]);
});
