import type { Page } from "@playwright/test";
import { type App, expect, test } from "./testing/app";

const button = (app: App, name: string) => app.dialog.getByRole("button", { name, exact: true });

const ROWS = [
  '"name";"rule";"dataset"',
  '"grown";"area >= 1";"farms"',
  '"sign";"area >= 0";"farms"',
  '"small";"area < 1";"shops"',
];
const FILE = { name: "areas.csv", content: `\uFEFF${ROWS.join("\r\n")}` };

test("the user's own file outlasts a reload, is shown in the review, and leaves changed in one row", async ({
  app,
  page,
}) => {
  await app.start();
  await app.openFiles(FILE);
  await button(app, "Open").click();
  await expect(app.status).toContainText("Analysed 3 rules: 1 warning");
  await page.reload();
  await app.press("Review the cleaning");
  await expect(app.dialog.getByRole("heading", { name: "areas.csv after cleaning" })).toBeVisible();
  await expect(app.dialog.locator(".editor.original")).toContainText(/"sign";"area\s>=\s0"/);
  await button(app, "Export the result").click();
  await expect(app.dialog.getByRole("region", { name: "Changes to the file" })).toBeVisible();
  expect(await app.download(button(app, "Download"))).toMatchObject({
    name: FILE.name,
    text: FILE.content.replace(`${ROWS[2]}\r\n`, ""),
  });
});

test("groups are analysed apart, can be viewed alone, and can be pooled", async ({ app }) => {
  await app.start("#@ group: farms\narea >= 1\n#@ group: farms\narea >= 0\n#@ group: shops\narea < 1\n");
  const groups = app.panel.getByLabel("Groups");
  await expect(app.status).toContainText("Analysed 3 rules: 1 warning");
  await groups.selectOption({ label: "Only shops (1 rule)" });
  await expect(app.status).toContainText("Analysed one group, of 1 rule: no findings");
  await app.expectCursorOnLine(6);
  await groups.selectOption({ label: "All together, as one set" });
  await expect(app.status).toContainText("Analysed 3 rules: 2 errors");
  await app.expectAccessible();
});

/** A file in the browser's private file system stands in for one on disk, since no test can work the picker. */
const onDisk = (page: Page, content?: string) =>
  page.evaluate(
    async ([name, content]) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(name!, { create: true });
      Object.assign(window, { showOpenFilePicker: async () => [handle] });
      if (content !== undefined) await new Blob([content]).stream().pipeTo(await handle.createWritable());
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
        await (await handle.getFile()).arrayBuffer(),
      );
    },
    [FILE.name, content],
  );

test("Save writes to the opened file, again and again, but not over a colleague's change", async ({
  app,
  page,
}) => {
  await app.start();
  await onDisk(page, FILE.content);
  await app.press("Open");
  await button(app, "Open").click();
  const change = async (from: string, to: string) => {
    await app.setRules((await app.rules()).replace(from, to));
    await page.keyboard.press("ControlOrMeta+s");
    await button(app, "Save").click();
  };
  for (const [from, to] of [
    ["< 1", "< 2"],
    ["< 2", "< 3"],
  ] as const) {
    await change(from, to);
    await expect(app.dialog).toBeHidden();
    expect(await onDisk(page)).toBe(FILE.content.replace("< 1", to));
  }

  const theirs = await onDisk(page, FILE.content.replace("< 1", "< 7"));
  await change("< 3", "< 4");
  await expect(app.dialog.getByRole("alert")).toContainText("areas.csv has changed since you opened it");
  expect(await onDisk(page)).toBe(theirs);
  await button(app, "Open the changed file as a new set").click();
  await button(app, "Open").click();
  await expect.poll(() => app.rules()).toContain("area < 7");
  await expect(app.setMenu).toHaveText("areas (2)");
});
