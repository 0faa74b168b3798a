/** The main job from end to end, as docs/walkthrough.md tells it. */
import { expect, test } from "./testing/app";
import { hoverOver, marked } from "./testing/marks";

const REDUNDANT = ["costs >= 0", "if (staff > 10) wages >= 0"];

const FILE = `# Costs
costs == wages + rent
wages >= 0
rent >= 0
costs >= 0

# Staff
staff >= 0
if (staff > 0) wages > 0
if (staff > 10) wages >= 0
`;

const without = (...rules: string[]) =>
  FILE.split("\n")
    .filter((line) => !rules.includes(line))
    .join("\n");

test("open a file, read why a rule is redundant, remove it, undo that, and export the file cleaned", async ({
  app,
  page,
}) => {
  await app.start();
  await app.openFiles({ name: "costs.txt", content: FILE });
  await expect(app.status).toContainText("Analysed 7 rules: 2 warnings");
  await expect.poll(() => marked(app, "squiggly-warning")).toEqual(REDUNDANT);

  const hover = await hoverOver(app, "costs >= 0");
  for (const quote of ["line 2 costs == wages + rent", "line 3 wages >= 0", "line 4 rent >= 0"])
    await expect(hover).toContainText(quote);
  await hover.getByRole("link", { name: "line 3" }).first().click();
  await app.expectCursorOnLine(3);

  await app.goToLine(5, "ControlOrMeta+.");
  await expect(page.locator(".action-widget .focused")).toContainText("Remove");
  await page.keyboard.press("Enter");
  await app.expectRules(without("costs >= 0"));
  await expect(app.status).toContainText("Analysed 6 rules: 1 warning");
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectRules(FILE);
  await expect(app.status).toContainText("Analysed 7 rules: 2 warnings");

  await app.press("Export");
  const cleaned = await app.download(app.dialog.getByRole("button", { name: "Download" }));
  expect(cleaned).toMatchObject({ name: "costs-cleaned.txt", text: without(...REDUNDANT) });
});

test("a dropped file opens beside the work that is there", async ({ app, page }) => {
  await app.start("mine > 0");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "costs.txt"));
    return transfer;
  }, FILE);
  await app.editor.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await app.expectRules(FILE);
  await expect(page.getByText("Drop to open")).toBeHidden();
  await app.chooseForSet(/^Business survey \d/);
  await app.expectRules("mine > 0");
});
