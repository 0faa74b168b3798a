import { expect, test } from "./testing/app";
import { expectAccessibleInBothThemes } from "./testing/views";

const CORRECTING = "They correct it";

const RULES = "age >= 18\nage >= 0\npay >= 0\n2 * pay >= 0\nIF age > 0 THEN hours > 0\n";

test("a change is declined, the rest is worked out anew, and one undo takes it all back", async ({
  app,
  page,
}) => {
  await app.start(RULES);
  await app.press("Review the cleaning");
  await app.dialog.getByRole("radio", { name: CORRECTING }).check();
  const changes = app.dialog.getByRole("region", { name: "Changes" });
  await app.dialog.getByText("Counts:").click();
  const count = (group: string, row: string) =>
    app.dialog.getByRole("table", { name: group }).getByRole("row", { name: row }).first().getByRole("cell");
  await expect(changes.locator("label")).toHaveText(["Remove line 2", "Remove line 4", "Rewrite line 5"]);
  await expect(count("Before", "Rules")).toHaveText("5");
  await expect(count("After", "Rules")).toHaveText("3");
  await expect(count("Removed and added", "Redundant rules")).toHaveText("2");
  await expect(app.dialog.locator(".editor.modified .view-line").filter({ hasText: /\S/ })).toHaveCount(3);
  await expectAccessibleInBothThemes(app);

  // The reason is quoted, and following it does not leave the review.
  await changes.getByRole("button", { name: "line 3 pay >= 0" }).click();
  await expect(app.dialog.locator(".editor.original .active-line-number")).toHaveText("3");

  // With line 4 kept, line 3 is the one that says nothing new.
  const fourth = changes.getByRole("checkbox", { name: "Remove line 4" });
  await fourth.press("Space");
  await expect(changes.getByRole("checkbox", { name: "Remove line 3" })).toBeChecked();
  await expect(fourth).not.toBeChecked();
  await page.keyboard.press("Space");
  await expect(changes.getByRole("checkbox", { name: "Remove line 3" })).toHaveCount(0);
  await expect(fourth).toBeFocused();

  await changes.getByRole("checkbox", { name: "Remove line 2" }).uncheck();
  await expect(count("After", "Rules")).toHaveText("4");
  await expect(app.dialog.locator(".editor.original .delete-sign")).toHaveCount(2);
  await expect(app.dialog).toContainText("Proved");
  await app.dialog.getByRole("button", { name: "Apply" }).press("Enter");
  await app.expectRules("age >= 18\n#@ keep\nage >= 0\npay >= 0\nhours > 0\n");
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectRules(RULES);
});

test("a declined change holds in Export and in fixing all, after an edit and after Apply", async ({
  app,
  page,
}) => {
  const exported = async () => {
    await app.press("Export");
    await expect(app.dialog.getByRole("radio", { name: "Cleaned" })).toBeChecked();
    return (await app.download(app.dialog.getByRole("button", { name: "Download" }))).text;
  };
  const cleaned = "age >= 18\nage >= 0\npay >= 0\nIF age > 0 THEN hours > 0\n";
  await app.start(RULES);
  await app.press("Review the cleaning");
  await app.dialog.getByRole("checkbox", { name: "Remove line 2" }).uncheck();
  await page.keyboard.press("Escape");
  expect(await exported()).toBe(cleaned);

  await app.setRules(`rent > 0\n${RULES}`);
  await page.getByRole("button", { name: "Fix all that is safe" }).click();
  await app.expectRules(`rent > 0\n${cleaned}`);

  await app.press("Review the cleaning");
  await expect(app.dialog.getByRole("checkbox", { name: "Remove line 3" })).not.toBeChecked();
  await app.dialog.getByRole("button", { name: "Apply" }).click();
  await expect(app.editor).toContainText("#@ keep");
  await page.reload();
  expect(await exported()).toBe(
    "rent > 0\nage >= 18\n#@ keep\nage >= 0\npay >= 0\nIF age > 0 THEN hours > 0\n",
  );
});

test("the review says why it removes more than Findings calls redundant", async ({ app }) => {
  await app.start("x >= 0\nIF x >= 0 THEN y > 0\nz <= 0\nz >= 0");
  await app.press("Review the cleaning");
  await app.dialog.getByRole("radio", { name: CORRECTING }).check();
  await expect(app.dialog).toContainText("2 rules go that Findings does not call redundant (lines 3 and 4)");
});

test("completion works after the review was the first thing opened", async ({ app, page }) => {
  await app.start(RULES);
  await app.press("Review the cleaning");
  await expect(app.dialog.locator(".editor.modified")).toContainText("hours");
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
  await app.goToLine(6);
  await page.keyboard.type("hou");
  await expect(page.locator(".suggest-widget .focused")).toContainText("hours");
});

