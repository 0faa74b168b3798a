import { expect, test } from "./testing/app";
import { QUESTIONNAIRE } from "./testing/questionnaire";
import { expectAccessibleInBothThemes } from "./testing/views";

const RULES = `staff >= 0
IF staff = 0 THEN wages = 0
IF staff > 0 THEN wages > 0
costs = wages + rent
rent >= 0`;

test("an assumption narrows ranges, settles a statement, and gives specialised rules", async ({
  app,
  page,
}) => {
  await app.start(RULES);
  await app.showTab("What if");
  const assume = app.panel.getByRole("textbox", { name: "Assume that" });
  const guarantee = app.panel.getByRole("region", { name: "Guarantee" });
  const follows = app.panel.getByRole("region", { name: "What follows" });

  await assume.focus();
  await page.keyboard.press("Tab");
  await page.keyboard.type("costs > 0");
  await expect(guarantee.locator(".record dl > div", { hasText: "costs" })).toHaveText("costs0");

  await app.paste(assume, "staff = 3");
  await expect(guarantee.getByRole("button", { name: "line 3 IF staff > 0" })).toBeVisible();
  await expect(guarantee.locator(".record")).toHaveCount(0);
  await guarantee.getByText("Step by step").press("Enter");
  await expect(guarantee.locator(".steps li").first()).toBeVisible();
  await expect(follows.getByRole("row", { name: /^wages/ }).getByRole("cell")).toHaveText([
    "at least 0",
    "more than 0",
  ]);
  await expect(follows.locator(".simpler li")).toHaveText(["line 3 wages > 0"]);
  await expectAccessibleInBothThemes(app);

  await follows.getByRole("button", { name: "Export the specialised rules" }).click();
  const { text } = await app.download(app.dialog.getByRole("button", { name: "Download" }));
  expect(text).toContain("staff = 3");
  expect(text).toContain("wages > 0");
  expect(text).not.toContain("IF");
  await expect(app.dialog).toBeHidden();

  await follows.getByRole("button", { name: "Open as a new set" }).click();
  await app.expectRules(text);
});

test("an impossible or unreadable assumption says why", async ({ app }) => {
  await app.start(RULES);
  await app.showTab("What if");
  const assume = app.panel.getByRole("textbox", { name: "Assume that" });
  const follows = app.panel.getByRole("region", { name: "What follows" });
  await app.paste(assume, "Staff = 0");
  await expect(app.panel.getByText("No rule uses Staff. Did you mean staff?")).toBeVisible();
  await app.paste(assume, "staff >");
  await expect(follows).toContainText("stops short");
  await app.paste(assume, "staff = 0\nwages = 5");
  await follows.getByRole("button", { name: "line 2 IF staff = 0" }).click();
  await app.expectCursorOnLine(2);

  // The question is still there after a visit to another tab.
  await app.showTab("Findings");
  await app.showTab("What if");
  await expect(follows.getByRole("button", { name: "line 2 IF staff = 0" })).toBeVisible();

  await app.paste(app.panel.getByRole("textbox", { name: "guaranteed that" }), "rent > 0");
  await expect(app.panel.getByRole("region", { name: "Guarantee" })).toContainText("See below");

  // Each rule set has its own question.
  await app.chooseForSet("Make a copy");
  await expect(follows).toHaveCount(0);
  await app.setMenu.click();
  await app.page.getByRole("menuitem", { name: /^Business survey \d/ }).click();
  await expect(follows.getByRole("button", { name: "line 2 IF staff = 0" })).toBeVisible();
});

test("for a questionnaire it shows which questions remain", async ({ app }) => {
  await app.start(QUESTIONNAIRE);
  await app.showTab("What if");
  await app.paste(app.panel.getByRole("textbox", { name: "Assume that" }), "age = 30");
  const follows = app.panel.getByRole("region", { name: "What follows" });
  const listed = (name: string) => follows.getByRole("list", { name }).getByRole("button");
  await expect(follows).toContainText("3 of 5 questions remain.");
  await expect(follows.getByRole("button", { name: "Open as a new set" })).toBeHidden();
  await expect(listed("are asked")).toHaveText(["age", "works"]);
  await expect(listed("hang on other answers")).toHaveText(["hours"]);
  await expect(listed("are skipped")).toHaveText(["chores", "school"]);
  await expectAccessibleInBothThemes(app);
  await listed("are skipped").last().click();
  await app.expectCursorOnLine(8);
});
