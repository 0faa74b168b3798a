import { expect, test } from "./testing/app";
import { marked } from "./testing/marks";

test("variables, categories, keywords and snippets complete", async ({ app, page }) => {
  const rules = 'size IN ("small", "large")\nturnover >= 0\n';
  await app.start(rules);
  const complete = async (typed: string, suggestion: string) => {
    await page.keyboard.type(typed);
    await expect(page.locator(".suggest-widget .focused")).toContainText(suggestion);
    await page.keyboard.press("Tab");
  };
  await complete("IF", "IF");
  await complete(" s", "size");
  await complete(' = "sm', '"small"');
  await complete(" the", "THEN");
  await complete(" tur", "turnover");
  await complete(" < 9\nbal", "balance");
  for (const name of ["costs", "wages", "rent"]) {
    await page.keyboard.type(name);
    await page.keyboard.press("Tab");
  }
  await page.getByRole("button", { name: "Insert" }).click();
  await page.getByRole("menuitem", { name: "ratio band" }).click();
  await expect(app.editor).toContainText("BETWEEN");
  await page.keyboard.type("jobs");
  await page.keyboard.press("Escape");
  await app.expectRules(
    `${rules}IF size = "small" THEN turnover < 9\ncosts = wages + rent\nIF jobs > 0 THEN wages / jobs BETWEEN 10 AND 100`,
  );
});

test("a variable is found and renamed, and the rules are formatted", async ({ app, page }) => {
  await app.start("pay>=0 # pay\nstaff >= 0\nIF staff>0 THEN pay>10");
  await app.goToLine(1, "Shift+F12");
  await expect(app.dialog.getByRole("listitem")).toHaveText([
    "line 1 pay>=0",
    "line 3 IF staff>0 THEN pay>10",
  ]);
  await app.dialog.getByRole("button", { name: "line 3" }).click();
  await app.expectCursorOnLine(3);
  await expect(app.editor.getByRole("textbox")).toBeFocused();

  await page.keyboard.press("F2");
  await app.dialog.getByRole("textbox").fill("staff");
  await page.keyboard.press("Enter");
  await expect(app.dialog.getByRole("alert")).toContainText("use staff already");
  await app.dialog.getByRole("textbox").fill("net pay");
  await page.keyboard.press("Enter");
  await app.expectRules("`net pay`>=0 # pay\nstaff >= 0\nIF staff>0 THEN `net pay`>10");

  await page.keyboard.press("ControlOrMeta+z");
  await app.editor.click({ button: "right" });
  await expect(page.locator(".monaco-menu").locator("..")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await page.getByRole("menuitem", { name: "Format the rules" }).click();
  await app.expectRules("pay >= 0  # pay\nstaff >= 0\nIF staff > 0 THEN pay > 10");
});

test("the rules behind a finding light up, and all that is safe is fixed in one step", async ({
  app,
  page,
}) => {
  const slip = "IF form <> 1 OR form <> 2 THEN d > 5";
  const rules = `t = a + b\na >= 0\nb >= 0\nt >= 0\na > -5\n${slip}\nc > 0`;
  await app.start(rules);
  await expect.poll(async () => (await marked(app, "faded-rule")).join("")).toContain("t >= 0");
  await app.goToLine(5);
  await expect.poll(() => marked(app, "reason-rule")).toEqual(["a >= 0"]);
  await app.goToLine(7);
  await expect.poll(() => marked(app, "reason-rule")).toEqual([]);

  await page.getByRole("button", { name: "Fix all that is safe" }).click();
  // Where a part is blank, only `t >= 0` catches a negative total.
  await app.expectRules(`t = a + b\na >= 0\nb >= 0\nt >= 0\n${slip}\nc > 0`);
  await page.getByRole("group", { name: "Editing" }).getByRole("button", { name: "Undo" }).click();
  await app.expectRules(rules);
});

test("Enter ends the line and leaves the name as typed", async ({ app, page }) => {
  await app.start("turnover_total >= 0\n");
  await page.keyboard.type("profit <= turnover");
  await expect(page.locator(".suggest-widget .focused")).toContainText("turnover_total");
  await page.keyboard.press("Enter");
  await app.expectRules("turnover_total >= 0\nprofit <= turnover\n");
});

test("the offer to undo the fixes goes with the next edit", async ({ app, page }) => {
  await app.start("a >= 0\na > -5\n");
  const undo = app.notices.getByRole("button", { name: "Undo" });
  const fix = () => page.getByRole("button", { name: "Fix all that is safe" }).click();
  await fix();
  await undo.click();
  await app.expectRules("a >= 0\na > -5\n");
  await fix();
  await expect(undo).toBeVisible();
  await page.keyboard.type("#");
  await expect(app.editor).toContainText("#");
  // No waiting here: left alone, the notice goes after some seconds anyway.
  expect(await undo.count()).toBe(0);
});
