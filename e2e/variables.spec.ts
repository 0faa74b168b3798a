import { expect, test } from "./testing/app";
import { hoverOver } from "./testing/marks";
import { expectAccessibleInBothThemes } from "./testing/views";

const RULES = `staff >= 0
staff < 250
size IN ("small", "large")
profit <= 10 * staff
rest >= 0
rest <= 0`;

test("the table shows ranges, sorts, searches and leads to the rules behind a limit", async ({ app }) => {
  await app.start(RULES);
  await app.showTab("Variables");
  const names = app.panel.getByRole("rowheader");
  const row = (name: string) => app.panel.getByRole("row", { name: new RegExp(`^${name}`) }).first();
  await expect(names).toHaveText(["profit", "rest", "size", "staff"]);
  await expect(row("staff")).toContainText("at least 0, less than 250");
  await expect(row("staff").locator(".range-closed, .range-open")).toHaveClass([
    "range-closed",
    "range-open",
  ]);
  await expect(row("rest")).toContainText("fixed at 0");
  await expect(row("size")).toContainText(/"small".*"large"|"large".*"small"/);

  await app.panel.getByRole("button", { name: "Values" }).press("Enter");
  await expect(names).toHaveText(["rest", "profit", "staff", "size"]);
  await app.panel.getByRole("searchbox").fill("LARGE");
  await expect(names).toHaveText(["size"]);
  await app.panel.getByRole("searchbox").fill("");
  await app.panel.getByRole("combobox").selectOption("Can be negative");
  await expect(names).toHaveText(["profit"]);

  // No rule on profit names 2500; line 2 is behind it.
  await app.panel.getByRole("button", { name: "profit" }).press("Enter");
  await expect(row("profit")).toContainText("less than 2500");
  const reason = app.panel.getByRole("button", { name: "line 2 staff < 250" });
  await expect(reason).toBeVisible();
  await expectAccessibleInBothThemes(app);
  await reason.press("Enter");
  await app.expectCursorOnLine(2);

  await app.setRules(RULES.replace("250", "50"));
  await expect(row("profit")).toContainText("less than 500");
});

test("a long table can be scrolled to its end", async ({ app, page }) => {
  await app.start(Array.from({ length: 400 }, (_, index) => `x${index} >= ${index}`).join("\n"));
  await app.showTab("Variables");
  await expect(app.panel).toContainText("400 of 400");
  await app.panel.getByRole("rowheader", { name: "x3", exact: true }).hover();
  await expect(async () => {
    await page.mouse.wheel(0, 20_000);
    await expect(app.panel.getByRole("row", { name: "x399" })).toBeInViewport({ timeout: 1000 });
  }).toPass();
});

test("the ranges say that they leave out a rule with an error", async ({ app }) => {
  await app.start("age >= 18\nage <=");
  await app.showTab("Variables");
  await expect(app.panel).toContainText("The ranges leave out 1 rule with an error");
});

test("a codebook lends labels, shows up slips and stays with the set", async ({ app, page }) => {
  await app.start("rent >= 0\nIF tenure = 3 THEN rent = 0");
  await app.showTab("Variables");
  const content = "name,label,codes\nrent,Monthly rent,\ntenure,Tenure,1=Owner; 2=Tenant\nrooms,Bedrooms,";
  await app.panel
    .locator("input[type=file]")
    .setInputFiles({ name: "housing.csv", mimeType: "", buffer: Buffer.from(content) });
  await expect(app.panel.getByRole("row", { name: /^rent/ })).toContainText("Monthly rent");
  await expect(await hoverOver(app, "rent")).toContainText("Monthly rent");
  await app.panel.getByRole("button", { name: "1 not checked" }).click();
  await expect(app.panel.getByRole("rowheader")).toHaveText(["roomsBedrooms"]);
  await expectAccessibleInBothThemes(app);

  await page.reload();
  await app.showTab("Findings");
  await expect(app.panel).toContainText("3 is not among the codes that housing.csv gives for tenure");
  await app.showTab("Variables");
  await app.panel.getByRole("button", { name: "Remove the codebook" }).click();
  await expect(app.panel.getByRole("rowheader")).toHaveText(["rent", "tenure"]);
});