test("the result is exported and the editor stays as it was", async ({ app }) => {
  await app.start(RULES);
  await app.press("Review the cleaning");
  await app.dialog.getByRole("button", { name: "Export the result" }).click();
  const file = await app.download(app.dialog.getByRole("button", { name: "Download" }));
  expect(file.name).toMatch(/-cleaned\.rules$/);
  expect(file.text).toBe("age >= 18\npay >= 0\nIF age > 0 THEN hours > 0\n");
  await expect(app.dialog).toBeHidden();
  await app.expectRules(RULES);
});

test("a likely mistake is pointed out and spared, and a contradiction is refused", async ({ app, page }) => {
  await app.start("x >= 0\nIF form <> 1 OR form <> 2 THEN y = x");
  await app.press("Review the cleaning");
  await expect(app.dialog.getByRole("button", { name: "Edit line 2" })).toBeVisible();
  await expect(app.dialog).toContainText("There is nothing to clean.");
  await expect(app.dialog.getByRole("button", { name: "Apply" })).toBeDisabled();
  await app.dialog.getByRole("radio", { name: CORRECTING }).check();
  await app.dialog.getByRole("checkbox", { name: "Leave rules with a likely mistake" }).uncheck();
  await expect(app.dialog.getByRole("checkbox", { name: "Rewrite line 2" })).toBeChecked();
  await page.keyboard.press("Escape");

  await app.setRules("x > 1\nx < 0");
  await app.press("Review the cleaning");
  await expect(app.dialog).toContainText("contradict");
  await expect(app.dialog.getByRole("button", { name: "Apply" })).toHaveCount(0);
});

test("fixing all ends with a switch of rule set, and so does what it had to say", async ({ app, page }) => {
  const fixAll = page.getByRole("button", { name: "Fix all that is safe" });
  await app.start("x > 1\nx < 0");
  await fixAll.click();
  await expect(app.notices).toContainText("contradict");
  await app.chooseForSet("Make a copy");
  await expect(app.notices).toBeEmpty();

  await app.analysed();
  const engine = page.workers().findLast((each) => each.url().includes("engine.worker"))!;
  // The worker takes up the cleaning and never ends it, but notes that it is called off.
  await engine.evaluate(`{
    const serve = self.onmessage;
    self.onmessage = ({ data }) => {
      if (data.kind === "cancel" && data.id === self.held) self.isCancelled = true;
      if (data.method !== "clean") return serve({ data });
      self.held = data.id;
      postMessage({ kind: "progress", id: data.id, update: { stage: "Cleaning", fraction: 0 } });
    };
  }`);
  await fixAll.click();
  await expect(app.notices).toContainText("Working out the fixes");
  await app.chooseForSet("New rule set");
  await expect(app.notices).toBeEmpty();
  await expect.poll(() => engine.evaluate("self.isCancelled")).toBe(true);
});

test("a change that rests on another severity is not made, unless it is asked for", async ({ app }) => {
  await app.start("#@ severity: warning\nage >= 18\nage >= 0\n");
  const warning = app.dialog.locator(".callout.warning");
  await app.press("Review the cleaning");
  await expect(app.dialog).toContainText("There is nothing to clean.");
  await expect(warning).toHaveCount(0);
  await app.dialog.getByRole("checkbox", { name: "another severity or group" }).uncheck();
  await expect(warning).toContainText("another severity or group");
  await app.dialog.getByRole("button", { name: "Export the result" }).click();
  await expect(warning).toContainText("another severity or group");
});

test("cleaning keeps what catches a record with gaps, until the rules are said to correct records", async ({
  app,
  page,
}) => {
  const answer = (name: string) => app.dialog.getByRole("radio", { name });
  const exported = async () =>
    (await app.download(app.dialog.getByRole("button", { name: "Download" }))).text;
  await app.start("a <= b\nb <= c\na <= c\nc >= b\n");
  await app.press("Export");
  await expect(answer("They flag it, gaps and all 1 change")).toBeChecked();
  await expect(answer("its gaps get filled in 2 changes")).not.toBeChecked();
  expect(await exported()).toBe("a <= b\nb <= c\na <= c\n");

  await app.press("Review the cleaning");
  await expect(app.dialog).toContainText("1 redundant rule stays (line 3)");
  await answer(CORRECTING).check();
  await expect(app.dialog).toContainText(
    "lets a record through that was caught: a = 1 and c = 0, with b blank",
  );
  await page.reload();
  await app.press("Export");
  await expect(answer(CORRECTING)).toBeChecked();
  expect(await exported()).toBe("a <= b\nb <= c\n");
});

test("a rule that never applies is faded, and counted as redundant", async ({ app }) => {
  await app.start("x >= 0\nIF x < 0 THEN y > 0\nIF x >= 0 THEN z > 0\nw <= 0\nw >= 0");
  await expect(app.panel).toContainText("no other is redundant");
  await expect(app.editor.locator(".view-line:has(.faded-rule)")).toHaveText([/THEN\sy/]);
  await app.press("Review the cleaning");
  await app.dialog.getByRole("radio", { name: CORRECTING }).check();
  await expect(app.dialog).toContainText("2 rules go that Findings does not call redundant (lines 4 and 5)");
});
