import { expect, test } from "vitest";
import { formOf, linesOf } from "../formats/xlsform/testing/forms";
import { rulewright } from "./testing/run";

const form = (relevant: string) =>
  formOf(`
    type              | name  | label  | relevant    | required | constraint
    select_one yes_no | farms | Farm?  |             | yes

    integer           | plots | Plots? | ${relevant} | yes      | . > 0`);

const files = { "form.xlsx": form("${farms} = 'Yes'"), "mended.xlsx": form("${farms} = 'yes'") };

test("check names the sheet and row of a question that is never asked", async () => {
  const { out, code } = await rulewright("check form.xlsx", files);
  expect(out).toContain("form.xlsx, sheet survey, row 4: error: plots is never asked");
  expect(code).toBe(1);
  expect(JSON.parse((await rulewright("check form.xlsx --json", files)).out).findings).toMatchObject([
    { code: "never-asked", source: { sheet: "survey", row: 4 } },
    { code: "unknown-choice", fixes: [{ title: 'Change "Yes" to "yes"', safe: false }] },
  ]);
  expect((await rulewright("check mended.xlsx --strict", files)).code).toBe(0);
});

test("simplify gives the workbook back, with only the needless condition gone", async () => {
  const workbook = formOf(`
    type        | name | label | relevant
    integer     | age  | Age?
    begin_group | work |       | \${age} >= 15
    text        | job  | Job?  | \${age} > 12
    end_group`);
  const { file } = await rulewright("simplify form.xlsx -o out.xlsx", { "form.xlsx": workbook });
  expect(linesOf(file("out.xlsx"), "survey")).toEqual(
    linesOf(workbook, "survey").with(3, "text | job | Job?"),
  );
});

test("the collected data are checked against the routing", async () => {
  const records = "farms,plots\nyes,2\nno,\nno,3\nyes,\nyes,0\n";
  const rules = (await rulewright("convert mended.xlsx --to yaml", files)).out!;
  const { out } = await rulewright("test rules.yaml data.csv --json", {
    "rules.yaml": rules,
    "data.csv": records,
  });
  const failing = JSON.parse(out!).rules.filter(({ fail }: { fail: number }) => fail > 0);
  expect(failing).toMatchObject(
    ["routing", "required", "constraint"].map((part) => ({ name: `plots.${part}`, fail: 1 })),
  );
});
