import { expect, test } from "./testing/app";
import { expectAccessibleInBothThemes } from "./testing/views";

test("the report follows the review, and its file stands alone", async ({ app, page }) => {
  await app.start("age >= 18\nage >= 0\nage > 5\nlog(pay) < 9");
  await app.press("Review the cleaning");
  await app.dialog.getByRole("checkbox", { name: "Remove line 3" }).uncheck();
  await page.keyboard.press("Escape");

  await app.press("Report");
  const preview = page.frameLocator("iframe");
  await expect(preview.locator("#cleaning .listing del")).toHaveText(["age >= 0"]);
  await preview.getByRole("link", { name: "The rules" }).press("Enter");
  await expect(preview.getByRole("heading", { name: "The rules" })).toBeInViewport();
  await expectAccessibleInBothThemes(app);
  const file = await app.download(app.dialog.getByRole("button", { name: "Download" }));
  expect(file.name).toMatch(/ report\.html$/);
  await preview.getByRole("link", { name: "Findings" }).press("Escape");
  await expect(app.dialog).toBeHidden();

  await page.goto("about:blank");
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.setContent(file.text);
  await expect(page.locator("#variables")).toContainText("at least 18");
  await expect(page.locator("#left-out")).toContainText("log(pay) < 9");
  await app.expectAccessible();
  expect(requests).toEqual([]);
});

test("the report's file is named without the signs that a file's name can't hold", async ({ app, page }) => {
  await app.start("age >= 18");
  await app.chooseForSet("Rename…");
  await page.keyboard.type("2025/26\n");
  await app.press("Report");
  expect((await app.download(app.dialog.getByRole("button", { name: "Download" }))).name).toBe(
    "2025 26 report.html",
  );
});

test("a file dropped on the report opens as a rule set", async ({ app, page }) => {
  await app.start("age >= 18");
  await app.press("Report");
  const preview = page.frameLocator("iframe");
  await expect(preview.getByRole("link", { name: "The rules" })).toHaveAttribute("href", /^about:srcdoc/);
  await app.drop(page.locator("iframe"), { name: "other.rules", content: "pay > 0" });
  await expect(app.dialog).toBeHidden();
  await app.expectRules("pay > 0");
});
