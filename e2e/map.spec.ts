import { expect, test } from "./testing/app";
import { QUESTIONNAIRE } from "./testing/questionnaire";
import { expectAccessibleInBothThemes } from "./testing/views";

const RULES = `total = a + b
a >= 0
b >= 0
total >= 0
IF form <> 1 OR form <> 2 THEN rent > 0
broken >`;

test("the map shows blocks and findings, and leads to a rule by mouse and by keyboard", async ({
  app,
  page,
}) => {
  await app.start(RULES);
  await app.showTab("Map");
  const map = app.panel.getByRole("listbox", { name: "Map" });
  await expect(map.locator(".map-frame")).toHaveCount(2);
  await expect(map.getByRole("option")).toHaveCount(10);
  await expect(map.getByRole("option", { name: "Line 5, warning" })).toBeVisible();
  await expect(app.panel).toContainText("Not drawn: 1 rule with an error.");
  await expectAccessibleInBothThemes(app);

  await map.getByRole("option", { name: "Line 4, redundant" }).click();
  await app.expectCursorOnLine(4);
  await expect(app.panel.getByRole("button", { name: "line 4 total >= 0" })).toBeVisible();

  await expect(map.locator(".map-lit .map-rule")).toHaveText(["1", "2", "3", "4"]);

  await map.focus();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect(app.panel.getByRole("button", { name: "line 2 a >= 0" })).toBeVisible();
  await page.keyboard.press("Enter");
  await app.expectCursorOnLine(2);
  await app.expectRules(RULES);

  await app.panel.getByRole("combobox", { name: "Block" }).selectOption({ label: "1 rule: form, …" });
  await expect(map.getByRole("option")).toHaveCount(3);
  await app.panel.getByRole("button", { name: "Enlarge the map" }).click();
  await app.dialog.getByRole("option", { name: "Line 5" }).click();
  await expect(app.dialog).toBeHidden();
  await app.expectCursorOnLine(5);
});

test("among 300 rules, a search brings one up close enough to read", async ({ app }) => {
  const rule = (index: number) => `v${index % 150} <= v${(index * 7 + 1) % 150} + ${index + 1}`;
  await app.start(Array.from({ length: 300 }, (_, index) => rule(index)).join("\n"));
  await app.showTab("Map");
  await expect(app.panel.getByRole("option", { name: /^Line/ })).toHaveCount(300);
  await app.panel.getByRole("searchbox").fill("v149");
  await expect(app.panel.locator(".map-labels").getByText("v149")).toBeInViewport();
  await expect(app.panel.locator(".map-lit").getByText("300")).toBeVisible();
  await app.panel.getByRole("option", { name: "Line 300," }).click();
  await app.expectCursorOnLine(300);
});

test("the zoom buttons cover no block in a small window", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await app.start(Array.from({ length: 30 }, (_, index) => `a${index} <= b${index}`).join("\n"));
  await app.showTab("Map");
  const frames = app.panel.locator(".map-frame");
  await expect(frames).toHaveCount(30);
  const buttons = await app.panel.locator(".map-zoom").boundingBox();
  const lowest = () =>
    frames.evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().bottom)));
  await expect.poll(lowest).toBeLessThanOrEqual(buttons!.y);
});

test("a questionnaire is drawn in its order, with names, conditions and what hangs on what", async ({
  app,
  page,
}) => {
  await app.start(`${QUESTIONNAIRE}\nhours <= 80`);
  await app.showTab("Map");
  const map = app.panel.getByRole("listbox", { name: "Map of the questionnaire" });
  await expect(map.locator(".routing-name")).toHaveText([
    "age",
    "work",
    "works",
    "hours",
    "chores",
    "school",
  ]);
  await expect(map.getByRole("option", { name: "How old are you?" })).toBeVisible();
  await expect(map.getByRole("option", { name: /^group work/ })).toContainText("when age >= 15");
  await expectAccessibleInBothThemes(app);

  await map.getByRole("option", { name: /chores.*never asked/ }).click();
  await app.expectCursorOnLine(7);
  await expect(map.locator(".linked .routing-name")).toHaveText(["age", "works", "chores"]);
  await expect(app.panel.getByRole("status")).toContainText("works is asked only when");
  await map.focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await app.expectCursorOnLine(8);

  await app.panel.getByRole("searchbox").fill("hours");
  await expect(map.locator(".routing-name")).toHaveText(["work", "works", "hours"]);
  await app.panel.getByRole("combobox", { name: "Block" }).selectOption({ label: "The other rules" });
  await expect(app.panel.getByRole("option", { name: /^Line/ })).toHaveCount(1);
});
