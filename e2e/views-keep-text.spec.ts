import type { Locator } from "@playwright/test";
import { expect, test } from "./testing/app";
import { MARKUP, RULES_WITH_MARKUP } from "./testing/views";

async function expectAsText(view: Locator, ...texts: string[]) {
  for (const text of texts) await expect(view).toContainText(text);
  await expect(view.locator("img, script, a[href*='example'], b:text('bold')")).toHaveCount(0);
}

test("names, categories and labels stay text in every view", async ({ app, page }) => {
  await app.start(RULES_WITH_MARKUP);

  await app.showTab("Variables");
  await app.panel.getByRole("button", { name: MARKUP.name }).click();
  await expectAsText(app.panel, MARKUP.name, MARKUP.category, "Used in");

  await app.showTab("What if");
  await app.paste(app.panel.getByRole("textbox", { name: "Assume that" }), `kind = "${MARKUP.category}"`);
  await expectAsText(app.panel.getByRole("region", { name: "What follows" }), MARKUP.name, MARKUP.category);

  await app.showTab("Map");
  await app.panel.getByRole("option", { name: "Line 5," }).hover();
  await expectAsText(app.panel, MARKUP.name, MARKUP.category);

  await app.press("Review the cleaning");
  await expectAsText(app.dialog.getByRole("region", { name: "Changes" }), MARKUP.name);
  await page.keyboard.press("Escape");

  await app.press("Compare");
  await app.dialog.getByRole("button", { name: "Pasted rules" }).click();
  await app.paste(app.dialog.getByRole("textbox", { name: "The other version" }), "other > 0");
  await expectAsText(app.dialog.getByRole("region", { name: "Differences" }), MARKUP.name, MARKUP.category);
  await app.dialog.getByRole("button", { name: "Close" }).click();

  await app.press("Report");
  await expectAsText(page.frameLocator("iframe").locator("body"), ...Object.values(MARKUP));
});
