import { expect, test } from "./testing/app";
import { expectAccessibleInBothThemes } from "./testing/views";

test("another version is the same, stricter, looser or different, with a record to show it", async ({
  app,
  page,
}) => {
  await app.start("age >= 18\npay >= 0");
  await app.press("Compare");
  await expectAccessibleInBothThemes(app);
  const verdict = app.dialog.locator(".callout").getByRole("heading");
  const stricter = app.dialog.getByRole("region", { name: "Where the new version is stricter" });
  const looser = app.dialog.getByRole("region", { name: "Where the new version is looser" });
  const chooseFile = async (name: string, content: string) => {
    const button = app.dialog.getByRole("button", { name: "A file" });
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button.press("Enter")]);
    await chooser.setFiles({ name, mimeType: "", buffer: Buffer.from(content) });
  };

  await chooseFile("last-year.csv", "name,rule\nsign,pay >= 0\nold,age >= 17\n");
  await expect(verdict).toHaveText("Stricter");
  await expect(stricter.getByRole("button")).toHaveText(["line 1 age >= 18"]);
  await expect(stricter.locator(".record dl > div", { hasText: "age" })).toContainText("age17");
  await expectAccessibleInBothThemes(app);
  await app.dialog.getByRole("button", { name: "Swap old and new" }).press("Enter");
  await expect(verdict).toHaveText("Looser");
  await expect(looser.getByRole("button")).toHaveText(["line 1 age >= 18"]);

  await chooseFile("broken.xlsx", "PK\x03\x04 not a workbook");
  await expect(app.dialog.getByRole("alert").filter({ hasText: "broken.xlsx" })).toBeVisible();

  await app.dialog.getByRole("button", { name: "Pasted rules" }).click();
  const pasted = app.dialog.getByRole("textbox", { name: "The other version" });
  await app.paste(pasted, "!(pay < 0) & 2 * age >= 36");
  await expect(verdict).toHaveText("The same");
  await app.paste(pasted, "age >= 21");
  await expect(verdict).toHaveText("Different");
  await expect(stricter).toContainText("age >= 21");
  await expect(looser).toContainText("pay >= 0");

  // Pasting over the first example made an earlier state.
  await app.dialog.getByRole("button", { name: "An earlier state" }).press("Enter");
  await page.getByRole("menuitem").last().press("Enter");
  await expect(looser).toContainText("age >= 18");
  await app.dialog.getByRole("button", { name: "Close" }).click();
  await app.expectRules("age >= 18\npay >= 0");
});

test("a file dropped on a comparison becomes the other version", async ({ app }) => {
  await app.start("age >= 18");
  await app.press("Compare");
  const verdict = app.dialog.locator(".callout").getByRole("heading");
  await app.drop(app.dialog.getByText("You learn whether"), { name: "a.rules", content: "age >= 17" });
  await expect(verdict).toHaveText("Stricter");
  await app.drop(app.dialog.getByRole("region", { name: "Differences" }), {
    name: "b.rules",
    content: "age >= 19",
  });
  await expect(verdict).toHaveText("Looser");
});
