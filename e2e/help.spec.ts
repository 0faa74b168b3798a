import { expect, test } from "./testing/app";
import { expectAccessibleInBothThemes } from "./testing/views";

test("the Help tab holds the examples, the language and the findings", async ({ app, page }) => {
  await app.start("mine >= 1\nmine >= 0");
  await app.showTab("Help");
  await expectAccessibleInBothThemes(app);
  await app.panel.getByRole("button", { name: "Open Household survey" }).press("Enter");
  await expect.poll(() => app.rules()).toContain("marital %in%");

  await app.panel.getByRole("tab", { name: "Examples" }).focus();
  await page.keyboard.press("ArrowRight");
  await app.panel.getByRole("button", { name: "Conditions" }).press("Enter");
  await expect(app.panel.getByRole("heading", { name: "Conditions" })).toBeInViewport();
  await expect(app.panel.getByRole("row", { name: "At least one" })).toContainText("a | b, a || b");
  await expectAccessibleInBothThemes(app);

  await app.showTab("Kinds of finding");
  await app.panel.locator("summary", { hasText: "suspicious-or" }).press("Enter");
  await expectAccessibleInBothThemes(app);
  await app.panel.getByRole("button", { name: "Try it in a new set" }).click();
  await expect.poll(() => app.rules()).toMatch(/ OR | \| /);
});

test("a finding leads to its help entry", async ({ app }) => {
  await app.start("age >= 18\nage >= 0\n\n");
  await app.panel.getByRole("button", { name: /This rule is redundant/ }).click();
  await app.panel.getByRole("button", { name: "Help", exact: true }).click();
  const entry = app.panel.locator("details[open]");
  await expect(entry).toContainText("redundant-rule");
  await expect(entry.locator("summary")).toBeFocused();
  await expect(entry).toBeInViewport();
});
