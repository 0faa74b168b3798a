import { writeWorkbook } from "../src/formats/tables/xlsx/writer";
import { type App, expect, test } from "./testing/app";

const RULES = "a <= b\nb <= c\na <= c\nstaff >= 0\nc < 0 | staff > 99";
const RECORDS =
  "id;a;b;c;staf\n=secret-1;3;2;4,5;1\n2;1;2;3;2\n3;9;NA;5;3\n4;1;2;3;many\n5;1;2;3;5\n6;1;2;3;6\n";

async function load(app: App, content: string, button = "Load records") {
  await app.pickFiles(app.panel.getByRole("button", { name: button }), { name: "survey.csv", content });
}

const notesIn = (app: App) =>
  app.editor.locator(".view-line").filter({ has: app.page.locator(".rule-note") });

test("from loading records to the fields to blame", async ({ app, page }) => {
  const { panel } = app;
  await app.start(RULES);
  await app.showTab("Data");
  await load(app, "a;b\n");
  await expect(panel.getByRole("alert")).toContainText("There are no records");
  await load(app, RECORDS, "Other file");

  await test.step("a near name is matched, and a cell that is no number is reported", async () => {
    await expect(notesIn(app).filter({ hasText: "staff >= 0" })).toContainText("not evaluated");
    await panel.getByRole("button", { name: "Use “staf”" }).click();
    await expect(panel).toContainText("“many” in row 4 (cell E5)");
    await expect(panel).toContainText("Nearly every record fails 1 rule.");
    await expect(notesIn(app).filter({ hasText: "a <= b" })).toContainText("1 fails, 4 pass, 1 not judged");
    await app.expectAccessible();
  });

  await test.step("the counts follow an edit while another tab is shown", async () => {
    await app.showTab("Findings");
    await app.setRules("a <= b\nb <= c\na <= c\nstaff >= 2");
    await expect(notesIn(app).filter({ hasText: "staff >= 2" })).toContainText(
      "1 fails, 4 pass, 1 not judged",
    );
    await app.showTab("Data");
  });

  await test.step("the failing records, and what to change in them", async () => {
    await panel.getByRole("tab", { name: "Records", exact: true }).click();
    await expect(panel.getByRole("rowheader")).toHaveText(["1", "3"]);
    await panel.getByRole("button", { name: "Find the fields to blame" }).click();
    await expect(panel).toContainText("2 records need a change.");
    await panel.getByRole("button", { name: "Whole table" }).click();
    await app.dialog.getByRole("button", { name: "Row 1" }).click();
    await expect(app.dialog.getByRole("region", { name: "Row 1" })).toContainText("a = 3; b = 2");
    await expect(app.dialog.locator("[role=cell].blamed")).toHaveCount(3);
    await app.expectAccessible();
    const { name, text } = await app.download(
      app.dialog.getByRole("button", { name: /Download the records/ }),
    );
    expect([name, text]).toEqual([
      "survey-records.csv",
      expect.stringContaining("proved smallest;'=secret-1;3"),
    ]);
    await page.keyboard.press("Escape");
  });

  await test.step("a redundant rule that alone catches a record is kept", async () => {
    await panel.getByRole("tab", { name: "Cleaned rules" }).click();
    await expect(panel).toContainText("Cleaning would change nothing");
    await app.press("Review the cleaning");
    await app.dialog.getByRole("radio", { name: "They correct it" }).check();
    await page.keyboard.press("Escape");
    await expect(panel.getByRole("region", { name: "Line 3" })).toContainText("It catches row 3");
    await panel.getByRole("button", { name: "Keep this rule" }).click();
    await app.expectRules("a <= b\nb <= c\n#@ keep\na <= c\nstaff >= 2");
    await expect(panel).toContainText("the same records are flagged");
  });

  await test.step("the tolerance changes the counts", async () => {
    await panel.getByRole("tab", { name: "Settings" }).click();
    await panel.getByLabel("Tolerance").fill("-1");
    await expect(panel.getByRole("alert")).toContainText("it stays 1e-8");
    await panel.getByLabel("Tolerance").fill("1");
    await expect(notesIn(app).filter({ hasText: "a <= b" })).toContainText("5 pass, 1 not judged");
  });

  await test.step("nothing of the records is saved", async () => {
    await page.reload();
    await app.analysed();
    await app.showTab("Data");
    await expect(panel.getByRole("button", { name: "Load records" })).toBeVisible();
    const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    expect(stored).toContain("staff >= 2");
    expect(stored).not.toMatch(/secret|survey\.csv/);
  });
});

test("100,000 failing records scroll to their end, and locating stops and goes on", async ({ app }) => {
  const { panel } = app;
  const rows = Array.from({ length: 100_000 }, (_, index) => `${index},1,${index + 5},NA`);
  await app.start("a + b == t\nt + u == 2 * a\nu >= 0");
  await app.showTab("Data");
  await load(app, ["a,b,t,u", ...rows].join("\n"));
  await panel.getByRole("button", { name: "Show the records" }).click();
  const grid = panel.getByRole("group", { name: "Table of records" });
  await expect(grid.getByRole("button", { name: "Row 1", exact: true })).toBeVisible();
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(grid.getByRole("button", { name: "Row 100000" })).toBeVisible();
  expect(await grid.getByRole("row").count()).toBeLessThan(60);

  await panel.getByRole("button", { name: "Find the fields to blame" }).click();
  await expect(panel).toContainText(/Record [\d,]+ of 100,000/);
  await panel.getByRole("button", { name: "Stop" }).click();
  await expect(panel).toContainText(/Stopped after [\d,]+ of 100,000 records/);
  await panel.getByRole("button", { name: "Go on" }).click();
  await expect(panel).toContainText(/Record [\d,]+ of 100,000/);
  await panel.getByRole("button", { name: "Close the records" }).click();
  await expect(notesIn(app)).toHaveCount(0);
});

