/** The main job from end to end, as docs/walkthrough.md tells it. */
import { readFileSync } from "node:fs";
import { expect, test } from "./testing/app";
import { hoverOver } from "./testing/marks";

const doc = (name: string) => readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8");

/** The file after the diff that the walk-through ends with. */
function promised(file: string) {
  const lines = /```diff\n(.*?)```/s.exec(doc("walkthrough.md"))![1]!.split(/(?<=\n)/);
  const side = (sign: string) => lines.flatMap((line) => (line[0] === sign ? [] : line.slice(1))).join("");
  return file.replace(side("+"), side("-"));
}

test("open a file, mend a mistake, read why a rule is redundant, and get the file back cleaned", async ({
  app,
  page,
}) => {
  const file = { name: "shop-survey.csv", content: doc("shop-survey.csv") };
  const button = (name: string) => app.dialog.getByRole("button", { name, exact: true });
  await page.setViewportSize({ width: 1280, height: 1300 });
  await app.start();
  await app.openFiles(file);
  await button("Open").click();
  await expect(app.status).toContainText("Analysed 16 rules: 4 warnings");

  await (await hoverOver(app, 'type != "stall"')).getByRole("link", { name: "Change OR to AND" }).click();
  await expect(app.status).toContainText("Analysed 16 rules: 3 warnings");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.status).toContainText("Analysed 16 rules: 4 warnings");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(app.status).toContainText("Analysed 16 rules: 3 warnings");

  const hover = await hoverOver(app, "turnover >= 0");
  for (const words of ["row 2", "row 5", "row 6", "turnover = -1"]) await expect(hover).toContainText(words);
  await hover.getByRole("link", { name: "row 5" }).first().click();
  await app.expectCursorOnLine(5);

  await app.press("Review the cleaning");
  await expect(app.dialog.getByRole("radio", { name: "gaps and all 2 changes" })).toBeChecked();
  await button("Export the result").click();
  expect(await app.download(button("Download"))).toMatchObject({
    name: file.name,
    text: promised(file.content),
  });
});

test("a dropped file opens beside the work that is there", async ({ app, page }) => {
  const rules = "wages >= 0\n";
  await app.start("mine > 0");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "costs.txt"));
    return transfer;
  }, rules);
  await app.editor.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await app.expectRules(rules);
  await expect(page.getByText("Drop to open")).toBeHidden();
  await app.chooseForSet(/^Business survey \d/);
  await app.expectRules("mine > 0");
});
