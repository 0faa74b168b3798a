import { expect, test } from "./testing/app";
import { hoverOver } from "./testing/marks";

test.use({ viewport: { width: 1024, height: 700 } });

test("the theme follows the system or a choice, and both pass axe", async ({ app, page }) => {
  const background = (colour: string) =>
    expect(app.editor.locator(".monaco-editor")).toHaveCSS("background-color", colour);
  await app.start();
  await app.panel.getByRole("button", { name: /This rule is redundant/ }).click();
  await expect(app.panel.getByRole("region", { name: "Step by step" })).toBeVisible();
  await background("rgb(255, 255, 255)");
  await app.expectAccessible();

  await page.emulateMedia({ colorScheme: "dark" });
  await background("rgb(23, 27, 34)");
  await expect(await hoverOver(app, "turnover >= 0")).toContainText("Show all steps");
  await app.expectAccessible();

  await app.press("Theme");
  await page.getByRole("menuitem", { name: "Light" }).click();
  await background("rgb(255, 255, 255)");
  await page.reload();
  await background("rgb(255, 255, 255)");
});

test("the keyboard reaches a finding, its fix and the splitter, at 1024 pixels", async ({ app, page }) => {
  await app.start("age >= 18\nage >= 0\n");
  await expect(page.getByRole("button", { name: "Theme" })).toBeInViewport({ ratio: 1 });
  await expect(app.panel.getByRole("tab").last()).toBeInViewport({ ratio: 1 });

  await page.keyboard.press("F8");
  await app.expectCursorOnLine(2);
  await expect(page.locator(".monaco-hover:visible")).toContainText("age >= 18");
  await page.keyboard.press("Escape");

  await page.keyboard.press("Tab");
  await expect(page.getByRole("separator", { name: "Resize the side panel" })).toBeFocused();
  const width = async () => Math.round((await app.panel.boundingBox())!.width);
  const before = await width();
  await page.keyboard.press("ArrowLeft");
  await expect.poll(width).toBeGreaterThan(before);
  const widened = await width();

  const fix = app.panel.getByRole("button", { name: /^Remove/ });
  await expect(async () => {
    await page.keyboard.press("Tab");
    expect(await fix.evaluate((button) => button === document.activeElement)).toBe(true);
  }).toPass({ intervals: [0], timeout: 30_000 });
  await page.keyboard.press("Enter");
  await app.expectRules("age >= 18\n");
  await page.reload();
  await expect.poll(width).toBe(widened);
});

test("the review has room for a whole change below its cautions, and the counts unfold", async ({ app }) => {
  await app.start();
  await app.press("Review the cleaning");
  const changes = app.dialog.getByRole("region", { name: "Changes" });
  await expect(changes).toContainText("likely mistakes");
  await expect(changes.locator(".changes > li").first()).toBeInViewport({ ratio: 1 });
  await expect(app.dialog.getByRole("button", { name: "Apply" })).toBeInViewport({ ratio: 1 });
  await app.expectAccessible();
  await app.dialog.getByText("Counts: 24 rules before").click();
  await expect(app.dialog.getByRole("table", { name: "Simplified" })).toBeVisible();
});