test("records given to Open go to the Data tab, with the telling columns first", async ({ app }) => {
  const { panel } = app;
  await app.start("a >= 0\nb <= c\nc <= 10");
  await app.openFiles({ name: "survey.csv", content: "id,a,b,c\n1,1,2,30\n2,1,12,3\n3,1,13,3\n" });
  await app.dialog.getByRole("button", { name: "Load them as records" }).click();
  await panel.getByRole("tab", { name: "Records", exact: true }).click();
  await expect(panel.getByRole("cell").first()).toHaveText(/^1 · fails line 3\s*c 30$/);
  await panel.getByRole("button", { name: "Whole table" }).click();
  const headers = app.dialog.getByRole("columnheader");
  await expect(headers).toHaveText(["Row", "Fails lines", "id", "c", "b", "a"]);
  await app.dialog.getByRole("button", { name: "Find the fields to blame" }).click();
  await expect(headers.nth(2)).toHaveText("To change");
  await expect(headers.nth(4)).toHaveText("b");
  await app.dialog.getByRole("button", { name: "Close" }).click();

  await test.step("rules that the records do not fit get one note, and no verdict", async () => {
    await app.openFiles({ name: "other.rules", content: "x >= 0\ny >= 0" });
    await expect(notesIn(app)).toHaveText([/Data\stab\sfit\snone/]);
    await expect(panel).toContainText("No record is judged");
  });
});

test("a match holds for the next file, unless that has the variable's own column", async ({ app }) => {
  const { panel } = app;
  await app.start("staff >= 0");
  await app.showTab("Data");
  await load(app, "id,staf\n1,4\n");
  await panel.getByRole("button", { name: "Use “staf”" }).click();
  await expect(notesIn(app)).toContainText("1 passes");
  await load(app, "id,staf\n1,4\n2,5\n", "Other file");
  await expect(notesIn(app)).toContainText("2 pass");
  await load(app, "staff,staf\n-1,4\n-2,5\n", "Other file");
  await expect(notesIn(app)).toContainText("2 fail");
});

test("a workbook's text with a thousands mark is read once the mark is set", async ({ app }) => {
  const { panel } = app;
  await app.start("pay > 1500");
  await app.showTab("Data");
  const content = writeWorkbook({
    Pay: [
      ["id", "pay"],
      ["1", "2,000,000"],
    ],
  });
  await app.pickFiles(panel.getByRole("button", { name: "Load records" }), { name: "pay.xlsx", content });
  await expect(notesIn(app)).toContainText("1 not judged");
  await panel.getByRole("tab", { name: "Settings" }).click();
  await panel.getByLabel("Thousands mark").selectOption("Comma");
  await expect(notesIn(app)).toContainText("1 passes");
});

test("rows of units and totals are pointed out, and still counted", async ({ app }) => {
  await app.start("a <= b");
  await app.showTab("Data");
  await load(app, "id;a;b\n;kg;kg\n1;1;4\n2;2;5\nTotal;3;9\n");
  await expect(app.panel).toContainText("Row 1 (row 2 of the file) looks like a row of units or labels");
  await expect(app.panel).toContainText("Row 4 (row 5 of the file) looks like a row of totals");
  await expect(app.panel).toContainText("4 records");
});

test("dates in doubt are asked about, and a second table is loaded", async ({ app }) => {
  const { panel } = app;
  await app.start('start >= as.Date("2020-02-01")\ncode %in% ref$code');
  await app.showTab("Data");
  await load(app, "Start,code\n01/02/2020,a\n05/03/2020,z\n");
  await expect(panel).toContainText("to read “start” from “Start”");
  await app.pickFiles(panel.getByRole("button", { name: "Load the table ref" }), {
    name: "codes.csv",
    content: "code\na\nb\n",
  });
  await expect(notesIn(app).filter({ hasText: "ref$code" })).toContainText("1 fails, 1 passes");
  await app.expectAccessible();
  await panel.getByRole("button", { name: "Day first" }).click();
  await expect(notesIn(app)).toContainText(["2 pass", "1 fails, 1 passes"]);
  await panel.getByRole("tab", { name: "Settings" }).click();
  await panel.getByRole("button", { name: "Close the table ref" }).click();
  await expect(notesIn(app)).toContainText(["2 pass", "not evaluated"]);
});

test("Compare tries both versions on the records, and writes a change log", async ({ app }) => {
  const { dialog } = app;
  await app.start("adult: age >= 18");
  await app.showTab("Data");
  await load(app, "age\n17\n30\n");
  await app.press("Compare");
  await app.pickFiles(dialog.getByRole("button", { name: "A file" }), {
    name: "old.rules",
    content: "adult: age >= 16",
  });
  await expect(dialog.getByRole("region", { name: "On the records" })).toContainText(
    "flags 1 record that the old version does not: row 1",
  );
  await app.expectAccessible();
  const { text } = await app.download(dialog.getByRole("button", { name: /the change log/ }));
  expect(text).toMatch(/changed,adult,1,age >= 16,1,age >= 18,stricter,.*,1,row 1/);
});
