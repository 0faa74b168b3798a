import { readFileSync } from "node:fs";
import { expect, test } from "./testing/app";
import { marked } from "./testing/marks";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

test("rule sets are named, switched, taken back to an earlier state and deleted", async ({ app, page }) => {
  await app.start("age >= 18");
  await app.chooseForSet("Rename…");
  await page.keyboard.type("Adults\n");
  await app.chooseForSet("New rule set");
  await app.setRules("staff >= 0");
  await app.setRules("staff >= 5");

  await page.reload();
  await app.expectRules("staff >= 5");
  await app.chooseForSet("Earlier states…");
  await expect(app.dialog).toContainText(/staff\s>=\s0/);
  await app.expectAccessible();
  await app.dialog.getByRole("button", { name: "Go back to this state" }).click();
  await app.expectRules("staff >= 0");
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectRules("staff >= 5");

  await page.keyboard.press("ControlOrMeta+s");
  await expect(app.notices).toContainText("saved in this browser as you type");

  await app.chooseForSet("Delete…");
  const file = await app.download(app.dialog.getByRole("button", { name: "Download first" }));
  expect(file).toMatchObject({ name: "Untitled.rules", text: "staff >= 5" });
  await app.dialog.getByRole("button", { name: "Delete" }).click();
  await expect(app.setMenu).toHaveText("Adults");
  await app.expectRules("age >= 18");
});

test("each set keeps its own undo history, cursor and scroll position", async ({ app, page }) => {
  const long = "# A line\n".repeat(200);
  await app.start(`${long}age >= 1`);
  await app.goToLine(1, "ControlOrMeta+End", "8");
  await app.chooseForSet("New rule set");
  await app.setRules("staff >= 0\nstaff >= 5");

  await app.chooseForSet(/^Business survey \d/);
  await app.expectCursorOnLine(201);
  await expect(app.editor.getByText("age")).toBeInViewport();
  await expect(app.editor.getByRole("textbox", { name: "Rules", exact: true })).toBeFocused();
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectRules(`${long}age >= 1`);

  await app.chooseForSet("Untitled");
  await expect.poll(() => marked(app, "squiggly-warning")).toEqual(["staff >= 0"]);
  for (let times = 0; times < 3; times++) await page.keyboard.press("ControlOrMeta+z");
  await expect(app.status).toContainText("Analysed 0 rules");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await app.expectRules("staff >= 0\nstaff >= 5");
});

test("undo does not take back what another tab did to a set that was not open here", async ({ app }) => {
  await app.start("age >= 1");
  const other = await app.openOtherTab();
  await app.chooseForSet("New rule set");
  await other.goToLine(1, "End", "8");
  await other.expectRules("age >= 18");
  await app.chooseForSet(/^Business survey \d/);
  await app.goToLine(1, "ControlOrMeta+z");
  await app.expectRules("age >= 18");
});

test("only an empty set shows the hint to write a rule", async ({ app }) => {
  const hint = app.editor.getByText("Write a rule");
  await app.start();
  await expect(hint).toBeHidden();
  await app.chooseForSet("New rule set");
  await expect(hint).toBeVisible();
  await app.chooseForSet(/^Business survey \d/);
  await expect(hint).toBeHidden();
});

test("a short rule that a fix removes is in an earlier state", async ({ app }) => {
  await app.start("age >= 18 # Only adults are asked to take part\nage >= 0");
  await app.panel.getByRole("button", { name: /^Remove/ }).click();
  await expect(app.status).toContainText("Analysed 1 rule");
  await app.chooseForSet("Earlier states…");
  await app.dialog.getByRole("button", { name: "Go back to this state" }).click();
  await app.expectRules("age >= 18 # Only adults are asked to take part\nage >= 0");
});

test("two tabs follow each other, and closing one right after a keystroke loses nothing", async ({ app }) => {
  await app.start("age >= 1");
  const other = await app.openOtherTab();
  await other.goToLine(1, "End");
  await other.page.keyboard.press("8");
  await other.page.close();
  await app.expectRules("age >= 18");
  await app.page.reload();
  await app.expectRules("age >= 18");
});

test("a share link opens beside the work that is there, and a cut one says so", async ({ app, page }) => {
  await app.start("größe >= 18 # ≥");
  await app.chooseForSet("Share as a link…");
  const field = app.dialog.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/\/#rules=1\./);
  const link = await field.inputValue();
  await page.keyboard.press("Escape");
  await app.setRules("mine > 0");

  await page.goto(link.slice(0, -5));
  await expect(app.notices).toContainText("damaged or cut short");
  expect(page.url()).not.toContain("#");
  await app.expectRules("mine > 0");
  await page.goto(link);
  await app.expectRules("größe >= 18 # ≥");
  expect(page.url()).not.toContain("#");
  await app.chooseForSet(/^Business survey \d/);
  await app.expectRules("mine > 0");
});

test("a workspace, a link and a file of the first version open", async ({ app, page }) => {
  const rules = fixture("version-1.rules");
  await page.addInitScript(
    (entries) => {
      if (localStorage.length === 0) Object.assign(localStorage, entries);
    },
    JSON.parse(fixture("version-1.workspace.json")),
  );
  await app.start();
  await app.expectRules(rules);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.chooseForSet("Earlier states…");
  await app.dialog.getByRole("button", { name: "Open as a copy" }).click();
  await app.expectRules("staff >= 1\n");
  await app.chooseForSet("Draft");
  await app.expectRules("age >= 18");

  await page.goto(fixture("version-1.link.txt").trim());
  await expect(app.setMenu).toHaveText("Shared survey");
  await app.expectRules(rules);

  await app.openFiles({ name: "first.rules", content: rules });
  await expect(app.setMenu).toHaveText(/^first/);
  await app.expectRules(rules);
  await expect(app.status).toContainText("Analysed 6 rules");
  await expect(app.status).not.toContainText("error");
});
